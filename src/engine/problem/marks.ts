/** What a model places on its plate, all of which must reach the plate. */
import { buildDomain, type DomainInput } from '../../geometry/domain';
import type { Domain } from '../../geometry/domain-types';
import { loopBounds } from '../../geometry/loops';
import { describePoint, PlateError } from '../../model/failure';
import type { PlateModel, Point } from '../../model/types';
import { headLoop } from '../post/heads';
import { isDynamic, isLoaded, weighsItself } from './requirements';

/** Names an entry of one of the model's lists. */
export interface Source {
  list: 'regions' | 'supports' | 'loads' | 'masses';
  index: number;
}

export interface MarkedArea extends Source {
  kind: 'region' | 'patch' | 'head' | 'disc';
}

/** Everything that takes part in the analysis, each with the entry of the model that it comes from. */
export function collectMarks(model: PlateModel): {
  points: (Source & DomainInput['points'][number])[];
  lines: (Source & DomainInput['lines'][number])[];
  areas: (MarkedArea & DomainInput['areas'][number])[];
} {
  const marks: ReturnType<typeof collectMarks> = { points: [], lines: [], areas: [] };
  const source = (list: Source['list'], index: number, field = ''): Source & { path: string } => ({
    list,
    index,
    path: `${list}.${index}${field}`,
  });
  model.regions?.forEach(({ loop }, i) => {
    marks.areas.push({ ...source('regions', i, '.loop'), kind: 'region', loop });
  });
  model.supports?.forEach((support, i) => {
    if (support.type === 'point') marks.points.push({ ...source('supports', i, '.at'), at: support.at });
    else if (support.type === 'line')
      marks.lines.push({ ...source('supports', i), from: support.from, to: support.to });
    else marks.areas.push({ ...source('supports', i), kind: 'head', loop: headLoop(support) });
  });
  (isLoaded(model) ? model.loads : [])?.forEach((load, i) => {
    if (load.type === 'point') marks.points.push({ ...source('loads', i, '.at'), at: load.at });
    else if (load.type === 'line') marks.lines.push({ ...source('loads', i), from: load.from, to: load.to });
    else if (load.type === 'pressure' && load.over)
      marks.areas.push({ ...source('loads', i, '.over'), kind: 'patch', loop: load.over });
  });
  (isDynamic(model) || weighsItself(model) ? model.masses : [])?.forEach(({ at }, i) => {
    marks.points.push({ ...source('masses', i, '.at'), at });
  });
  return marks;
}

type Area = ReturnType<typeof collectMarks>['areas'][number];

function missError({ kind, list, index, path, loop }: Area): PlateError {
  const { min, max } = loopBounds(loop);
  const at: Point = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2];
  if (kind === 'head') {
    const message = `The head of ${path}, at ${describePoint(at)}, misses the plate. Move the column under it.`;
    return new PlateError('invalid-geometry', message, { path: `${path}.at`, at });
  }
  const noun = kind === 'region' ? 'region' : 'loaded patch';
  const message = `The ${noun} ${list}.${index}, around ${describePoint(at)}, misses the plate. Move it onto the plate, or remove it.`;
  return new PlateError('invalid-model', message, { path, at });
}

/** The domain with the areas clipped to the plate. Like a point or a line, one that covers none of it is refused. */
export function markedDomain(input: Omit<DomainInput, 'areas'> & { areas: Area[] }): Domain {
  const domain = buildDomain(input);
  const present = new Set(domain.segments.flatMap(({ leftAreas, rightAreas }) => [...leftAreas, ...rightAreas]));
  const missed = input.areas.filter((_, area) => !present.has(area));
  // A drop panel misses the plate only with its column, which is the thing to move.
  if (missed.length > 0) throw missError(missed.find(({ kind }) => kind === 'head') ?? missed[0]);
  return domain;
}

/** For a method that builds no such domain. */
export function requireMarksOnPlate(model: PlateModel): void {
  const marks = collectMarks(model);
  if (Object.values(marks).some((list) => list.length > 0))
    markedDomain({ outline: model.outline, holes: model.holes ?? [], edgeKey: ({ edge }) => `${edge}`, ...marks });
}
