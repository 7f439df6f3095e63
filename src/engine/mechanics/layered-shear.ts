/**
 * The shear stiffness that stores the energy of the shear stresses which equilibrium gives through a stack
 * (Rohwer 1988): τ(z) = f(z) Q and S⁻¹ = ∫ fᵀ G⁻¹ f dz, where f comes of cylindrical bending along each axis.
 */
import type { Symmetric3 } from '../../model/types';
import { gaussLegendre } from '../../numerics/quadrature';
import { type Stack, strainAt, strainsUnder } from './layers';
import { apply, rotated, type Vector3 } from './symmetric3';

/** xx, xy, yy */
export type Symmetric2 = [number, number, number];

export function invert2([xx, xy, yy]: Symmetric2): Symmetric2 {
  const determinant = xx * yy - xy * xy;
  return [yy / determinant, -xy / determinant, xx / determinant];
}

/** a · M b */
export function form2([xx, xy, yy]: Symmetric2, a: readonly number[], b: readonly number[] = a): number {
  return a[0] * (xx * b[0] + xy * b[1]) + a[1] * (xy * b[0] + yy * b[1]);
}

/** A tensor given in axes at `degrees` from x, in the axes x and y. */
function rotated2(tensor: Symmetric2, degrees: number): Symmetric2 {
  const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [form2(tensor, [c, -s]), form2(tensor, [c, -s], [s, c]), form2(tensor, [s, c])];
}

/** The least of (n · a n) / (n · b n) over all directions n. */
export function leastRatio(a: Symmetric2, b: Symmetric2): number {
  const inverse = invert2(b);
  const mean = (inverse[0] * a[0] + 2 * inverse[1] * a[1] + inverse[2] * a[2]) / 2;
  const product = (a[0] * a[2] - a[1] ** 2) / (b[0] * b[2] - b[1] ** 2);
  return product / (mean + Math.sqrt(Math.max(0, mean ** 2 - product)));
}

/** Cylindrical bending needs axes. Those of the outermost ply with a grain make the result turn with the stack. */
export function stackAngle({ layers }: Pick<Stack, 'layers'>): number {
  const hasGrain = ({ shear, stiffness }: ReturnType<Stack['layers'][number]['at']>, angle: number): boolean => {
    const own = rotated(stiffness, -angle);
    return Math.abs(own[0] - own[3]) + Math.abs(own[0] - own[1] - 2 * own[5]) > 1e-9 * own[0] || shear[0] !== shear[2];
  };
  return layers.find(({ at, top, angle }) => hasGrain(at(top), angle))?.angle ?? 0;
}

/** For a stack of uniform plies. */
export function layeredShear(stack: Stack): Symmetric2 {
  const angle = stackAngle(stack);
  const inAxes = (matrix: Symmetric3): Symmetric3 => rotated(matrix, -angle);
  const strainsOf = strainsUnder({ A: inAxes(stack.A), B: inAxes(stack.B), D: inAxes(stack.D) });
  const unitMoments: Vector3[] = [
    [1, 0, 0],
    [0, 1, 0],
  ];
  const strains = unitMoments.map((moments) => strainsOf([0, 0, 0], moments));
  const { points, weights } = gaussLegendre(3);
  const compliance: Symmetric2 = [0, 0, 0];
  /** (τxz, τyz) under a unit Qx, then under a unit Qy. */
  let atTop = [
    [0, 0],
    [0, 0],
  ];
  for (const { at, top, bottom } of stack.layers) {
    const { stiffness, shear } = at(top);
    const [elastic, flexible] = [inAxes(stiffness), invert2(rotated2(shear, -angle))];
    // The stress is linear in a ply, so its integral is its middle value times the depth.
    const stressesAt = (depth: number): number[][] => {
      const [x, y] = strains.map((strain) => apply(elastic, strainAt(strain, top + depth / 2)));
      return [
        [atTop[0][0] - depth * x[0], atTop[0][1] - depth * x[2]],
        [atTop[1][0] - depth * y[2], atTop[1][1] - depth * y[1]],
      ];
    };
    points.forEach((t, q) => {
      const [[x, y], dz] = [stressesAt(t * (bottom - top)), weights[q] * (bottom - top)];
      compliance[0] += dz * form2(flexible, x);
      compliance[1] += dz * form2(flexible, x, y);
      compliance[2] += dz * form2(flexible, y);
    });
    atTop = stressesAt(bottom - top);
  }
  return rotated2(invert2(compliance), angle);
}
