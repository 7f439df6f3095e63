/** Holds a model against the scope that a method declares. Whatever that does not list is refused. */
import { type AnyModel, isBeam } from '../../model/beam-types';
import { formatList } from '../../model/format';
import { THEORY_NAMES } from '../defaults/theory';
import type { Method, OptionValues, Scope } from '../method';
import { statedTheory } from '../problem/requirements';
import { featuresBeyond } from '../problem/terms/table';

function outside<Own extends AnyModel>(scope: Scope<Own>, model: Own, options: OptionValues): string | null {
  const { theories, analyses, takes } = scope;
  const [theory, analysis] = [!isBeam(model) && statedTheory(model), model.analysis?.type ?? 'static'];
  if (theory && theories && !theories.includes(theory)) return `It needs ${THEORY_NAMES[theories[0]]} theory.`;
  if (!analyses.includes(analysis)) return `It has no ${analysis} analysis here, only ${formatList(analyses)}.`;
  const refused = featuresBeyond(model, takes);
  if (refused.length === 0) return scope.whyNot?.(model, options) ?? null;
  return `It does not take ${formatList(refused, 'or')}.`;
}

function worded<Own extends AnyModel>(scope: Scope<Own>, model: Own, options: OptionValues): string | null {
  const obstacle = outside(scope, model, options);
  return obstacle && (scope.reword?.(obstacle, model) ?? obstacle);
}

/** A sentence on why the method cannot solve a model whose defaults are filled in, or null if it can. */
export function whyNot({ scope, beams }: Method, model: AnyModel, options: OptionValues): string | null {
  if (!isBeam(model)) return worded(scope(model, options), model, options);
  return beams ? worded(beams.scope, model, options) : 'It solves plates only.';
}
