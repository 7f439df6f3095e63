/** Edits of load cases and combinations that leave the model valid. Each takes a draft. */
import { LIMITS } from '../../model/limits';
import { actsInPlane, caseOf, loadCases } from '../../model/load-cases';
import type { Combination, Model } from '../../model/types';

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

/** Drops the factors of cases that have no load left, and the combinations that this empties. */
export function settleCombinations(model: Model): void {
  if (!model.combinations) return;
  const cases = new Set(model.loads?.map(caseOf));
  for (let index = model.combinations.length - 1; index >= 0; index--) {
    const factors = Object.entries(model.combinations[index].factors);
    const kept = factors.filter(([name]) => cases.has(name));
    if (kept.length === factors.length) continue;
    if (kept.length === 0) model.combinations.splice(index, 1);
    else model.combinations[index].factors = Object.fromEntries(kept);
  }
  if (model.combinations.length === 0) delete model.combinations;
}

/** Self-weight is dead load and the rest is live. Gives the reason if the model cannot have cases. */
export function startCases(model: Model): string | undefined {
  if (model.loads?.some(actsInPlane)) {
    return 'An edge load in the plane changes the stiffness, so load cases would not add up. Use a prestress instead.';
  }
  for (const load of model.loads ?? []) load.case = load.type === 'self-weight' ? 'dead' : 'live';
  return undefined;
}

export function stopCases(model: Model): void {
  for (const load of model.loads ?? []) delete load.case;
  delete model.combinations;
}

/** Gives the reason if there would be too many cases. */
export function moveToCase(model: Model, index: number, name: string): string | undefined {
  const load = model.loads?.[index];
  if (load) load.case = name;
  settleCombinations(model);
  const tooMany = loadCases(model).length > LIMITS.cases;
  return tooMany ? `A model can have ${LIMITS.cases} load cases. Use one that is already there.` : undefined;
}

/** `to` must not be taken. */
export function renameCase(model: Model, from: string, to: string): void {
  for (const load of model.loads ?? []) if (caseOf(load) === from) load.case = to;
  for (const combination of model.combinations ?? []) {
    const factors = Object.entries(combination.factors);
    combination.factors = Object.fromEntries(factors.map(([name, factor]) => [name === from ? to : name, factor]));
  }
}

/** Those that hold self-weight, or whose name says so. */
export function permanentCases(model: Model): string[] {
  const weights = (model.loads ?? []).filter(({ type }) => type === 'self-weight').map(caseOf);
  const named = /^(g|gk|d|dl|sdl)\d*$|\b(dead|permanent|self|finishes)\b/i;
  return loadCases(model).filter((name) => weights.includes(name) || named.test(name));
}

function formula(permanent: number, variable: number): string {
  const term = (factor: number, letter: string): string => (factor === 1 ? letter : `${factor} ${letter}`);
  return `${term(permanent, 'G')} + ${term(variable, 'Q')}`;
}

export function commonCombination(model: Model, permanent: number, variable: number): Combination {
  const lasting = permanentCases(model);
  const factors = loadCases(model).map((name) => [name, lasting.includes(name) ? permanent : variable]);
  return { name: formula(permanent, variable), factors: Object.fromEntries(factors) };
}

export function addCombination(model: Model, { name, factors }: Combination): void {
  model.combinations = [...(model.combinations ?? []), { name: freeName(name, takenNames(model)), factors }];
}

/** A name that spells out the old factors would mislead, so it gives way to a plain one. */
export function setFactor(model: Model, index: number, name: string, factor: number): void {
  const combination = model.combinations?.[index];
  if (!combination) return;
  combination.factors = { ...combination.factors, [name]: factor };
  const spelled = COMMON_COMBINATIONS.some((each) =>
    combination.name.startsWith(formula(each.permanent, each.variable)),
  );
  if (spelled) combination.name = freeName('Combination', takenNames(model));
}
