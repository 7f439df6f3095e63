import { LIMITS } from '../limits';
import { actsInPlane, loadCases } from '../load-cases';
import { listChoices, quote } from '../nearest';
import type { PlateModel } from '../types';
import type { Problem } from './parts';

export function loadCaseProblem(model: PlateModel): Problem | undefined {
  const cases = loadCases(model);
  if (cases.length > LIMITS.cases) {
    return {
      key: 'loads',
      code: 'too-large',
      message: `has ${cases.length} load cases and the limit is ${LIMITS.cases}: merge some`,
    };
  }
  const inPlane = cases.length > 0 ? (model.loads ?? []).findIndex(actsInPlane) : -1;
  if (inPlane >= 0) {
    const message =
      'acts in the plane, where it changes the stiffness, so load cases would not add up: use a prestress, or no cases';
    return { key: `loads.${inPlane}`, message };
  }
  const byCase = [
    ...(model.combinations ?? []).map(({ factors }, index) => [`combinations.${index}.factors`, factors] as const),
    ['caseKinds', model.caseKinds] as const,
  ];
  for (const [key, values = {}] of byCase) {
    const unknown = Object.keys(values).find((name) => !cases.includes(name));
    if (unknown === undefined) continue;
    const cure = listChoices([...cases.map((name) => `use ${quote(name)}`).slice(0, 5), 'give a load that "case"']);
    return {
      key,
      message: `names ${quote(unknown)}, which is the case of no load: ${cure}`,
    };
  }
  return undefined;
}
