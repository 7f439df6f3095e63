/** The usual curved surfaces, which are fitted to whatever the plan is. Since z points down, a crown is the least z. */
import { loopBounds } from '../../geometry/loops';
import { toDigits } from '../../model/rounding';
import type { Field, Model, Point, SurfacePreset } from '../../model/types';

export const SURFACE_SHAPES = ['barrel', 'dome', 'saddle'] as const;

interface Plan {
  min: Point;
  max: Point;
}

const short = (value: number): number => toDigits(value, 9);

function squared(name: string, centre: number, half: number): string {
  const offset = Math.abs(centre) < 1e-9 * half ? name : `(${name}${centre < 0 ? '+' : '-'}${short(Math.abs(centre))})`;
  return `(${offset}/${short(half)})^2`;
}

/** A vault spans the shorter way, unless it says otherwise. */
const longerAxis = ({ min, max }: Plan): 'x' | 'y' => (max[0] - min[0] < max[1] - min[1] ? 'y' : 'x');

/** Its heights span 1 over the plan's bounding box. */
function unitShape(preset: SurfacePreset, plan: Plan): string {
  const halves = [0, 1].map((axis) => (plan.max[axis] - plan.min[axis]) / 2);
  const arch = (axis: number, half = halves[axis]): string => squared('xy'[axis], plan.min[axis] + halves[axis], half);
  if (preset.type === 'dome') return `(${arch(0, Math.hypot(...halves))}+${arch(1, Math.hypot(...halves))})`;
  const across = (preset.along ?? longerAxis(plan)) === 'x' ? 1 : 0;
  return preset.type === 'barrel' ? arch(across) : `(${arch(across)}-${arch(1 - across)})/2`;
}

const formulaOf = (preset: SurfacePreset, plan: Plan): string => `${short(preset.rise)}*${unitShape(preset, plan)}`;

/** z(x, y) of a shell, and nothing for a flat plate. */
export function surfaceField({ surface, outline }: Pick<Model, 'surface' | 'outline'>): Field | undefined {
  return typeof surface === 'object' ? formulaOf(surface, loopBounds(outline)) : surface;
}

/** With its direction stated, so that a vault does not turn when the plan's shorter side becomes the longer. */
export function directed(preset: SurfacePreset, { outline }: Pick<Model, 'outline'>): SurfacePreset {
  if (preset.type === 'dome') return { type: 'dome', rise: preset.rise };
  return { ...preset, along: preset.along ?? longerAxis(loopBounds(outline)) };
}

function presetsLike(formula: string): SurfacePreset[] {
  const rise = Number.parseFloat(formula);
  if (!Number.isFinite(rise)) return [];
  const vaults = (['barrel', 'saddle'] as const).flatMap((type) =>
    (['x', 'y'] as const).map((along): SurfacePreset => ({ type, rise, along })),
  );
  return [...vaults, { type: 'dome', rise }];
}

/** The preset whose formula over this very plan the model has. */
export function recogniseSurface({ surface, outline }: Model): SurfacePreset | undefined {
  if (typeof surface !== 'string') return undefined;
  const plan = loopBounds(outline);
  return presetsLike(surface).find((preset) => formulaOf(preset, plan) === surface);
}

/** The formula without its numbers and its shifts. */
const formOf = (formula: string): string =>
  formula.replace(/\d+(\.\d+)?(e[-+]\d+)?/g, '#').replace(/^-|\(([xy])[-+]#\)/g, '$1');

/** The preset whose formula the model has, but made over another plan. */
export function displacedPreset(model: Model): SurfacePreset | undefined {
  const { surface, outline } = model;
  if (typeof surface !== 'string' || recogniseSurface(model)) return undefined;
  const plan = loopBounds(outline);
  return presetsLike(surface).find((preset) => formOf(formulaOf(preset, plan)) === formOf(surface));
}
