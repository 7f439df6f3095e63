/** The 42 strain fields of the polynomial displacements up to degree three that satisfy Navier's equations. */
import { addScaled } from '../../../numerics/vectors';

export const TERMS = 42;

type Powers = [number, number, number];

/** The three components of a displacement, each with its coefficient of xⁱyʲzᵏ at `place`. */
type Displacement = Float64Array[];

const place = ([i, j, k]: Powers): number => 16 * k + 4 * j + i;

/** Those of a strain, by rising power of z. */
export const MONOMIALS: Powers[] = [0, 1, 2].flatMap((k) =>
  [0, 1, 2].flatMap((j) => [0, 1, 2].filter((i) => i + j + k <= 2).map((i): Powers => [i, j, k])),
);

/** The order of strains and stresses: xx, yy, zz, xy, xz, yz. */
export const COMPONENTS = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [0, 2],
  [1, 2],
];

/** The coefficient of a monomial in a derivative along the given axes. */
function derived(polynomial: Float64Array, monomial: Powers, ...axes: number[]): number {
  const powers: Powers = [...monomial];
  const factor = axes.reduce((product, axis) => product * ++powers[axis], 1);
  return powers[0] + powers[1] + powers[2] > 3 ? 0 : factor * polynomial[place(powers)];
}

/** Navier's equations give the higher powers of z from the displacement and its slope on z = 0. */
function continued(component: number, start: Powers, nu: number): Displacement {
  const u = [0, 1, 2].map(() => new Float64Array(64));
  u[component][place(start)] = 1;
  for (const monomial of MONOMIALS.filter(([i, j, k]) => i + j + k <= 1)) {
    const [i, j, k] = monomial;
    for (let c = 0; c < 3; c++) {
      let residual = 0;
      for (let a = 0; a < 3; a++)
        residual += (1 - 2 * nu) * derived(u[c], monomial, a, a) + derived(u[a], monomial, a, c);
      u[c][place([i, j, k + 2])] -= residual / ((k + 1) * (k + 2) * (c === 2 ? 2 - 2 * nu : 1 - 2 * nu));
    }
  }
  return u;
}

/**
 * Multiplies engineering strains by the square root of the elasticity matrix for E = 1, so that their squares sum to
 * twice the energy. Applied twice, it gives stresses.
 */
export function weighByEnergy(strain: number[], nu: number): number[] {
  const [shape, bulk] = [Math.sqrt(1 / (1 + nu)), Math.sqrt(1 / (1 - 2 * nu))];
  const mean = (strain[0] + strain[1] + strain[2]) / 3;
  return strain.map((entry, k) => (k < 3 ? shape * (entry - mean) + bulk * mean : shape * Math.SQRT1_2 * entry));
}

/**
 * Gaussian elimination that takes its pivots by rising power of z. Fields that differ only through the thickness would
 * be parallel to rounding in a thin element; this makes each such difference a field of its own.
 */
function graded(fields: Float64Array[]): Float64Array[] {
  const [done, rest] = [[] as Float64Array[], [...fields]];
  for (let power = 0; power <= 2; ) {
    let [row, column, largest] = [-1, -1, 1e-10];
    rest.forEach((field, r) => {
      field.forEach((entry, c) => {
        if (MONOMIALS[Math.floor(c / 6)][2] === power && Math.abs(entry) > largest)
          [row, column, largest] = [r, c, Math.abs(entry)];
      });
    });
    if (row < 0) {
      power++;
      continue;
    }
    const [pivot] = rest.splice(row, 1);
    for (const field of rest) addScaled(field, -field[column] / pivot[column], pivot);
    done.push(pivot.map((entry) => (Math.abs(entry) < 1e-12 ? 0 : entry)));
  }
  return done;
}

/** Weighed by energy. Entry 6 m + c of a field is the coefficient of monomial m in component c. */
export function trialStrains(nu: number): Float64Array[] {
  const fields: Float64Array[] = [];
  for (let index = 1; index < 32; index++) {
    const start: Powers = [index % 4, (index >> 2) % 4, index >> 4];
    if (start[0] + start[1] + start[2] > 3) continue;
    for (let component = 0; component < 3; component++) {
      const u = continued(component, start, nu);
      const strainOf = (monomial: Powers): number[] =>
        COMPONENTS.map(([a, b]) => derived(u[a], monomial, b) + (a === b ? 0 : derived(u[b], monomial, a)));
      fields.push(Float64Array.from(MONOMIALS.flatMap((monomial) => weighByEnergy(strainOf(monomial), nu))));
    }
  }
  // The three rigid rotations drop out here.
  return graded(fields);
}
