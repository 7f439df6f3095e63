/** Every method that fits a model, each refined step by step and measured against `auto`. */

import type { AnalysisReadings } from '../../engine/analyses/readings/analysis';
import { readingsOf } from '../../engine/analyses/readings/table';
import type { AnyModel } from '../../model/beam-types';
import { type Failure, PlateError } from '../../model/failure';
import type { Pool } from '../pool';
import type { Study } from '../study';
import type { Measure } from './job';
import { type MethodPlan, planComparison, referenceSettings, type Setting, withSetting } from './plan';

/** In seconds: a run that ends a method's refinement, and the times at which a finer run and a tight reference are stopped. */
const PATIENCE = { lastStep: 2, step: 30, tightReference: 20 };

/** With these no method can solve the model, so there is nothing to compare. */
const FAULTS_OF_THE_MODEL: Failure['code'][] = ['invalid-model', 'invalid-geometry', 'unsupported-plate'];

export type Measured = Setting & Measure & { failure?: undefined };
export type Run = Measured | (Setting & { failure: Failure });

export interface MethodRuns extends Omit<MethodPlan, 'settings'> {
  /** The usual setting, and then the others from coarse to fine. */
  runs: Run[];
}

export interface Comparison {
  /** What the `value` of each run is. */
  quantity: Pick<AnalysisReadings['headline'], 'label' | 'unit'>;
  /** The solve by `auto` that every deviation is from. */
  reference?: Run;
  methods: MethodRuns[];
}

async function solveReference(model: AnyModel, pool: Pool): Promise<Run> {
  const [first, fallback] = referenceSettings(model);
  const attempt = async (setting: Setting, seconds?: number): Promise<Run> => {
    const reference = withSetting(model, setting);
    const { value, failure } = await pool.run('compare', { model: reference, reference }, seconds);
    return failure ? { ...setting, failure } : { ...setting, ...value };
  };
  const run = await attempt(first, fallback && PATIENCE.tightReference);
  if (!run.failure) return run;
  if (FAULTS_OF_THE_MODEL.includes(run.failure.code))
    throw new PlateError(run.failure.code, run.failure.message, run.failure);
  return fallback ? attempt(fallback) : run;
}

/** The methods that would run, with no runs yet. */
export function emptyComparison(model: AnyModel, plans: MethodPlan[] = planComparison(model)): Comparison {
  const methods = plans.map(({ settings: _, ...method }) => ({ ...method, runs: [] }));
  const { label, unit } = readingsOf(model).headline;
  return { quantity: { label, unit }, methods };
}

export const compare: Study<AnyModel, Comparison> = async (model, pool, report) => {
  const plans = planComparison(model);
  const comparison = emptyComparison(model, plans);
  const progress = { done: 0, total: plans.reduce((sum, { settings }) => sum + settings.length, 1) };
  const tell = (): void => report(structuredClone(comparison), { ...progress });
  tell();

  const standard = await solveReference(model, pool);
  comparison.reference = standard;
  progress.done++;
  tell();
  const { method, tolerance } = standard;
  const reference = standard.failure ? undefined : withSetting(model, { method, tolerance });
  // A new worker must solve the reference first, and shares the machine while it does.
  const limit = PATIENCE.step + Math.round(standard.failure ? 0 : 3 * standard.seconds);

  async function refine(settings: Setting[], entry: MethodRuns): Promise<void> {
    for (const [index, setting] of settings.entries()) {
      const request = { model: withSetting(model, setting), reference };
      const { value, failure } = await pool.run('compare', request, index === 0 ? undefined : limit);
      // Some methods find only as they solve that the model is not for them.
      if (index === 0 && failure?.code === 'method-not-applicable') entry.obstacle = failure.message;
      else entry.runs.push(failure ? { ...setting, failure } : { ...setting, ...value });
      const tooDear = index > 0 && (failure ? failure.code === 'too-large' : value.seconds > PATIENCE.lastStep);
      const isLast = tooDear || entry.obstacle !== undefined;
      progress.done++;
      if (isLast) progress.total -= settings.length - index - 1;
      tell();
      if (isLast) return;
    }
  }

  await Promise.all(plans.map(({ settings }, index) => refine(settings, comparison.methods[index])));
  return comparison;
};
