import type { CsvOptions } from '../../io/csv';
import type { Held } from '../held';

// The writers load with the first export, so that the first picture does not wait for them.
const writers = (): Promise<typeof import('../../io/csv')> => import('../../io/csv');

export async function resultCsv({ solution }: Held, options?: CsvOptions): Promise<string> {
  return (await writers()).resultCsv(solution.result, options);
}

export async function modeShapesCsv({ solution, points }: Held, options?: CsvOptions): Promise<string> {
  return (await writers()).modeShapesCsv(solution, points, options);
}

export async function staticFieldsCsv({ solution, points }: Held, options?: CsvOptions): Promise<string> {
  return (await writers()).staticFieldsCsv(solution, points, options);
}

/** Every mode at the probes. */
export async function modeProbesCsv({ solution }: Held, options?: CsvOptions): Promise<string> {
  const probes = Float64Array.from(solution.model.probes?.flat() ?? []);
  return (await writers()).modeShapesCsv(solution, probes, options);
}
