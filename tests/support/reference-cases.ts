import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { solve } from '../../src/engine/solve';
import { agreement } from '../../src/studies/verify/agreement';

const FOLDER = fileURLToPath(new URL('../../benchmarks/', import.meta.url));

/** Every run of every case in benchmarks/, refusals too, with the run's method put into its model. */
export function referenceRuns() {
  const names = readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith('.json'));
  return names.sort().flatMap((name) => {
    const { model, runs } = JSON.parse(readFileSync(FOLDER + name, 'utf8'));
    return runs.map((run) => ({ ...run, name, model: { ...model, method: run.method } }));
  });
}

export async function checkRun({ model, failure, expect: expectations }) {
  if (failure) return expect(solve(model)).rejects.toMatchObject({ code: failure });
  const result = await solve(model);
  for (const expected of expectations) {
    const { path, value, within, origin } = expected;
    const found = agreement(expected, result);
    expect(found.agrees, `${path} is ${found.value}, against ${value} within ${found.allowed}`).toBe(true);
    const covered = /(\.w|omega|frequency|factor|maxDeflection)$/.test(path) && ['exact', 'converged'].includes(origin);
    if (model.method.name !== 'auto' || !covered || !within) continue;
    // A reference is good to a twentieth of its own tolerance.
    const scale = Math.max(Math.abs(value), Math.abs(result.maxDeflection ?? 0));
    expect(Math.abs(found.value - value) / scale, `${path} against the reported error`).toBeLessThanOrEqual(
      Math.max(3 * result.error, within / 20),
    );
  }
}
