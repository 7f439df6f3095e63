/** Everything that can be contoured, probed or exported, derived from the state of any method. */
import { FIELD_NAMES, type FieldName } from './field-names';
import { designMoments } from './mechanics/design-moments';
import type { SectionProperties } from './mechanics/section';
import { type FaceStresses, faceStresses, principal, vonMises } from './mechanics/stresses';
import type { Vector3 } from './mechanics/symmetric3';
import type { PlateFields, PlateState, Points, Resultants } from './solution';

export { FIELD_NAMES, FIELDS, type FieldName } from './field-names';

export type SampledFields = Record<FieldName, Float64Array>;

const NONE: Vector3 = [0, 0, 0];

const RESULTANT_KINDS = { moments: ['Mx', 'My', 'Mxy'], shears: ['Qx', 'Qy'], forces: ['Nx', 'Ny', 'Nxy'] } as const;

const flat = new WeakMap<PlateState, boolean>();

/** A plate that does not bend at all, as under a prestress alone, has no singular moments or shears. */
export function isFlat(state: PlateState): boolean {
  if (!flat.has(state)) flat.set(state, state.peak().w === 0);
  return flat.get(state) === true;
}

function applyLimits(plate: PlateFields, state: PlateState, points: Points, values: Resultants): void {
  for (const singular of plate.singularPoints) {
    const { at, radius } = singular;
    for (let i = 0; 2 * i < points.length; i++) {
      if (Math.abs(points[2 * i] - at[0]) > radius || Math.abs(points[2 * i + 1] - at[1]) > radius) continue;
      for (const kind of ['moments', 'shears', 'forces'] as const) {
        if (singular[kind] === 'regular') continue;
        if (kind !== 'forces' && RESULTANT_KINDS[kind].every((name) => values[name][i] === 0) && isFlat(state))
          continue;
        for (const name of RESULTANT_KINDS[kind]) values[name][i] = singular[kind] === 'zero' ? 0 : Number.NaN;
      }
    }
  }
}

/** A value is NaN where plate theory leaves it unbounded, and a stress is NaN where the section has no thickness. */
export function sampleFields(plate: PlateFields, state: PlateState, points: Points): SampledFields {
  const count = points.length / 2;
  const resultants = state.resultants(points);
  applyLimits(plate, state, points, resultants);
  const known: Partial<SampledFields> = { ...resultants, w: state.deflection(points) };
  const fields = Object.fromEntries(
    FIELD_NAMES.map((name) => [name, known[name] ?? new Float64Array(count)]),
  ) as SampledFields;
  const stressesBySection = new Map<SectionProperties, FaceStresses>();
  plate.sections(points).forEach((section, i) => {
    const stresses = stressesBySection.get(section) ?? faceStresses(section);
    stressesBySection.set(section, stresses);
    const moments: Vector3 = [fields.Mx[i], fields.My[i], fields.Mxy[i]];
    const forces: Vector3 = [fields.Nx[i], fields.Ny[i], fields.Nxy[i]];
    const { top, bottom } = stresses(forces, moments);
    ({ first: fields.M1[i], second: fields.M2[i], angle: fields.principalAngle[i] } = principal(moments));
    [fields.topSx[i], fields.topSy[i], fields.topSxy[i]] = top;
    [fields.bottomSx[i], fields.bottomSy[i], fields.bottomSxy[i]] = bottom;
    fields.topVonMises[i] = vonMises(top);
    fields.bottomVonMises[i] = vonMises(bottom);
    const worseFace = (faces: ReturnType<FaceStresses>): number =>
      Math.max(vonMises(faces.top), vonMises(faces.bottom));
    fields.membraneVonMises[i] = worseFace(stresses(forces, NONE));
    fields.bendingVonMises[i] = worseFace(stresses(NONE, moments));
    [fields.bottomDesignX[i], fields.bottomDesignY[i], fields.topDesignX[i], fields.topDesignY[i]] =
      designMoments(moments);
  });
  return fields;
}
