/** The last step of an import: one part, in metres. */
import { MATERIALS } from '../../model/materials';
import { toDigits } from '../../model/rounding';
import type { PlateModel } from '../../model/types';
import type { Drawing } from './drawing';
import { scaledLoop } from './loops';
import type { Part } from './parts';
import { DRAWING_UNITS, type DrawingUnit } from './units';

export function inMetres({ outline, holes, area }: Part, unit: DrawingUnit): Part {
  const { metres } = DRAWING_UNITS[unit];
  return {
    outline: scaledLoop(outline, metres),
    holes: holes.map((hole) => scaledLoop(hole, metres)),
    area: area * metres ** 2,
  };
}

/** What was assumed about the unit, given the one that the user chose, if any. */
export function unitNotes({ unit, unitStated }: Pick<Drawing, 'unit' | 'unitStated'>, chosen?: DrawingUnit): string[] {
  const { name } = DRAWING_UNITS[unit];
  if (!unitStated) return chosen ? [] : [`The file states no unit, so it was read in ${name}.`];
  return chosen && chosen !== unit ? [`The file is in ${name}, but was read in ${DRAWING_UNITS[chosen].name}.`] : [];
}

/** A steel plate with free edges, about a hundredth as thick as it is wide. */
export function defaultModel({ outline, holes, area }: Part): PlateModel {
  const thickness = toDigits(Math.sqrt(area) / 100, 1);
  const section = { type: 'solid', material: MATERIALS.steel.material, thickness } as const;
  return { version: 1, outline, holes, section, analysis: { type: 'modes', count: 6 } };
}
