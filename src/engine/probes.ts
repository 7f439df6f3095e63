/** What the probes of a model report for one state. */

import { describePoint, formatList } from '../model/format';
import type { Point } from '../model/types';
import { FIELDS, type FieldName, sampleFields } from './fields';
import type { ProbeResult } from './result';
import type { PlateFields, PlateState, Points } from './solution';

export function toPoints(points: Point[]): Points {
  return Float64Array.from(points.flat());
}

export function readProbes(plate: PlateFields, state: PlateState, points: Points): ProbeResult[] {
  if (points.length === 0) return [];
  const fields = sampleFields(plate, state, points);
  const rigid = plate.rigid?.(points);
  const { u, v } = state.inPlane(points);
  return Array.from(fields.w, (w, i): ProbeResult => {
    const read = (name: FieldName): number | null =>
      Number.isNaN(fields[name][i]) || (rigid?.[i] && FIELDS[name].quantity !== 'membrane') ? null : fields[name][i];
    return {
      at: [points[2 * i], points[2 * i + 1]],
      w,
      u: Number.isNaN(u[i]) ? null : u[i],
      v: Number.isNaN(v[i]) ? null : v[i],
      Mx: read('Mx'),
      My: read('My'),
      Mxy: read('Mxy'),
      M1: read('M1'),
      M2: read('M2'),
      Qx: read('Qx'),
      Qy: read('Qy'),
      Nx: read('Nx'),
      Ny: read('Ny'),
      Nxy: read('Nxy'),
      top: { sx: read('topSx'), sy: read('topSy'), sxy: read('topSxy'), vonMises: read('topVonMises') },
      bottom: { sx: read('bottomSx'), sy: read('bottomSy'), sxy: read('bottomSxy'), vonMises: read('bottomVonMises') },
    };
  });
}

/** A sentence for each probe that lacks a value. */
export function probeWarnings(plate: PlateFields, probes: ProbeResult[]): string[] {
  const rigid = probes.some(({ Mx }) => Mx === null) ? plate.rigid?.(toPoints(probes.map(({ at }) => at))) : [];
  return probes.flatMap(({ at, Mx, Qx, Nx }, i) => {
    if (rigid?.[i])
      return `The probe at ${describePoint(at)} is under a column's rigid head, which has no moments or shears. Move it to the column's face.`;
    const kinds = [Mx === null && 'moments', Nx === null && 'membrane forces', Qx === null && 'shear forces'].filter(
      Boolean,
    );
    if (kinds.length === 0) return [];
    const list = formatList(kinds as string[]);
    return `The ${list} are unbounded at the probe at ${describePoint(at)}, so none are given. Move it a thickness or two away.`;
  });
}
