// Times finite volumes and lumped triangles on the clamped square, warm: npx tsx bench/low-order.ts
import { pathToFileURL } from 'node:url';
import { solve } from '../src/engine/solve';
import { corners } from '../src/model/examples/example';
import { MATERIALS } from '../src/model/materials';
import type { Analysis } from '../src/model/types';

const RUNS = 3;

const PROBLEMS: [name: string, divisions: number, type: Analysis['type']][] = [
  ['finite-volume', 16, 'static'],
  ['finite-volume', 64, 'static'],
  ['lumped', 6, 'large-deflection'],
  ['lumped', 18, 'large-deflection'],
];

export async function benchLowOrder(): Promise<void> {
  const rows = [];
  for (const [name, divisions, type] of PROBLEMS) {
    const results = [];
    for (let run = 0; run < RUNS; run++) {
      results.push(
        await solve({
          version: 1,
          outline: corners([0, 0, 'clamped'], [1, 0, 'clamped'], [1, 1, 'clamped'], [0, 1, 'clamped']),
          section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.005 },
          loads: [{ type: 'pressure', value: 37500 }],
          analysis: { type },
          method: { name, divisions },
        }),
      );
    }
    const best = Math.round(1000 * Math.min(...results.map(({ seconds }) => seconds)));
    rows.push({ problem: `${name}, ${divisions} divisions`, unknowns: results[0].unknowns, 'best, ms': best });
  }
  console.table(rows);
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) await benchLowOrder();
