/** A sweep uses one theory throughout, so that no curve has a step where the choice would change. */
import { REFERENCE_METHOD } from '../../../engine/check';
import { statedTheory } from '../../../engine/problem/requirements';
import { isBeam } from '../../../model/beam-types';
import type { Theory } from '../../../model/types';
import type { Pool } from '../../pool';
import type { SweepPlan } from './plan';

const NOTES: Record<Theory, string> = {
  kirchhoff: 'Kirchhoff theory is used throughout, because shear changes the answer by under 2 % over the whole range.',
  mindlin: 'Mindlin theory is used throughout, because a part of the range needs it.',
};

/** The need changes steadily along a parameter, so its two ends and its middle stand for the rest. */
function spanning(values: number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return [sorted[0], sorted[sorted.length >> 1], sorted[sorted.length - 1]];
}

/** Undefined where the model or its method fixes the theory. */
export async function commonTheory(
  { model, axes, points }: SweepPlan,
  pool: Pool,
): Promise<{ theory: Theory; note: string } | undefined> {
  if (isBeam(model) || statedTheory(model) || model.surface !== undefined) return undefined;
  if ((model.method?.name ?? REFERENCE_METHOD) !== REFERENCE_METHOD) return undefined;
  const spans = axes.map(({ values }) => spanning(values));
  const ask = async (chosen: typeof points): Promise<(Theory | undefined)[]> =>
    Promise.all(chosen.map(async (settings) => (await pool.run('sweepTheory', { model, settings })).value));
  let needs = await ask(points.filter((settings) => settings.every(({ value }, axis) => spans[axis].includes(value))));
  // Where an end of the range is refused, the last point before it may lie anywhere.
  if (needs.includes(undefined) && !needs.includes('mindlin')) needs = await ask(points);
  const theory = (['mindlin', 'kirchhoff'] as const).find((each) => needs.includes(each));
  return theory && { theory, note: NOTES[theory] };
}
