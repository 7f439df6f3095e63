/**
 * A transient's errors are relative to its largest values at any time. Against those of one time they would promise
 * far too many digits where the plate swings through zero.
 */
import { FIELDS, type FieldName, type FieldQuantity } from '../../engine/field-names';
import { planOf } from '../../engine/post/plan';
import { type Accuracy, accuracies, surveyState } from '../../engine/post/survey';
import type { Held } from '../held';
import type { Accuracies } from './result-calls';
import { extentOf } from './transient-picture';

/** What the replies that come with an accuracy have in common. */
type Rated = { field: FieldName; accuracy: Accuracy } | { accuracy: Accuracies };

const atPeak = new WeakMap<Held, Accuracies>();

function isRated(reply: unknown): reply is Rated {
  return typeof reply === 'object' && reply !== null && 'accuracy' in reply;
}

/** Any other reply, and any reply about another analysis, stays as it is. */
export function ratedOverRun(held: Held, reply: unknown): unknown {
  const { solution, points } = held;
  if (!solution.result.history || !isRated(reply)) return reply;
  const peak =
    atPeak.get(held) ??
    accuracies(surveyState(solution, extentOf(held, 'w').strongest, planOf(solution.model), points));
  atPeak.set(held, peak);
  const raised = (own: Accuracy, quantity: FieldQuantity): Accuracy => ({
    ...own,
    scale: Math.max(own.scale, peak[quantity].scale),
  });
  if ('field' in reply) return { ...reply, accuracy: raised(reply.accuracy, FIELDS[reply.field].quantity) };
  const entries = Object.entries(reply.accuracy).map(([name, own]) => [name, raised(own, name as FieldQuantity)]);
  return { ...reply, accuracy: Object.fromEntries(entries) };
}
