import * as z from 'zod/mini';
import { listChoices, nearestName, quote } from '../nearest';
import type { ColumnSupport, Combination, Load, Loop, PlateModel, Point, Support } from '../types';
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

function springProblem({ axial, storey }: ColumnSupport): Problem | undefined {
  if (axial !== undefined || storey) return undefined;
  return { key: 'axial', message: 'is missing: give a stiffness or "fixed", or give the column a "storey"' };
}

function factorsProblem({ factors, rule }: Combination): Problem | undefined {
  if (factors && rule) return { message: 'has both "factors" and a "rule": remove one' };
  if (factors || rule) return undefined;
  return { key: 'factors', message: 'is missing: give an object such as { "dead": 1.35 }, or give a "rule"' };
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
    axial: z.optional(stiffness),
    bending: z.optional(stiffness),
    storey: z.optional(
      record({
        height: positive,
        E: z.optional(positive),
        farEnd: z.optional(choice('fixed', 'pinned')),
        above: z.optional(z.boolean('true or false')),
      }),
    ),
    drop: z.optional(record({ size: lengths, depth: positive })),
  }).check(rule(headProblem), rule(springProblem)),
);

const common = { time: z.optional(timeFactor), case: z.optional(text) };
const optionalField = z.optional(field);

const onDisc = { at: point, radius: z.optional(positive), ...common };

const load: Schema<Load> = variants(
  record({ type: z.literal('pressure'), value: field, over: z.optional(loop), ...common }),
  record({ type: z.literal('point'), at: point, value: finite, ...common }),
  record({ type: z.literal('moment'), value: z.tuple([finite, finite], 'two moments [mx, my]'), ...onDisc }),
  record({ type: z.literal('in-plane'), value: z.tuple([finite, finite], 'two forces [Fx, Fy]'), ...onDisc }),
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

const combination: Schema<Combination> = record({
  name: text,
  factors: z.optional(z.record(z.string(), finite, 'an object such as { "dead": 1.35 }')),
  rule: z.optional(record({ permanent: finite, variable: finite })),
}).check(rule(factorsProblem));

const vault = { rise: finite, along: z.optional(choice('x', 'y')) };

const surface = z.union(
  [
    field,
    variants(
      record({ type: z.literal('barrel'), ...vault }),
      record({ type: z.literal('dome'), rise: finite }),
      record({ type: z.literal('saddle'), ...vault }),
    ),
  ],
  'a number, an expression in x and y, or a preset such as { "type": "barrel", "rise": 1 }',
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
  combinations: z.optional(list(combination, 'combinations')),
  caseKinds: z.optional(
    z.record(z.string(), choice('permanent', 'variable'), 'an object such as { "roofing": "permanent" }'),
  ),
  prestress: z.optional(
    record({
      Nx: optionalField,
      Ny: optionalField,
      Nxy: optionalField,
      freeEdges: z.optional(choice('released', 'loaded')),
    }),
  ),
  surface: z.optional(surface),
  theory: z.optional(choice('auto', 'kirchhoff', 'mindlin')),
  analysis: z.optional(analysis),
  method: z.optional(method),
  tolerance: z.optional(tolerance),
  probes: z.optional(list(point, 'points')),
}).check(rule(edgeLoadProblem), rule(loadCaseProblem), rule<PlateModel>(readingsProblem));
