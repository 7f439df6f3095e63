/** Hybrid-Trefftz elements for thin plates (Qin, "Thin plates"; Jirousek and N'Diaye 1992). */

import type { Model } from '../../../model/types';
import type { Method, OptionValues } from '../../method';
import { bendsIsotropically } from '../common/isotropy';
import { divisionsOption } from '../elements/options';
import { MESHED_FEATURES } from '../elements/scope';

function whyNotOptions({ sideModes, cornerFreedoms, functions }: OptionValues): string | null {
  if (sideModes !== 0 && Number(sideModes) % 2 === 0) return `"sideModes" is ${sideModes}, and it must be 0 or odd.`;
  if (![1, 3, 6].includes(Number(cornerFreedoms)))
    return `"cornerFreedoms" is ${cornerFreedoms}, and it must be 1, 3 or 6.`;
  if (cornerFreedoms === 1 && Number(sideModes) < 3)
    return 'With one corner freedom the sides cannot bend unless "sideModes" is 3 or more.';
  return Number(functions) % 2 === 0 ? `"functions" is ${functions}, and it must be odd.` : null;
}

function whyNot(model: Model, options: OptionValues): string | null {
  const { supports = [], regions = [], holes = [], foundation } = model;
  const sections = [model.section, ...regions.flatMap(({ section }) => section ?? [])];
  const isIsotropic = (section: Model['section']): boolean =>
    bendsIsotropically({ ...model, section: section.type === 'solid' ? { ...section, thickness: 1 } : section });
  if (!sections.every(isIsotropic)) return 'It needs isotropic sections.';
  const hasCore = supports.some(({ type }) => type === 'column') || holes.some(({ type }) => type === 'circle');
  if (hasCore && (foundation?.winkler || foundation?.pasternak))
    return 'It does not take a foundation together with a column or a round hole.';
  if (options.cornerFreedoms === 6 && sections.length > 1)
    return 'Curvatures jump where the section changes, so regions need "cornerFreedoms" of 1 or 3.';
  return whyNotOptions(options);
}

export const hybridTrefftz: Method = {
  name: 'hybrid-trefftz',
  title: 'Hybrid-Trefftz elements',
  source: 'Qin, "Thin plates"; Jirousek and N’Diaye 1992',
  options: {
    divisions: divisionsOption(4, 48),
    sideModes: {
      type: 'integer',
      label: 'Side modes',
      help: 'Extra freedoms on each side: 0 for the h version, or an odd number.',
      default: 3,
      min: 0,
      max: 15,
    },
    cornerFreedoms: {
      type: 'integer',
      label: 'Corner freedoms',
      help: '1 for the deflection, 3 with its slopes, or 6 with its curvatures too.',
      default: 3,
      min: 1,
      max: 6,
    },
    functions: {
      type: 'integer',
      label: 'Functions',
      help: 'An odd number of Trefftz functions in each ordinary element. By default about three fewer than its freedoms.',
      min: 3,
      max: 99,
    },
    cornerFunctions: {
      type: 'flag',
      label: 'Corner functions',
      help: 'Special elements where two simply supported edges meet at an obtuse angle.',
      default: true,
    },
    rings: {
      type: 'integer',
      label: 'Rings',
      help: 'Steps of constant thickness where the thickness varies with the radius.',
      default: 50,
      min: 1,
      max: 400,
    },
  },
  refinement: { option: 'divisions', values: [1, 2, 4, 8, 16] },
  scope: () => ({
    theories: ['kirchhoff'],
    analyses: ['static'],
    takes: [
      ...MESHED_FEATURES,
      'a Winkler foundation',
      'a Pasternak foundation',
      'columns',
      'a foundation under a region',
    ],
    whyNot,
  }),
  load: async () => (await import('./solver')).solveHybridTrefftz,
};
