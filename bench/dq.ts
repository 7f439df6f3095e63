// Times the eigenproblems of differential quadrature, warm: npx tsx bench/dq.ts
import { pathToFileURL } from 'node:url';
import { solve } from '../src/engine/solve';
import { corners } from '../src/model/examples/example';
import { MATERIALS, PLY_MATERIALS } from '../src/model/materials';
import type { Model } from '../src/model/types';

const RUNS = 8;

const thin = (last: 'simple' | 'clamped'): Model => ({
  version: 1,
  outline: corners([0, 0, 'clamped'], [1.5, 0, 'clamped'], [1.5, 1, 'clamped'], [0, 1, last]),
  section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.01 },
  analysis: { type: 'modes', count: 10 },
  method: { name: 'dq', points: 21 },
});

/** An unsymmetric stack couples all five fields. */
const trapezoid: Model = {
  version: 1,
  theory: 'mindlin',
  outline: corners([0, 0, 'clamped'], [1, 0], [0.8, 1], [0.2, 1]),
  section: {
    type: 'laminate',
    plies: [0, 90].map((angle) => ({ material: PLY_MATERIALS.glassFibre.material, thickness: 0.025, angle })),
  },
  analysis: { type: 'modes', count: 6 },
  method: { name: 'dq', points: 19 },
};

const PROBLEMS: [name: string, model: Model, budget: number][] = [
  ['ten modes, 21 × 21, split in two', thin('clamped'), 100],
  ['ten modes, 21 × 21, whole', thin('simple'), 100],
  ['six modes, 19 × 19, five fields', trapezoid, 1500],
];

export async function benchQuadrature(): Promise<void> {
  const rows = [];
  for (const [problem, model, budget] of PROBLEMS) {
    const results = [];
    for (let run = 0; run < RUNS; run++) results.push(await solve(model));
    const best = Math.min(...results.map(({ seconds }) => seconds));
    rows.push({ problem, unknowns: results[0].unknowns, 'best, ms': Math.round(1000 * best), 'budget, ms': budget });
  }
  console.table(rows);
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) await benchQuadrature();
