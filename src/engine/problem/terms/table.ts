/** Every kind of term, and the terms and features of a model. */

import { compact, partition, uniq } from 'es-toolkit';
import { type AnyModel, isBeam } from '../../../model/beam-types';
import { actsInPlane } from '../../../model/load-cases';
import type { Load, PlateModel, Support } from '../../../model/types';
import { plateEdges } from '../../mechanics/edge-conditions';
import { isDynamic, isLoaded, sectionsOf } from '../requirements';
import { column } from './column';
import { edgeLoad } from './edge-load';
import { inPlaneForce } from './in-plane-force';
import { lineLoad } from './line-load';
import { moment } from './moment';
import { edgeSupport, foundation, prestress, region, section } from './plate';
import { pointForce } from './point-force';
import { pointMass } from './point-mass';
import { pointSupport } from './point-support';
import { pressure } from './pressure';
import { selfWeight } from './self-weight';
import { motion, wholeBeam, wholePlate } from './settings';
import type { Kind, LoadTerm, Term, Use } from './term';
import { wall } from './wall';

type KindsOf<Item extends { type: string }> = { [Own in Item as Own['type']]: Kind<Own> };

export const KINDS = {
  loads: {
    pressure,
    point: pointForce,
    moment,
    'in-plane': inPlaneForce,
    line: lineLoad,
    edge: edgeLoad,
    'self-weight': selfWeight,
  } satisfies KindsOf<Load>,
  supports: { point: pointSupport, line: wall, column } satisfies KindsOf<Support>,
  others: { wholePlate, wholeBeam, section, region, foundation, edgeSupport, pointMass, prestress, motion },
};

type Values<Table> = Table extends unknown ? Table[keyof Table] : never;
type NameOf<Own> = Own extends { name: infer Name } ? Name : Own;

/** Something that a model may use, and that a method takes only if it says so. */
export type Feature = NameOf<NonNullable<Values<Values<Values<typeof KINDS>>['uses']>>>;

const nameOf = (use: Use<never>): Feature => (typeof use === 'string' ? use : use.name) as Feature;

export const FEATURES: Feature[] = uniq(
  Object.values(KINDS)
    .flatMap((kinds) => Object.values<Part['kind']>(kinds))
    .flatMap(({ uses }) => compact(Object.values(uses)).map(nameOf)),
);

/** An item of a model with its kind. The tables above pair their types. */
interface Part {
  kind: { uses: Record<string, Use<never> | null>; term?: Kind<never>['term'] };
  item: object;
  path: string;
  index: number;
}

const single = (kind: Part['kind'], item: object | undefined, path = ''): Part[] =>
  item ? [{ kind, item, path, index: 0 }] : [];

function listed<Item extends object>(list: string, items: Item[] = [], kindOf: (item: Item) => Part['kind']): Part[] {
  return items.map((item, index) => ({ kind: kindOf(item), item, path: `${list}.${index}`, index }));
}

/** Loads across the plate take no part in modes or in buckling. */
function loadParts(model: Pick<AnyModel, 'loads' | 'analysis'>): Part[] {
  const parts = listed('loads', model.loads as Load[], ({ type }) => KINDS.loads[type]);
  return isLoaded(model) ? parts : parts.filter(({ item }) => actsInPlane(item as Load));
}

function partsOf(model: AnyModel): Part[] {
  const shared = [...single(foundation, model.foundation), ...single(motion, model.analysis)];
  if (isBeam(model)) return [...single(wholeBeam, model), ...loadParts(model), ...shared];
  return [
    ...single(wholePlate, model),
    ...sectionsOf(model).flatMap(([own, path]) => (own.type === 'solid' ? single(section, own, path) : [])),
    ...listed('regions', model.regions, () => region),
    ...listed('edges', plateEdges(model).flat(), () => edgeSupport),
    ...listed('supports', model.supports, ({ type }) => KINDS.supports[type]),
    ...loadParts(model),
    ...listed('masses', model.masses, () => pointMass),
    ...single(prestress, model.prestress),
    ...shared,
  ];
}

const termOf = ({ kind, item, path, index }: Part): Term => ({ ...kind.term?.(item as never, path), path, index });

/** Of the loads that take part in the analysis, or of them all where none is given. */
export function loadTerms(model: Pick<PlateModel, 'loads' | 'analysis'>): LoadTerm[] {
  return loadParts(model).map((part) => ({ ...termOf(part), load: part.item as Load }));
}

export function weighsItself(model: PlateModel): boolean {
  return loadTerms(model).some(({ acceleration }) => acceleration !== undefined);
}

/** Those that take part in the analysis. A mass does so only if it moves or weighs. */
export function termsOf(model: PlateModel, loads = loadTerms(model)): Term[] {
  const massive = isDynamic(model) || weighsItself(model);
  const [masses, others] = partition(
    partsOf({ ...model, loads: [] }).flatMap((part) => (part.kind.term ? termOf(part) : [])),
    ({ mass }) => mass !== undefined,
  );
  return [...others, ...loads, ...(massive ? masses : [])];
}

/** The features that the model uses, apart from those that are taken. */
export function featuresBeyond(model: AnyModel, taken: readonly Feature[]): Feature[] {
  const used = partsOf(model).flatMap(({ kind, item }) =>
    Object.entries(kind.uses).flatMap(([field, use]) => {
      if (!use || taken.includes(nameOf(use))) return [];
      const applies = typeof use === 'string' ? Reflect.get(item, field) : use.when(item as never, model as PlateModel);
      return applies ? nameOf(use) : [];
    }),
  );
  return uniq(used);
}
