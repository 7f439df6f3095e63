/** Free vibration: K x = ω² M x, by shift-invert Lanczos and then Rayleigh–Ritz on the precise stiffness. */
import { lowestEigenpairs } from '../../../numerics/eigen/lanczos';
import { addScaled, combinations, dot } from '../../../numerics/vectors';
import type { Discretisation } from '../../physics/discretisation';
import type { ModeResult } from '../../result';
import { BuckledError } from '../buckling/solve';
import { polish } from '../polish';

export const DEFAULT_MODE_COUNT = 6;

export interface ModalSolution {
  modes: ModeResult[];
  /** With xᵀMx = 1. */
  shapes: Float64Array[];
  /** Whether an inertia count showed that no mode is missing. */
  confirmed: boolean;
  /** The relative error that round-off and the iteration leave in ω. */
  roundOff: number;
}

/** Against the lowest ω² of bending: an eigenvalue further below zero is an unstable plate, not round-off. */
export const UNSTABLE = 1e-5;

/**
 * Any mixture of rigid modes is a mode. This picks `count` of them: the one that heaves, then those that tip about y and
 * about x. What is left moves in the plane.
 */
function alignRigidModes(rigid: Float64Array[], inertia: Float64Array[], count: number): Float64Array[] {
  const rows: Float64Array[] = [];
  for (const forces of inertia) {
    const row = Float64Array.from(rigid, (shape) => dot(shape, forces));
    const before = Math.sqrt(dot(row, row));
    for (const earlier of rows) addScaled(row, -dot(row, earlier), earlier);
    const length = Math.sqrt(dot(row, row));
    if (length > 1e-6 * before && rows.length < count) rows.push(row.map((entry) => entry / length));
  }
  return count > 0 && rows.length === count
    ? combinations(Float64Array.from(rows.flatMap((row) => [...row])), rigid)
    : rigid.slice(0, count);
}

/** `tolerance` is relative, on ω². A plate with few masses and no density has fewer modes than were asked for. */
export function solveModes(
  plate: Discretisation,
  count: number,
  tolerance: number,
  confirm: boolean,
  start?: Float64Array[],
): ModalSolution {
  const { symbolic, stiffness, rigidModes, hiddenModes } = plate;
  const mass = plate.mass();
  const shift = plate.loose ? -plate.flexuralScale() : 0;
  const still = rigidModes + hiddenModes;
  const rounded = lowestEigenpairs({
    symbolic,
    stiffness,
    mass,
    count: Math.max(count + hiddenModes, still),
    shift,
    tolerance,
    confirm,
    start,
  });
  const { values, vectors, roundOff } = polish(plate, mass, shift, rounded, tolerance);
  if (values[0] < UNSTABLE * shift) throw new BuckledError();
  const inertia = plate.rigidInertia();
  vectors.splice(0, still, ...alignRigidModes(vectors.slice(0, still), inertia.forces, rigidModes));
  const shapes = vectors.slice(0, count);
  const modes = shapes.map((shape, k): ModeResult => {
    const omega = k < rigidModes ? 0 : Math.sqrt(Math.max(values[k + hiddenModes], 0));
    return {
      frequency: omega / (2 * Math.PI),
      omega,
      effectiveMass: Math.min(1, dot(shape, inertia.forces[0]) ** 2 / inertia.mass),
    };
  });
  return { modes, shapes, confirmed: rounded.confirmed, roundOff: roundOff / 2 };
}
