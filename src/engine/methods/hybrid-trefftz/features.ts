/** The round features of a model that an element can hold whole: columns, holes and drops, gathered by their centres. */
import { distance } from '../../../geometry/plane';
import { constantValue } from '../../../model/expression';
import { PlateError } from '../../../model/failure';
import { describePoint } from '../../../model/format';
import type { Model, Point, Section } from '../../../model/types';
import { plateSize } from '../../post/probes';

/** In the model's coordinates. The numbers index the model's lists. */
export interface Landmark {
  centre: Point;
  column?: number;
  hole?: number;
  /** Of the column or the hole, and otherwise zero. */
  coreRadius: number;
  /** By rising radius. Region −1 is a round plate itself, where its thickness varies. */
  drops: { region: number; radius: number; varies: boolean }[];
  /** The point forces at the centre. */
  forces: number[];
}

export const reachOf = ({ coreRadius, drops }: Landmark): number => Math.max(coreRadius, drops.at(-1)?.radius ?? 0);

export function refusal(reason: string): PlateError {
  const message = `The method hybrid-trefftz does not fit this model. ${reason}`;
  return new PlateError('method-not-applicable', message, { path: 'method' });
}

export const NOT_RADIAL =
  'The thickness may vary only in a round region or a round plate, with the distance from its centre. Use "auto".';

const varies = (section?: Section): boolean => section?.type === 'solid' && constantValue(section.thickness) === null;

export function findFeatures(model: Model): Landmark[] {
  const { outline, holes = [], regions = [], supports = [], loads = [], foundation } = model;
  const features: Landmark[] = [];
  const near = 1e-6 * plateSize(model);
  const around = (centre: Point): Landmark | undefined => features.find((own) => distance(own.centre, centre) <= near);
  const add = (centre: Point, core: Partial<Landmark> = {}): Landmark =>
    features[features.push({ centre, coreRadius: 0, drops: [], forces: [], ...core }) - 1];
  supports.forEach((support, column) => {
    if (support.type === 'column') add(support.at, { column, coreRadius: support.radius });
  });
  holes.forEach((loop, hole) => {
    const unevenly = loads.some(
      (load) =>
        load.type === 'edge' &&
        loop.type === 'circle' &&
        load.edge === loop.id &&
        [load.force, load.moment].some((field) => constantValue(field ?? 0) === null),
    );
    if (loop.type === 'circle' && !unevenly) add(loop.center, { hole, coreRadius: loop.radius });
  });
  const parts = [{ loop: outline, section: model.section, foundation }, ...regions];
  parts.forEach(({ loop, section, foundation: own }, index) => {
    const changing = varies(section);
    if (changing && (own?.winkler || own?.pasternak))
      throw refusal('It does not take a varying thickness on a foundation.');
    if (changing && loop.type !== 'circle') throw refusal(NOT_RADIAL);
    if (loop.type !== 'circle' || !section || (!changing && (index === 0 || own))) return;
    const feature = around(loop.center) ?? (changing ? add(loop.center) : undefined);
    feature?.drops.push({ region: index - 1, radius: loop.radius, varies: changing });
    feature?.drops.sort((a, b) => a.radius - b.radius);
  });
  loads.forEach((load, index) => {
    if (load.type === 'point') around(load.at)?.forces.push(index);
  });
  return features;
}

/** Leaves the feature's outermost part to the ordinary mesh, where its own element has no room. */
export function withoutOutermost(features: Landmark[], crowded: Landmark): Landmark[] {
  const { column, hole, drops, centre } = crowded;
  const outermost = drops.at(-1);
  if (outermost?.varies || (!outermost && column !== undefined)) {
    const name = outermost ? 'varying thickness around' : 'column at';
    throw refusal(
      `The ${name} ${describePoint(centre)} needs an element to itself, clear of edges, other supports, regions and concentrated loads. Move them apart, or use "auto".`,
    );
  }
  const kept = drops.slice(0, -1);
  const remains = outermost && (kept.length > 0 || column !== undefined || hole !== undefined);
  return features.flatMap((own) => (own !== crowded ? [own] : remains ? [{ ...own, drops: kept }] : []));
}
