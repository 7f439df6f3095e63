/** What a model uses, so that a method can list what it takes and refuse the rest in words. */

import { constantValue } from '../../model/expression';
import { actsInPlane, loadCases } from '../../model/load-cases';
import { hasPrestress } from '../../model/prestress';
import type { Analysis, Model, Theory } from '../../model/types';
import { THEORY_NAMES } from '../defaults/theory';
import { plateEdges } from '../mechanics/edge-conditions';
import { relaxation } from '../mechanics/prestress';
import { isLoaded, statedTheory } from './requirements';

const loadsOf = (model: Model): NonNullable<Model['loads']> => (isLoaded(model) ? (model.loads ?? []) : []);
const hasLoad =
  (type: string) =>
  (model: Model): boolean =>
    loadsOf(model).some((load) => load.type === type);
const hasSupport =
  (type: string) =>
  ({ supports = [] }: Model): boolean =>
    supports.some((support) => support.type === type);

/** Each is named as a refusal names it. */
const FEATURES = {
  holes: ({ holes }) => Boolean(holes?.length),
  regions: ({ regions }) => Boolean(regions?.length),
  'a varying thickness': ({ section }) => section.type === 'solid' && constantValue(section.thickness) === null,
  'a Winkler foundation': ({ foundation }) => Boolean(foundation?.winkler),
  'a Pasternak foundation': ({ foundation }) => Boolean(foundation?.pasternak),
  'a cubic foundation': ({ foundation, analysis }) =>
    Boolean(foundation?.cubic) && analysis?.type === 'large-deflection',
  'edge springs': (model) => plateEdges(model).some((loop) => loop.some(({ support }) => typeof support === 'object')),
  'point supports': hasSupport('point'),
  walls: hasSupport('line'),
  columns: hasSupport('column'),
  'point masses': ({ masses }) => Boolean(masses?.length),
  'pressure patches': (model) => loadsOf(model).some((load) => load.type === 'pressure' && load.over !== undefined),
  'point loads': hasLoad('point'),
  'line loads': hasLoad('line'),
  'edge loads': (model) => loadsOf(model).some((load) => load.type === 'edge' && Boolean(load.force || load.moment)),
  'self-weight': hasLoad('self-weight'),
  'in-plane edge loads': ({ loads = [] }) => loads.some(actsInPlane),
  'load cases': (model) => (model.analysis?.type ?? 'static') === 'static' && loadCases(model).length > 0,
  prestress: hasPrestress,
  'a prestress that relaxes': (model) => relaxation(model) !== null,
  'a curved surface': ({ surface }) => surface !== undefined,
} satisfies Record<string, (model: Model) => boolean>;

export type Feature = keyof typeof FEATURES;

/** What every method of elements takes, since its mesh and its nodal loads follow them. */
export const MESHED_FEATURES: Feature[] = [
  'holes',
  'regions',
  'a varying thickness',
  'edge springs',
  'point supports',
  'walls',
  'point masses',
  'pressure patches',
  'point loads',
  'line loads',
  'edge loads',
  'self-weight',
  'load cases',
];

export interface Reach {
  theories: Theory[];
  analyses: Analysis['type'][];
  /** Anything else that the model uses is refused. Pressure on the whole plate is always taken. */
  takes: Feature[];
}

/** A sentence on the first way in which the model lies outside the reach, or null. */
export function outsideReach(model: Model, { theories, analyses, takes }: Reach): string | null {
  const type = model.analysis?.type ?? 'static';
  if (!theories.includes(statedTheory(model) ?? theories[0])) return `It needs ${THEORY_NAMES[theories[0]]} theory.`;
  if (!analyses.includes(type))
    return `It has no ${type} analysis here, only ${new Intl.ListFormat('en-GB').format(analyses)}.`;
  const refused = (Object.keys(FEATURES) as Feature[]).filter(
    (feature) => !takes.includes(feature) && FEATURES[feature](model),
  );
  return refused.length > 0
    ? `It does not take ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(refused)}.`
    : null;
}
