import type { Held } from '../held';
import { modeProbesCsv, modeShapesCsv, resultCsv, staticFieldsCsv } from './csv';

async function vtu({ solution, points, surface }: Held): Promise<string> {
  return (await import('../../io/vtu')).writeVtu(solution, points, surface.triangles);
}

export const FILE_CALLS = { resultCsv, modeShapesCsv, modeProbesCsv, staticFieldsCsv, vtu };
