// Times the mesh-free and Trefftz methods on the simply supported square: npx tsx bench/meshfree.ts
import { pathToFileURL } from 'node:url';
import { solve } from '../src/engine/solve';
import { corners } from '../src/model/examples/example';
import { MATERIALS } from '../src/model/materials';
import type { Model } from '../src/model/types';

const RUNS = 5;
const BUDGET = 1000;

const square: Model = {
  version: 1,
  outline: corners([0, 0, 'simple'], [1, 0, 'simple'], [1, 1, 'simple'], [0, 1, 'simple']),
  section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.01 },
  loads: [{ type: 'pressure', value: 1000 }],
  probes: [[0.5, 0.5]],
};

/** Released from the shape of its first mode. */
const vibrating: Model = {
  ...square,
  loads: [],
  analysis: { type: 'transient', times: [0.002, 0.004], initial: { deflection: '0.001*sin(pi*x)*sin(pi*y)' } },
};

const PROBLEMS: [method: string, model: Model][] = [
  ['mlsdq', square],
  ['dq-trefftz', square],
  ['lem', square],
  ['trefftz-time', vibrating],
];

export async function benchMeshfree(): Promise<void> {
  const rows = [];
  for (const [method, model] of PROBLEMS) {
    const results = [];
    for (let run = 0; run < RUNS; run++) results.push(await solve({ ...model, method: { name: method } }));
    const times = results.map(({ seconds }) => Math.round(1000 * seconds));
    const { unknowns } = results[0];
    rows.push({ method, unknowns, 'first, ms': times[0], 'best, ms': Math.min(...times), 'budget, ms': BUDGET });
  }
  console.table(rows);
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) await benchMeshfree();
