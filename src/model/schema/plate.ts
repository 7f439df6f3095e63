import * as z from 'zod/mini';
import { listChoices, nearestName, quote } from '../nearest';
import type { ColumnSupport, Load, Loop, PlateModel, Point, Support } from '../types';
import { analysis, foundation, method, tolerance, version } from './common';
import { loadCaseProblem } from './load-cases';
import { loop } from './loop';
import {
  choice,
  field,
  finite,
  lengths,
  list,
  notNegative,
  type Problem,
  point,
  positive,
  record,
  rule,
  type Schema,
  stiffness,
  text,
  timeFactor,
  variants,
} from './parts';
import { readingsProblem } from './readings';
import { section } from './section';

function lineProblem({ from, to }: { from: Point; to: Point }): Problem | undefined {
  if (from[0] !== to[0] || from[1] !== to[1]) return undefined;
  return { key: 'to', message: 'is the same point as "from", so the line has no length: move one end' };
}

function headProblem({ radius, size }: ColumnSupport): Problem | undefined {
  if ((radius === undefined) !== (size === undefined)) return undefined;
  const has = size ? 'both a radius and a size' : 'neither a radius nor a size';
  return { message: `has ${has}: give "radius" for a round head or "size" for a rectangular one` };
}

const spring = z.optional(notNegative);

const support: Schema<Support> = variants(
  record({ type: z.literal('point'), at: point, stiffness: spring }),
  record({ type: z.literal('line'), from: point, to: point, stiffness: spring }).check(rule(lineProblem)),
  record({
    type: z.literal('column'),
    at: point,
    radius: z.optional(positive),
    size: z.optional(lengths),
    axial: stiffness,
    bending: z.optional(stiffness),
  }).check(rule(headProblem)),
);

const common = { time: z.optional(timeFactor), case: z.optional(text) };
const optionalField = z.optional(field);

const load: Schema<Load> = variants(
  record({ type: z.literal('pressure'), value: field, over: z.optional(loop), ...common }),
  record({ type: z.literal('point'), at: point, value: finite, ...common }),
  record({ type: z.literal('line'), from: point, to: point, value: field, ...common }).check(rule(lineProblem)),
  record({
    type: z.literal('edge'),
    edge: text,
    force: optionalField,
    moment: optionalField,
    normal: optionalField,
    tangential: optionalField,
    ...common,
  }),
  record({ type: z.literal('self-weight'), gravity: z.optional(finite), ...common }),
);

function countEdgeIds(loops: Loop[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { id } of loops.flatMap((each): { id?: string }[] => (each.type === 'path' ? each.edges : [each]))) {
    if (id !== undefined) counts.set(id, (counts.get(id) ?? 0) + 1);
  }
  return counts;
}

function edgeLoadProblem({ outline, holes = [], loads = [] }: PlateModel): Problem | undefined {
  const counts = countEdgeIds([outline, ...holes]);
  for (const [index, each] of loads.entries()) {
    if (each.type !== 'edge' || counts.get(each.edge) === 1) continue;
    const key = `loads.${index}.edge`;
    const named = `is ${quote(each.edge)}`;
    if (counts.has(each.edge)) return { key, message: `${named}, the id of several edges: give each its own id` };
    const nearest = counts.size > 0 ? [`use ${quote(nearestName(each.edge, [...counts.keys()]).name)}`] : [];
    const cure = listChoices([...nearest, 'give the loaded edge that "id"']);
    return { key, message: `${named}, but no edge of the outline or the holes has that id: ${cure}` };
  }
  return undefined;
}

export const plateSchema: Schema<PlateModel> = record({
  $schema: z.optional(text),
  version,
  kind: z.optional(z.enum(['plate'], '"plate" or "beam"')),
  name: z.optional(text),
  outline: loop,
  holes: z.optional(list(loop, 'loops')),
  section,
  regions: z.optional(
    list(record({ loop, section: z.optional(section), foundation: z.optional(foundation) }), 'regions'),
  ),
  foundation: z.optional(foundation),
  supports: z.optional(list(support, 'supports')),
  masses: z.optional(list(record({ at: point, mass: notNegative }), 'masses')),
  loads: z.optional(list(load, 'loads')),
  combinations: z.optional(
    list(
      record({ name: text, factors: z.record(z.string(), finite, 'an object such as { "dead": 1.35 }') }),
      'combinations',
    ),
  ),
  prestress: z.optional(
    record({
      Nx: optionalField,
      Ny: optionalField,
      Nxy: optionalField,
      freeEdges: z.optional(choice('released', 'loaded')),
    }),
  ),
  surface: optionalField,
  theory: z.optional(choice('auto', 'kirchhoff', 'mindlin')),
  analysis: z.optional(analysis),
  method: z.optional(method),
  tolerance: z.optional(tolerance),
  probes: z.optional(list(point, 'points')),
}).check(rule(edgeLoadProblem), rule(loadCaseProblem), rule<PlateModel>(readingsProblem));
