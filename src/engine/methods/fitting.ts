/** Which methods can solve a model, and with which options. It brings the table of methods, so the page loads it on demand. */

import { type AnyModel, isBeam } from '../../model/beam-types';
import { PlateError } from '../../model/failure';
import type { MethodChoice } from '../../model/types';
import { withDefaults } from '../defaults';
import { inOwnTheory } from '../defaults/theory';
import type { Method, OptionSchema, OptionValue } from '../method';
import { chooseMethod } from './choice';
import { whyNot } from './scope';

/** A sentence on why the model cannot be solved with this choice, or null. */
export function obstacle(model: AnyModel, choice: MethodChoice): string | null {
  try {
    const { method, options } = chooseMethod({ method: choice });
    return whyNot(method, isBeam(model) ? model : withDefaults(inOwnTheory(model, method)).model, options);
  } catch (error) {
    if (error instanceof PlateError) return error.message;
    throw error;
  }
}

function alternatives(schema: OptionSchema): OptionValue[] {
  if (schema.type === 'flag') return [true, false];
  return schema.type === 'choice' ? schema.choices : [];
}

/** Only what differs from the default is kept. */
export function withOption(method: Method, choice: MethodChoice, key: string, value?: OptionValue): MethodChoice {
  const { [key]: _, ...rest } = choice;
  const isUsual = value === undefined || value === method.options[key]?.default;
  return { ...rest, name: choice.name, ...(!isUsual && { [key]: value }) };
}

/** The choice itself if it fits, or else one that differs in a single option, or else the defaults or one of theirs. */
export function fittingChoice(model: AnyModel, method: Method, choice: MethodChoice): MethodChoice | undefined {
  const starts = Object.keys(choice).length > 1 ? [choice, { name: method.name }] : [choice];
  return starts
    .flatMap((start) => [
      start,
      ...Object.entries(method.options).flatMap(([key, schema]) =>
        alternatives(schema).map((value) => withOption(method, start, key, value)),
      ),
    ])
    .find((candidate) => obstacle(model, candidate) === null);
}

/** As in "Boundary: curvature". */
export function describeChange({ options }: Method, from: MethodChoice, to: MethodChoice): string {
  const changed = Object.keys(options).filter((key) => from[key] !== to[key]);
  if (Object.keys(to).length === 1) return 'the default options';
  return changed
    .map((key) => `${options[key].label.toLowerCase()}: ${to[key] ?? options[key].default ?? 'automatic'}`)
    .join(', ');
}
