/** The lowest real eigenpairs of the unsymmetric Ax = λBx that collocation gives, by shift-invert Arnoldi. */
import { PlateError } from '../../../model/failure';
import { counted } from '../../../model/format';
import { dominantEigenpairs } from '../../../numerics/eigen/arnoldi';
import { heap } from '../../../numerics/heap';
import { LuFactor, SingularMatrixError } from '../../../numerics/lu';
import { accumulate, type Matrix, product, zeros } from '../../../numerics/matrix';

export interface Pencil {
  A: Matrix;
  /** A number stands for that multiple of the identity. A matrix may be singular. */
  B: Matrix | number;
  /** Where a problem is split into several pencils: from this one's eigenvector to that of the whole. */
  expand?(vector: Float64Array): Float64Array;
}

export interface Spectrum {
  /** Rising; fewer than were asked for, with a warning, where the grid has no more. */
  values: number[];
  vectors: Float64Array[];
  warnings: string[];
}

interface Root {
  real: number;
  imaginary: number;
  modulus: number;
  vector(): Float64Array;
}

/** Round-off splits a double eigenvalue into a complex pair by less than this share. */
const NEARLY_REAL = 1e-6;

/** Against the shift: an eigenvalue this small is that of a rigid motion. */
const RIGID = 1e-5;

/** Against the lowest eigenvalue: one this large is an infinite one of a singular B. */
const INFINITE = 1e11;

/** How many eigenvalues of each pencil are searched, beyond four times the number wanted. */
const SEARCHED = 120;

/** Each nearly doubles the shift. */
const MOST_MOVES = 30;

/** Runs `work`, and puts a singular matrix into words. */
export function unlessSingular<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SingularMatrixError)) throw error;
    const message = 'The quadrature equations are singular on this grid. Use the Chebyshev grid, or other points.';
    throw new PlateError('no-convergence', message, { path: 'method' });
  }
}

function shifted({ A, B }: Pencil, shift: number): Matrix {
  if (shift === 0) return A;
  const sum = { ...A, data: A.data.slice() };
  if (typeof B !== 'number') return accumulate(sum, -shift, B);
  for (let i = 0; i < A.rows; i++) sum.data[i * (A.rows + 1)] -= shift * B;
  return sum;
}

/** (A − σB)⁻¹B, from the factor of the first. */
function shiftInverted({ B }: Pencil, factor: LuFactor): (vectors: Matrix) => Matrix {
  return (vectors) =>
    factor.solveMatrix(
      typeof B === 'number' ? accumulate(zeros(vectors.rows, vectors.columns), B, vectors) : product(B, vectors),
    );
}

/**
 * Where tension prevails, hundreds of negative factors lie nearer zero than the first positive one. This moves a shift
 * up, never by as much as the distance to the nearest root, until that root lies ahead. Null if none ever does.
 */
function shiftBelowPositive(pencil: Pencil): number | null {
  for (let shift = 0, move = 0; move < MOST_MOVES; move++) {
    const [nearest] = heap.scope(
      () =>
        dominantEigenpairs(shiftInverted(pencil, new LuFactor(shifted(pencil, shift))), pencil.A.rows, 1, 1e-2).pairs,
    );
    if (!nearest) return null;
    if (nearest.real > 0 && shift === 0) return 0;
    shift += 0.9 / Math.hypot(nearest.real, nearest.imaginary);
    if (nearest.real > 0) return shift;
  }
  return null;
}

/** The roots nearest the shift, by rising modulus. */
function nearestRoots(pencil: Pencil, factor: LuFactor, shift: number, count: number): Root[] {
  const { pairs, converged } = dominantEigenpairs(shiftInverted(pencil, factor), factor.size, count);
  if (!converged)
    throw new PlateError('no-convergence', 'The eigenvalues did not settle. Ask for fewer, or use fewer points.');
  const sizes = pairs.map(({ real, imaginary }) => Math.hypot(real, imaginary));
  const roots = pairs.flatMap((pair, k): Root[] => {
    if (!(sizes[k] * INFINITE > sizes[0])) return [];
    const [real, imaginary] = [shift + pair.real / sizes[k] ** 2, -pair.imaginary / sizes[k] ** 2];
    const vector = (): Float64Array => pencil.expand?.(pair.vector) ?? pair.vector;
    const modulus = Math.hypot(real, imaginary);
    if (modulus < RIGID * Math.abs(shift)) return [{ real: 0, imaginary: 0, modulus: 0, vector }];
    return [{ real, imaginary: Math.abs(imaginary) < NEARLY_REAL * modulus ? 0 : imaginary, modulus, vector }];
  });
  return roots.sort((a, b) => a.modulus - b.modulus);
}

/** The roots of all pencils by rising modulus, as far as the last of `count` that are wanted. */
function lowestRoots(
  pencils: Pencil[],
  count: number,
  shiftOf: (pencil: Pencil) => number | null,
  wanted: (root: Root) => boolean,
): Root[] {
  const search = (pencil: Pencil): Root[] => {
    const shift = shiftOf(pencil);
    if (shift === null) return [];
    const factor = new LuFactor(shifted(pencil, shift));
    const most = Math.min(factor.size, 4 * count + SEARCHED);
    for (let asked = Math.min(count + 1, most); ; asked = Math.min(2 * asked + 2, most)) {
      const roots = nearestRoots(pencil, factor, shift, asked);
      if (roots.filter(wanted).length >= count || roots.length < asked || asked === most) return roots;
    }
  };
  const roots = pencils
    .filter(({ A }) => A.rows > 0)
    .flatMap((pencil) => unlessSingular(() => heap.scope(() => search(pencil))))
    .sort((a, b) => a.modulus - b.modulus);
  const last = roots.filter(wanted)[count - 1];
  return last ? roots.slice(0, roots.indexOf(last) + 1) : roots;
}

function report(kept: Root[], dropped: number, kind: string, count: number, noun: string): Spectrum {
  const warnings = [];
  if (dropped > 0)
    warnings.push(
      `${counted(dropped, `${kind} eigenvalue was`, `${kind} eigenvalues were`)} dropped from among the lowest, so ${noun} may be missing. Use more points or another grid.`,
    );
  if (kept.length < count)
    warnings.push(`This grid gives only ${kept.length} of the ${count} ${noun} asked for. Use more points.`);
  return { values: kept.map(({ real }) => real), vectors: kept.map(({ vector }) => vector()), warnings };
}

/**
 * The lowest ω². Where rigid motions make A singular, give a `shift` of about minus the lowest ω² of bending; they then
 * come first, as exact zeros.
 */
export function vibrationSpectrum(pencils: Pencil | Pencil[], count: number, shift = 0): Spectrum {
  const wanted = ({ real, imaginary }: Root): boolean => imaginary === 0 && real >= 0;
  const roots = lowestRoots([pencils].flat(), count, () => shift, wanted);
  const kept = roots.filter(wanted);
  return report(kept, roots.length - kept.length, 'negative or complex', count, 'modes');
}

/** The lowest positive factors. Negative ones belong to the reversed load, and pass without a warning. */
export function bucklingSpectrum(pencils: Pencil | Pencil[], count: number, shift = 0): Spectrum {
  const wanted = ({ real, imaginary }: Root): boolean => imaginary === 0 && real > 0;
  const roots = lowestRoots([pencils].flat(), count, shift === 0 ? shiftBelowPositive : () => shift, wanted);
  const dropped = roots.filter(({ real, imaginary }) => imaginary !== 0 && real > 0).length;
  return report(roots.filter(wanted), dropped, 'complex', count, 'buckling factors');
}
