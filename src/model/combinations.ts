/** Combinations by a rule, which covers whatever load cases the model has. */
import { caseOf, loadCases } from './load-cases';
import type { CaseKind, Combination, CombinationRule, PlateModel } from './types';

const NAMED_PERMANENT = /^(g|gk|d|dl|sdl)\d*$|\b(dead|permanent|self|finishes)\b/i;
const NAMED_VARIABLE = /^(q|qk|l|ll)\d*$|\b(live|variable|imposed|snow|wind)\b/i;
/** With the number that tells it from a namesake. */
const RULE_NAME = /^(?:(\d+(?:\.\d+)?) ?)?G ?\+ ?(?:(\d+(?:\.\d+)?) ?)?Q(?: \(\d+\))?$/;

/** By its name, and failing that by whether it holds self-weight. */
export function likelyKind({ loads = [] }: PlateModel, name: string): CaseKind {
  if (NAMED_PERMANENT.test(name)) return 'permanent';
  if (NAMED_VARIABLE.test(name)) return 'variable';
  return loads.some((load) => load.type === 'self-weight' && caseOf(load) === name) ? 'permanent' : 'variable';
}

export function kindOf(model: PlateModel, name: string): CaseKind {
  const { caseKinds = {} } = model;
  return Object.hasOwn(caseKinds, name) ? caseKinds[name] : likelyKind(model, name);
}

export function casesOfKind(model: PlateModel, kind: CaseKind): string[] {
  return loadCases(model).filter((name) => kindOf(model, name) === kind);
}

export function factorsOf(
  model: PlateModel,
  { factors = {}, rule }: Omit<Combination, 'name'>,
): Record<string, number> {
  return rule ? Object.fromEntries(loadCases(model).map((name) => [name, rule[kindOf(model, name)]])) : factors;
}

export function factorOn(model: PlateModel, { factors = {}, rule }: Combination, name: string): number {
  if (rule) return rule[kindOf(model, name)];
  return Object.hasOwn(factors, name) ? factors[name] : 0;
}

/** For each loading, the factor on each of these cases: all the loads together, then each case, then each combination. */
export function loadingFactors(model: PlateModel, cases = (model.loads ?? []).map(caseOf)): number[][] {
  return [
    cases.map(() => 1),
    ...loadCases(model).map((own) => cases.map((name) => Number(name === own))),
    ...(model.combinations ?? []).map((combination) => cases.map((name) => factorOn(model, combination, name))),
  ];
}

export function ruleName({ permanent, variable }: CombinationRule): string {
  const term = (factor: number, letter: string): string => (factor === 1 ? letter : `${factor} ${letter}`);
  return `${term(permanent, 'G')} + ${term(variable, 'Q')}`;
}

/** The rule that a name such as "1.35 G + 1.5 Q" spells out, if it says nothing else. */
export function namedRule(name: string): CombinationRule | undefined {
  const match = RULE_NAME.exec(name);
  return match ? { permanent: Number(match[1] ?? 1), variable: Number(match[2] ?? 1) } : undefined;
}

/** As a rule where its name spells one out and every factor obeys it, and else itself. */
export function recogniseRule(model: PlateModel, combination: Combination): Combination {
  const { name } = combination;
  const rule = combination.rule ? undefined : namedRule(name);
  const obeys = rule && loadCases(model).every((own) => factorOn(model, combination, own) === rule[kindOf(model, own)]);
  return obeys ? { name, rule } : combination;
}
