/** Edits of load cases and combinations that leave the model valid. Each takes a draft. */
import { casesOfKind, factorsOf, kindOf, likelyKind, namedRule } from '../../model/combinations';
import type { Item } from '../../model/items';
import { LIMITS } from '../../model/limits';
import { actsInPlane, caseOf, loadCases } from '../../model/load-cases';
import type { CaseKind, Combination, Model } from '../../model/types';

/** The factors on the permanent case G and on the variable case Q. */
export const COMMON_COMBINATIONS = [
  { detail: 'Eurocode, ultimate', permanent: 1.35, variable: 1.5 },
  { detail: 'ASCE 7, strength', permanent: 1.2, variable: 1.6 },
  { detail: 'Service', permanent: 1, variable: 1 },
  { detail: 'Quasi-permanent, for homes and offices', permanent: 1, variable: 0.3 },
] as const;

export function freeName(stem: string, taken: string[]): string {
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem} (${number})`;
  return name;
}

/** Results are listed by name, so cases and combinations share one set of names. */
export function takenNames(model: Model): string[] {
  return [...loadCases(model), ...(model.combinations ?? []).map(({ name }) => name)];
}

/** Drops all mention of cases that have no load left, and the combinations that this empties. */
export function settleCombinations(model: Model): void {
  const cases = new Set(model.loads?.map(caseOf));
  const { combinations = [] } = model;
  for (let index = combinations.length - 1; index >= 0; index--) {
    const combination = combinations[index];
    const factors = Object.entries(combination.factors ?? {});
    const kept = factors.filter(([name]) => cases.has(name));
    if (cases.size === 0 || (kept.length === 0 && factors.length > 0)) combinations.splice(index, 1);
    else if (kept.length < factors.length) combination.factors = Object.fromEntries(kept);
  }
  if (combinations.length === 0) delete model.combinations;
  for (const name of Object.keys(model.caseKinds ?? {})) if (!loadCases(model).includes(name)) forgetKind(model, name);
}

function forgetKind(model: Model, name: string): void {
  delete model.caseKinds?.[name];
  if (Object.keys(model.caseKinds ?? {}).length === 0) delete model.caseKinds;
}

export function setKind(model: Model, name: string, kind: CaseKind): void {
  model.caseKinds = { ...model.caseKinds, [name]: kind };
}

/** Self-weight is there all the time: it is dead load, and steady unless it has a factor in time. */
export const isPermanent = (item: Item): boolean => 'type' in item && item.type === 'self-weight';

/** A new load joins a case of its own kind, so that the combinations do not miss it. */
export function likelyCase(model: Model, load: Item): string | undefined {
  const [cases, permanent] = [loadCases(model), casesOfKind(model, 'permanent')];
  if (cases.length === 0) return undefined;
  return isPermanent(load) ? (permanent[0] ?? 'dead') : (cases.findLast((name) => !permanent.includes(name)) ?? 'live');
}

export const NO_CASES_IN_PLANE =
  'A load in the plane changes the stiffness, so load cases would not add up. Use a prestress instead.';

/** Gives the reason if the model cannot have cases. */
export function startCases(model: Model): string | undefined {
  if (model.loads?.some(actsInPlane)) return NO_CASES_IN_PLANE;
  for (const load of model.loads ?? []) load.case = isPermanent(load) ? 'dead' : 'live';
  return undefined;
}

export function stopCases(model: Model): void {
  for (const load of model.loads ?? []) delete load.case;
  delete model.combinations;
  delete model.caseKinds;
}

/** Gives the reason if there would be too many cases. */
export function moveToCase(model: Model, index: number, name: string): string | undefined {
  const load = model.loads?.[index];
  if (load) load.case = name;
  settleCombinations(model);
  const tooMany = loadCases(model).length > LIMITS.cases;
  return tooMany ? `A model can have ${LIMITS.cases} load cases. Use one that is already there.` : undefined;
}

/** `to` must not be taken. A permanent case stays permanent, and one whose kind was chosen keeps that. */
export function renameCase(model: Model, from: string, to: string): void {
  const [kind, chosen] = [kindOf(model, from), Object.hasOwn(model.caseKinds ?? {}, from)];
  for (const load of model.loads ?? []) if (caseOf(load) === from) load.case = to;
  forgetKind(model, from);
  if (chosen || (kind === 'permanent' && likelyKind(model, to) !== kind)) setKind(model, to, kind);
  for (const combination of model.combinations ?? []) {
    if (!combination.factors) continue;
    const factors = Object.entries(combination.factors);
    combination.factors = Object.fromEntries(factors.map(([name, factor]) => [name === from ? to : name, factor]));
  }
}

export function addCombination(model: Model, combination: Combination): void {
  const name = freeName(combination.name, takenNames(model));
  model.combinations = [...(model.combinations ?? []), { ...combination, name }];
}

export function removeCombination(model: Model, index: number): void {
  model.combinations?.splice(index, 1);
  settleCombinations(model);
}

/** Ends the combination's rule. A name that spells out a rule would then mislead, so it gives way to a plain one. */
export function setFactor(model: Model, index: number, name: string, factor: number): void {
  const before = model.combinations?.[index];
  if (!before) return;
  const plain = namedRule(before.name) ? freeName('Combination', takenNames(model)) : before.name;
  model.combinations?.splice(index, 1, { name: plain, factors: { ...factorsOf(model, before), [name]: factor } });
}
