import type { Held } from '../held';
import { fieldsCsv, modeProbesCsv, resultCsv, tableCsv } from './csv';

async function vtu({ solution, points, surface }: Held, index?: number): Promise<Blob> {
  const { writeVtu } = await import('../../io/vtu');
  return new Blob([writeVtu(solution, points, surface.triangles, index)], { type: 'application/octet-stream' });
}

export const FILE_CALLS = { resultCsv, fieldsCsv, modeProbesCsv, tableCsv, vtu };
