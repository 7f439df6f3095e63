import { SIDES } from '../../../engine/post/shown';
import { factorsOf } from '../../../model/combinations';
import { loadCases } from '../../../model/load-cases';
import type { Model } from '../../../model/types';
import type { Option } from '../../ui/Menu';

const SIDE_LABELS = { max: 'Envelope max', min: 'Envelope min' };

function describe(factors: Record<string, number>): string {
  const terms = Object.entries(factors).flatMap(([name, factor]) => (factor === 0 ? [] : `${factor} ${name}`));
  return terms.join(' + ').replaceAll(/\+ -(?=\d)/g, '− ');
}

/** What the Bending view can show, in the order of the indices of `engine/post/shown.ts`. None without load cases. */
export function loadingChoices(model: Model): Option<string>[] {
  const { combinations = [] } = model;
  const cases = loadCases(model);
  if (cases.length === 0) return [];
  const span = combinations.length > 0 ? 'Over the combinations' : 'Over all loads and each case';
  return [
    { value: 'all', label: 'All loads', detail: 'Every case once, with no factors' },
    ...cases.map((name) => ({ value: `case ${name}`, label: name, detail: 'Load case' })),
    ...combinations.map(({ name, ...combination }) => ({
      value: `combination ${name}`,
      label: name,
      detail: describe(factorsOf(model, combination)),
    })),
    ...SIDES.map((side) => ({ value: side, label: SIDE_LABELS[side], detail: span })),
  ];
}
