/** A prestress as a field, and where it is out of equilibrium. */
import { sampleBoundary } from '../../geometry/boundary-samples';
import { compileField, constantValue } from '../../model/expression';
import { unlessRefused } from '../../model/failure';
import { hasPrestress, PRESTRESS_PARTS } from '../../model/prestress';
import type { EdgeProperties, PlateModel, Point } from '../../model/types';
import { samplePoints } from '../spans';
import { edgeCondition } from './edge-conditions';
import { type PlacedForce, roughFrame } from './edge-loads';
import type { Vector3 } from './symmetric3';

export type ForceField = (x: number, y: number) => Vector3;

/** Against the largest prestress. */
const NEGLIGIBLE = 1e-5;

/** Of the plate's size. */
const DIFFERENCE_STEP = 1e-6;

/** Null where there is none. */
export function prestressField(model: PlateModel): ForceField | null {
  if (!hasPrestress(model)) return null;
  const [xx, yy, xy] = PRESTRESS_PARTS.map((name) => compileField(model.prestress?.[name] ?? 0, `prestress.${name}`));
  return (x, y) => [xx(x, y), yy(x, y), xy(x, y)];
}

export function prestressVaries({ prestress }: PlateModel): boolean {
  return PRESTRESS_PARTS.some((name) => constantValue(prestress?.[name] ?? 0) === null);
}

export const traction = ([xx, yy, xy]: Vector3, [x, y]: Point): Point => [xx * x + xy * y, xy * x + yy * y];

/** ∇·N by central differences: zero for forces in equilibrium, and otherwise minus the in-plane body force. */
export function divergence(forces: ForceField, [x, y]: Point, step: number): Point {
  const [east, west, north, south] = [
    forces(x + step, y),
    forces(x - step, y),
    forces(x, y + step),
    forces(x, y - step),
  ];
  return [
    (east[0] - west[0] + north[2] - south[2]) / (2 * step),
    (east[2] - west[2] + north[1] - south[1]) / (2 * step),
  ];
}

/** A formula may end at an edge, which rounding oversteps. There it is NaN, and so exceeds nothing. */
function survey(model: PlateModel, field: ForceField): { forces: ForceField; inside: Point[]; largest: number } {
  const forces: ForceField = (x, y) => {
    return unlessRefused(() => field(x, y), [Number.NaN, Number.NaN, Number.NaN]);
  };
  const inside: Point[] = prestressVaries(model) ? samplePoints(model) : [[0, 0]];
  return { forces, inside, largest: Math.max(0, ...inside.map((at) => Math.hypot(...forces(...at)) || 0)) };
}

/** The pull of the prestress on the chosen edges, wherever they are not held against it. Loop 0 is the outline. */
export function unheldPulls(model: PlateModel, chosen: (edge: EdgeProperties, loop: number) => boolean): PlacedForce[] {
  const field = prestressField(model);
  if (!field) return [];
  const { forces, largest } = survey(model, field);
  return [model.outline, ...(model.holes ?? [])]
    .flatMap((loop, k) => sampleBoundary(loop, k > 0, (edge) => chosen(edge, k)))
    .flatMap(({ edge, at, normal, length }) => {
      const [x, y] = traction(forces(...at), normal);
      const [across, along] = [x * normal[0] + y * normal[1], y * normal[0] - x * normal[1]];
      const unheld = { free: Math.hypot(x, y), normal: along, tangential: across, fixed: 0 };
      const pulls = Math.abs(unheld[edgeCondition(edge).inPlane]) > NEGLIGIBLE * largest;
      return pulls ? { at, force: [x * length, y * length] as Point } : [];
    });
}

/** Whether only a force on the plate's area, such as a wall's own weight, could keep the prestress as it is. */
export function needsBodyForce(model: PlateModel): boolean {
  const field = prestressField(model);
  if (!field || !prestressVaries(model)) return false;
  const [{ forces, inside, largest }, { size }] = [survey(model, field), roughFrame(model)];
  return inside.some(
    (at) => Math.hypot(...divergence(forces, at, DIFFERENCE_STEP * size)) * size > NEGLIGIBLE * largest,
  );
}

export const pullsOnHoles = (model: PlateModel): PlacedForce[] => unheldPulls(model, (_, loop) => loop > 0);

/** Where the prestress gives way, if that changes it. The model must state its holds. */
export function relaxation(model: PlateModel): 'everywhere' | 'holes' | null {
  const { freeEdges } = model.prestress ?? {};
  if (freeEdges === 'loaded') return null;
  if (!freeEdges) return pullsOnHoles(model).length > 0 ? 'holes' : null;
  return prestressVaries(model) || unheldPulls(model, () => true).length > 0 ? 'everywhere' : null;
}
