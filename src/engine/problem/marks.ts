/** What the terms of a model place on its plate, all of which must reach the plate. */
import { buildDomain, type DomainInput } from '../../geometry/domain';
import type { Domain } from '../../geometry/domain-types';
import { loopBounds } from '../../geometry/loops';
import { PlateError } from '../../model/failure';
import { describePoint } from '../../model/format';
import type { Loop, PlateModel, Point } from '../../model/types';
import { termsOf } from './terms/table';
import type { Term } from './terms/term';

export interface MarkedArea {
  term: Term;
  kind: 'region' | 'patch' | 'head' | 'disc';
  loop: Loop;
  path: string;
}

export interface Marks {
  points: (DomainInput['points'][number] & { term: Term })[];
  lines: (DomainInput['lines'][number] & { term: Term })[];
  areas: MarkedArea[];
}

export function marksOf(terms: Term[]): Marks {
  return {
    points: terms.flatMap((term) => (term.point ? { term, at: term.point, path: `${term.path}.at` } : [])),
    lines: terms.flatMap((term) => (term.line ? { term, ...term.line, path: term.path } : [])),
    areas: terms.flatMap((term) => (term.area ? { term, ...term.area } : [])),
  };
}

function missError({ kind, term, path, loop }: MarkedArea): PlateError {
  const { min, max } = loopBounds(loop);
  const at: Point = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2];
  if (kind === 'head') {
    const message = `The head of ${path}, at ${describePoint(at)}, misses the plate. Move the column under it.`;
    return new PlateError('invalid-geometry', message, { path: `${path}.at`, at });
  }
  const noun = kind === 'region' ? 'region' : 'loaded patch';
  const message = `The ${noun} ${term.path}, around ${describePoint(at)}, misses the plate. Move it onto the plate, or remove it.`;
  return new PlateError('invalid-model', message, { path, at });
}

/** The domain with the areas clipped to the plate. Like a point or a line, one that covers none of it is refused. */
export function markedDomain(
  { outline, holes = [] }: PlateModel,
  marks: Marks & Pick<DomainInput, 'creases'>,
  edgeKey: DomainInput['edgeKey'],
): Domain {
  const domain = buildDomain({ outline, holes, edgeKey, ...marks });
  const present = new Set(domain.segments.flatMap(({ leftAreas, rightAreas }) => [...leftAreas, ...rightAreas]));
  const missed = marks.areas.filter((_, area) => !present.has(area));
  // A drop panel misses the plate only with its column, which is the thing to move.
  if (missed.length > 0) throw missError(missed.find(({ kind }) => kind === 'head') ?? missed[0]);
  return domain;
}

/** For a method that builds no such domain. */
export function requireMarksOnPlate(model: PlateModel): void {
  const marks = marksOf(termsOf(model));
  if (Object.values(marks).some((list) => list.length > 0)) markedDomain(model, marks, ({ edge }) => `${edge}`);
}
