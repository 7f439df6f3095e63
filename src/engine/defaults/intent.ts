/** What a model says by intent, in the numbers that methods take. */
import { casesOfKind } from '../../model/combinations';
import { formatList } from '../../model/format';
import { loadCases } from '../../model/load-cases';
import type { CaseKind, Model } from '../../model/types';
import { withPlainColumns } from '../intent';
import type { Defaulted } from './defaulted';

function kindsAssumed(model: Model): string[] {
  const { combinations = [], caseKinds = {}, analysis } = model;
  const guessed = loadCases(model).some((name) => !Object.hasOwn(caseKinds, name));
  if (!guessed || !combinations.some(({ rule }) => rule) || (analysis?.type ?? 'static') !== 'static') return [];
  const parts = (['permanent', 'variable'] as CaseKind[]).flatMap((kind) => {
    const names = casesOfKind(model, kind).map((name) => `“${name}”`);
    return names.length > 0 ? `${formatList(names)} as ${kind}` : [];
  });
  return [`The combinations take ${parts.join(', and ')}.`];
}

export function withNumbers(model: Model): Defaulted {
  return { model: withPlainColumns(model), assumptions: kindsAssumed(model) };
}
