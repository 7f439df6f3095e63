import * as z from 'zod/mini';
import { formatNumber } from '../format';
import type { Material, OrthotropicMaterial, Section, StiffnessSection, Symmetric3 } from '../types';
import {
  between,
  choice,
  filledList,
  finite,
  notNegative,
  number,
  type Problem,
  positive,
  positiveField,
  record,
  rule,
  type Schema,
  variants,
} from './parts';

const POISSON_RANGE = "a Poisson's ratio above -1 and at most 0.5 (steel has 0.3)";

function orthotropyProblem({ E1, E2, nu12 }: OrthotropicMaterial): Problem | undefined {
  const bound = Math.sqrt(E1 / E2);
  if (Math.abs(nu12) < bound) return undefined;
  const limit = `sqrt(E1/E2) = ${formatNumber(bound, 4)}`;
  return {
    key: 'nu12',
    message: `is ${nu12}, but a stable material keeps it below ${limit} in size: check nu12, E1 and E2`,
  };
}

const material: Schema<Material> = z.union(
  [
    record({
      E: positive,
      nu: number(POISSON_RANGE, z.gt(-1, POISSON_RANGE), z.lte(0.5, POISSON_RANGE)),
      density: z.optional(positive),
    }),
    record({
      E1: positive,
      E2: positive,
      G12: positive,
      nu12: finite,
      G13: z.optional(positive),
      G23: z.optional(positive),
      density: z.optional(positive),
    }).check(rule(orthotropyProblem)),
  ],
  'a material { E, nu, density } or { E1, E2, G12, nu12, density }',
);

/** Every pivot of Gaussian elimination is positive. */
function isPositiveDefinite(matrix: number[][]): boolean {
  if (matrix.length === 0) return true;
  const [[pivot, ...top], ...rest] = matrix;
  const eliminate = ([first, ...row]: number[]): number[] => row.map((value, j) => value - (first / pivot) * top[j]);
  return pivot > 0 && isPositiveDefinite(rest.map(eliminate));
}

function expand([a11, a12, a16, a22, a26, a66]: Symmetric3): number[][] {
  return [
    [a11, a12, a16],
    [a12, a22, a26],
    [a16, a26, a66],
  ];
}

function sideBySide(left: Symmetric3, right: Symmetric3): number[][] {
  return expand(left).map((row, index) => [...row, ...expand(right)[index]]);
}

function stiffnessProblem({ A, B, D, shear }: StiffnessSection): Problem | undefined {
  const unstable = (key: string, order: string): Problem => ({
    key,
    message: `is not positive definite, so the section is unstable: check the signs and the order ${order}`,
  });
  if (!isPositiveDefinite(expand(D))) return unstable('D', '11, 12, 16, 22, 26, 66');
  if (A && !isPositiveDefinite(expand(A))) return unstable('A', '11, 12, 16, 22, 26, 66');
  if (shear && !isPositiveDefinite([shear.slice(0, 2), shear.slice(1)])) return unstable('shear', 'xx, xy, yy');
  if (!B?.some((entry) => entry !== 0)) return undefined;
  if (!A) return { key: 'A', message: 'is missing: give it, since B couples bending to stretching' };
  if (isPositiveDefinite([...sideBySide(A, B), ...sideBySide(B, D)])) return undefined;
  return { key: 'B', message: 'is so large beside A and D that the section is unstable: check its units (N)' };
}

const symmetric = z.tuple([finite, finite, finite, finite, finite, finite], 'six numbers [11, 12, 16, 22, 26, 66]');
const shearFactor = z.optional(positive);
const angle = z.optional(finite);

export const section: Schema<Section> = variants(
  record({ type: z.literal('solid'), material, thickness: positiveField, angle, shearFactor }),
  record({
    type: z.literal('laminate'),
    plies: filledList(record({ material, thickness: positive, angle: finite }), 'plies'),
    shearFactor: z.optional(z.union([positive, choice('layered')], 'a number above 0 or "layered"')),
  }),
  record({
    type: z.literal('cntrc'),
    thickness: positive,
    pattern: choice('UD', 'FG-V', 'FG-O', 'FG-X'),
    volumeFraction: between(0, 1, 'a fraction from 0 to 1 (11 % is 0.11)'),
    efficiency: z.tuple([positive, positive, positive], 'three numbers [η1, η2, η3]'),
    matrix: material,
    nanotube: material,
    angle,
    shearFactor,
  }).check(
    rule(({ pattern, volumeFraction }) => {
      if (pattern === 'UD' || volumeFraction <= 0.5) return undefined;
      const message = `is ${volumeFraction}, but must be at most 0.5, since ${pattern} doubles it where it is richest`;
      return { key: 'volumeFraction', message };
    }),
  ),
  record({
    type: z.literal('stiffness'),
    D: symmetric,
    A: z.optional(symmetric),
    B: z.optional(symmetric),
    shear: z.optional(z.tuple([finite, finite, finite], 'three numbers [xx, xy, yy]')),
    massPerArea: z.optional(positive),
    rotaryInertia: z.optional(notNegative),
    thickness: z.optional(positive),
  }).check(rule(stiffnessProblem)),
);
