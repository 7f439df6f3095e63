/** The usual curved surfaces over a plan, as formulas for `surface`. Since z points down, a crown is the least z. */
import type { Field, Point } from './types';

export const SURFACE_SHAPES = ['barrel', 'dome', 'saddle'] as const;
export type SurfaceShape = (typeof SURFACE_SHAPES)[number];

export interface Plan {
  min: Point;
  max: Point;
}

const short = (value: number): number => Number(value.toPrecision(9));

function squared(name: string, centre: number, half: number): string {
  const offset = Math.abs(centre) < 1e-9 * half ? name : `(${name}${centre < 0 ? '+' : '-'}${short(Math.abs(centre))})`;
  return `(${offset}/${short(half)})^2`;
}

/** Its heights span 1 over the plan's bounding box. */
function unitShape(shape: SurfaceShape, { min, max }: Plan): string {
  const halves = [0, 1].map((axis) => (max[axis] - min[axis]) / 2);
  const along = (axis: number, half = halves[axis]): string => squared('xy'[axis], min[axis] + halves[axis], half);
  // A vault spans the shorter way.
  const across = halves[0] < halves[1] ? 0 : 1;
  if (shape === 'barrel') return along(across);
  if (shape === 'saddle') return `(${along(across)}-${along(1 - across)})/2`;
  const corner = Math.hypot(...halves);
  return `(${along(0, corner)}+${along(1, corner)})`;
}

/** `rise` is the height from the lowest point to the highest. */
export function surfaceFormula(shape: SurfaceShape, rise: number, plan: Plan): string {
  return `${short(rise)}*${unitShape(shape, plan)}`;
}

/** Gives nothing for a formula of the user's own, or for one made over another plan. */
export function recogniseSurface(surface: Field, plan: Plan): { shape: SurfaceShape; rise: number } | undefined {
  const rise = Number.parseFloat(String(surface));
  const shape = SURFACE_SHAPES.find((candidate) => surfaceFormula(candidate, rise, plan) === surface);
  return shape && { shape, rise };
}
