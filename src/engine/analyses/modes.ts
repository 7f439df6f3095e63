/** Free vibration: K x = ω² M x, by shift-invert Lanczos and then Rayleigh–Ritz on the precise stiffness. */
import { lowestEigenpairs } from '../../numerics/eigen/lanczos';
import { generalisedEigen } from '../../numerics/eigen/symmetric';
import { applyMatrix, type ElementMatrix, factorise } from '../../numerics/sparse';
import { addScaled, combinations, dot, innerProducts } from '../../numerics/vectors';
import type { ModeResult } from '../result';
import type { Discretisation } from './discretisation';

export const DEFAULT_MODE_COUNT = 6;

export interface ModalSolution {
  modes: ModeResult[];
  /** With xᵀMx = 1. */
  shapes: Float64Array[];
  /** Whether an inertia count showed that no mode is missing. */
  confirmed: boolean;
  roundOff: number;
}

interface Eigenpairs {
  values: Float64Array;
  vectors: Float64Array[];
}

const MOST_CORRECTIONS = 8;

function rayleighRitz(plate: Discretisation, basis: Float64Array[], gramian: Float64Array): Eigenpairs {
  const { values, vectors } = generalisedEigen(basis.length, plate.projectStiffness(basis), gramian);
  return { values, vectors: combinations(vectors, basis) };
}

function identity(n: number): Float64Array {
  return Float64Array.from({ length: n * n }, (_, k) => (k % (n + 1) === 0 ? 1 : 0));
}

/** Where rounding has visibly changed the stiffness, the rounded factor corrects the modes of the precise one. */
function polish(
  plate: Discretisation,
  mass: ElementMatrix,
  shift: number,
  rounded: Eigenpairs,
  tolerance: number,
): Eigenpairs & { roundOff: number } {
  const change = (a: Eigenpairs, b: Eigenpairs): number =>
    Math.max(...a.values.map((value, k) => (k < plate.rigidModes ? 0 : Math.abs(b.values[k] / value - 1))));
  let pairs = rayleighRitz(plate, rounded.vectors, identity(rounded.vectors.length));
  // An error in the vectors enters a Rayleigh quotient squared.
  let roundOff = 100 * change(pairs, rounded) ** 2;
  if (roundOff <= tolerance) return { ...pairs, roundOff };
  const factor = factorise(plate.symbolic, [
    { matrix: plate.stiffness, scale: 1 },
    { matrix: mass, scale: -shift },
  ]);
  for (let step = 0; step < MOST_CORRECTIONS && roundOff > tolerance; step++) {
    const { values, vectors } = pairs;
    const residuals = plate
      .applyStiffness(vectors)
      .map((force, k) => addScaled(force, -values[k], applyMatrix(mass, vectors[k])));
    const basis = factor.solveMany(residuals).map((correction, k) => addScaled(vectors[k].slice(), -1, correction));
    const next = rayleighRitz(
      plate,
      basis,
      innerProducts(
        basis,
        basis.map((vector) => applyMatrix(mass, vector)),
      ),
    );
    roundOff = change(next, pairs);
    pairs = next;
  }
  return { ...pairs, roundOff };
}

/** Any mixture of rigid modes is a mode. This picks the one that heaves, then those that tip about y and about x. */
function alignRigidModes(rigid: Float64Array[], inertia: Float64Array[]): Float64Array[] {
  const rows: Float64Array[] = [];
  for (const forces of inertia) {
    const row = Float64Array.from(rigid, (shape) => dot(shape, forces));
    const before = Math.sqrt(dot(row, row));
    for (const earlier of rows) addScaled(row, -dot(row, earlier), earlier);
    const length = Math.sqrt(dot(row, row));
    if (length > 1e-6 * before && rows.length < rigid.length) rows.push(row.map((entry) => entry / length));
  }
  return rows.length === rigid.length ? combinations(Float64Array.from(rows.flatMap((row) => [...row])), rigid) : rigid;
}

/** `tolerance` is relative, on ω². A plate with few masses and no density has fewer modes than were asked for. */
export function solveModes(plate: Discretisation, count: number, tolerance: number, confirm: boolean): ModalSolution {
  const { symbolic, stiffness, rigidModes } = plate;
  const mass = plate.mass();
  const shift = rigidModes > 0 ? -plate.flexuralScale() : 0;
  const rounded = lowestEigenpairs({
    symbolic,
    stiffness,
    mass,
    count: Math.max(count, rigidModes),
    shift,
    tolerance,
    confirm,
  });
  const { values, vectors, roundOff } = polish(plate, mass, shift, rounded, tolerance);
  const inertia = plate.rigidInertia();
  if (rigidModes > 1) vectors.splice(0, rigidModes, ...alignRigidModes(vectors.slice(0, rigidModes), inertia.forces));
  const shapes = vectors.slice(0, count);
  const modes = shapes.map((shape, k): ModeResult => {
    const omega = k < rigidModes ? 0 : Math.sqrt(Math.max(values[k], 0));
    return {
      frequency: omega / (2 * Math.PI),
      omega,
      effectiveMass: Math.min(1, dot(shape, inertia.forces[0]) ** 2 / inertia.mass),
    };
  });
  return { modes, shapes, confirmed: rounded.confirmed, roundOff };
}
