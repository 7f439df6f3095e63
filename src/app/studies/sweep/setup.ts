/** What the user has chosen to vary and to see. */
import * as z from 'zod/mini';
import type { AnyModel } from '../../../model/beam-types';
import { PlateError } from '../../../model/failure';
import { likelyParameter } from '../../../studies/sweep/parameters/offered';
import { type Parameter, type Range, rangeProblem, valuesOf } from '../../../studies/sweep/parameters/parameter';
import { clashes, planSweep, type SweepRequest, valueProblem } from '../../../studies/sweep/run/plan';
import type { ViewChoice } from '../../../studies/sweep/view/view';
import { messageOf } from '../../files/problem';
import { documentStore } from '../../store/scopes';
import type { Units } from './units';

/** A second parameter starts with few values, since each is a whole curve. */
const FIRST_CURVES = 3;

export interface Variation extends Range {
  name: string;
  /** Typed values, which take the place of the range. */
  list?: number[];
}

interface Setup {
  variations: Variation[];
  view: ViewChoice;
  /** The costly results that are switched on. */
  costly: string[];
}

const variation = z.object({
  name: z.string(),
  from: z.number(),
  to: z.number(),
  count: z.int(),
  log: z.optional(z.boolean()),
  list: z.optional(z.array(z.number())),
});

export const useSetup = documentStore<Setup>(() => ({ variations: [], view: {}, costly: [] }), {
  saved: { name: 'sweep', fields: { variations: z.array(variation).check(z.maxLength(2)) } },
  park: (setup) => setup,
});

export function suggestedVariation({ name, suggested, whole }: Parameter, second = false): Variation {
  const { from, to, count } = suggested;
  if (!second) return { name, ...suggested };
  // Four values divide the usual ranges into round steps.
  const curves = (count - 1) % FIRST_CURVES === 0 ? FIRST_CURVES + 1 : FIRST_CURVES;
  return { name, ...suggested, count: whole ? Math.min(to - from + 1, FIRST_CURVES + 1) : curves };
}

export function variationsFor(model: AnyModel, offered: Parameter[], { variations }: Setup): Variation[] {
  const kept = variations.filter(({ name }) => offered.some((own) => own.name === name));
  return kept.length > 0 ? kept : [suggestedVariation(likelyParameter(model, offered))];
}

export function companionsOf(first: Parameter, offered: Parameter[]): Parameter[] {
  return offered.filter((parameter) => !clashes(first, parameter));
}

export const listOf = (variation: Variation): number[] => variation.list ?? valuesOf(variation);

/** The request, or a sentence on what is wrong with it. */
export function requestOf(
  model: AnyModel,
  offered: Parameter[],
  variations: Variation[],
  units: Units,
  costly: string[] = [],
): SweepRequest | string {
  for (const variation of variations) {
    const parameter = offered.find(({ name }) => name === variation.name) as Parameter;
    const write = (value: number): string => units.write(value, parameter.measure);
    const problem =
      (variation.list ? undefined : rangeProblem(variation)) ??
      listOf(variation)
        .map((value) => valueProblem(parameter, value, write))
        .find(Boolean);
    if (problem) return problem;
  }
  const request = {
    model,
    pictures: true,
    costly,
    parameters: variations.map((own) => ({ name: own.name, values: listOf(own) })),
  };
  try {
    planSweep(request);
    return request;
  } catch (error) {
    if (error instanceof PlateError) return messageOf(error);
    throw error;
  }
}
