// Times the four-node bending elements, warm: npx tsx bench/elements.ts
import { pathToFileURL } from 'node:url';
import { solve } from '../src/engine/solve';
import { corners } from '../src/model/examples/example';
import { MATERIALS } from '../src/model/materials';
import type { Loop } from '../src/model/types';

const RUNS = 6;

const square = corners([0, 0, 'clamped'], [1, 0, 'clamped'], [1, 1, 'clamped'], [0, 1, 'clamped']);
/** No two of its elements are alike, so none share their matrices. */
const irregular = corners([0, 0, 'clamped'], [1, 0, 'clamped'], [1.2, 1.1, 'clamped'], [0.1, 0.8, 'clamped']);

const PROBLEMS: [name: string, plate: string, outline: Loop, budget?: number][] = [
  ['hdf', 'square', square, 500],
  ['hdf', 'irregular', irregular, 500],
  ['trefftz-thick', 'square', square],
  ['trefftz-thick', 'irregular', irregular],
];

export async function benchElements(): Promise<void> {
  const rows = [];
  for (const [name, plate, outline, budget] of PROBLEMS) {
    const results = [];
    for (let run = 0; run < RUNS; run++) {
      results.push(
        await solve({
          version: 1,
          theory: 'mindlin',
          outline,
          section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.05 },
          loads: [{ type: 'pressure', value: 1000 }],
          method: { name, divisions: 64 },
        }),
      );
    }
    const best = Math.round(1000 * Math.min(...results.map(({ seconds }) => seconds)));
    const problem = `${name}, 64 × 64, ${plate}`;
    rows.push({ problem, unknowns: results[0].unknowns, 'best, ms': best, ...(budget && { 'budget, ms': budget }) });
  }
  console.table(rows);
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) await benchElements();
