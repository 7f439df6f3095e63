/** Which methods a comparison runs, and through which settings. */
import { readingsOf } from '../../engine/analyses/readings/table';
import { REFERENCE_METHOD } from '../../engine/check';
import type { Method } from '../../engine/method';
import { fittingChoice, obstacle, withOption } from '../../engine/methods/fitting';
import { METHODS } from '../../engine/methods/table';
import { type AnyModel, isBeam } from '../../model/beam-types';
import { formatScientific } from '../../model/format';
import { LEAST_TOLERANCE, toleranceOf } from '../../model/tolerance';
import type { MethodChoice } from '../../model/types';
import { tidy } from '../../model/units';

const AUTO: MethodChoice = { name: REFERENCE_METHOD };
const LOOSE_TOLERANCES = [1e-2, 1e-3, 1e-4, 1e-6, 1e-8];

/** What one run puts in the model. */
export interface Setting {
  method: MethodChoice;
  /** Of `auto`. */
  tolerance?: number;
}

export interface MethodPlan {
  name: string;
  title: string;
  /** Why the method does not fit the model. It then has no settings. */
  obstacle?: string;
  /** The usual setting, and then the others from coarse to fine. */
  settings: Setting[];
}

export function withSetting(model: AnyModel, setting: Setting): AnyModel {
  return { ...model, ...setting };
}

function autoSettings(model: AnyModel): Setting[] {
  const tolerance = toleranceOf(model);
  const looser = LOOSE_TOLERANCES.filter((loose) => loose > tolerance);
  return [tolerance, ...looser].map((each) => ({ method: AUTO, tolerance: each }));
}

function refinedSettings(model: AnyModel, method: Method, usual: MethodChoice): Setting[] {
  if (!method.refinement) return [{ method: usual }];
  const { option, values } = method.refinement;
  const schema = method.options[option];
  const others = (schema.matters?.(model, usual) === false ? [] : values)
    .filter((value) => value !== (usual[option] ?? schema.default))
    .map((value) => withOption(method, usual, option, value))
    .filter((choice) => obstacle(model, choice) === null);
  return [usual, ...others].map((choice) => ({ method: choice }));
}

/** The model's own method keeps its options. Any other has its defaults, or the one change that makes it fit. */
export function planComparison(model: AnyModel): MethodPlan[] {
  return METHODS.filter(({ beams }) => beams || !isBeam(model)).map((method) => {
    const { name, title } = method;
    const wanted = model.method?.name === name ? model.method : { name };
    const usual = fittingChoice(model, method, wanted);
    if (!usual) return { name, title, obstacle: obstacle(model, wanted) ?? undefined, settings: [] };
    const settings = name === REFERENCE_METHOD ? autoSettings(model) : refinedSettings(model, method, usual);
    return { name, title, settings };
  });
}

/** The tolerances to try for the reference: a tight one where that is affordable, and then the model's own. */
export function referenceSettings(model: AnyModel): Setting[] {
  const tolerance = toleranceOf(model);
  const isShell = !isBeam(model) && model.surface !== undefined;
  // A shell costs too much to be solved tighter.
  const factor = isShell ? 1 : (readingsOf(model).tighter ?? 1);
  const tight = Math.max(tidy(tolerance / factor), LEAST_TOLERANCE);
  return [...new Set([tight, tolerance])].map((each) => ({ method: AUTO, tolerance: each }));
}

/** As in "points 15, boundary curvature". The option that is refined is always named, and first. */
export function describeSetting({ method: choice, tolerance }: Setting): string {
  if (tolerance !== undefined) return `tolerance ${formatScientific(tolerance)}`;
  const { options, refinement } = METHODS.find(({ name }) => name === choice.name) as Method;
  const named = [...new Set([refinement?.option, ...Object.keys(choice)])].filter(
    (key) => key !== undefined && key in options,
  ) as string[];
  const write = (value: unknown): string =>
    Array.isArray(value) ? (value.length === 2 ? value.join(' × ') : 'as listed') : String(value);
  return named.map((key) => `${key} ${write(choice[key] ?? options[key].default ?? 'automatic')}`).join(', ');
}
