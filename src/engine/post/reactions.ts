/** The reactions along the edges of a plate, with their totals. Forces are positive against the load. */

import { sum } from 'es-toolkit';
import { unitTangent } from '../../geometry/curves';
import { buildDomain } from '../../geometry/domain';
import type { Domain, Segment } from '../../geometry/domain-types';
import { closestOnCurve, fromUnit, toUnit } from '../../geometry/loops';
import { distance, distanceToChord, dot } from '../../geometry/plane';
import type { Model, Point } from '../../model/types';
import { plateEdges } from '../mechanics/edge-conditions';
import { loadTerms, termsOf } from '../problem/terms/table';
import type { SingularPoint, Solution } from '../solution';
import { isRigid, jointForce } from './edge-joints';
import { type Loaded, type PanelledEdge, panelEdge } from './edge-panels';
import { envelopeStates } from './envelope';
import { factoredLoads } from './factored-loads';
import { landmarks } from './plan';
import { balanceShares, type Carried, LEAST_DOUBT } from './reaction-balance';
import type { CornerForce, EdgeReaction, EdgeTotal, Reactions } from './reaction-types';
import { loadingAt } from './shown';

/** Of the arc around a singular corner, in unit coordinates. Nearer in, the shears are too rough to integrate. */
const ZONE_RADIUS = 0.06;
const SAME_POINT = 1e-6;

interface Piece extends PanelledEdge {
  segment: Segment;
  reaction: EdgeReaction;
}

/** Keeps the arc around a node clear of every other node, of point forces, and of edges that do not end there. */
function zoneRadius({ nodes, segments, frame }: Domain, node: number, forces: Point[]): number {
  const { at } = nodes[node];
  const gaps = [
    ...forces.map((force) => distance(toUnit(frame, force), at)).filter((gap) => gap > SAME_POINT),
    ...nodes.flatMap((other, index) => (index === node ? [] : [distance(other.at, at)])),
    ...segments.flatMap(({ from, to, curve }) =>
      from === node || to === node ? [] : [distance(curve.point(closestOnCurve(curve, at).t), at)],
    ),
  ];
  return gaps.reduce((least, gap) => Math.min(least, gap / 4), ZONE_RADIUS);
}

function loadsOnEdges({ loads, frame }: Loaded, pieces: Piece[]): CornerForce[] {
  return loads.flatMap(({ point, force }) => {
    if (!point || force === undefined) return [];
    const at = toUnit(frame, point);
    const under = ({ segment: { curve } }: Piece): boolean =>
      distance(curve.point(closestOnCurve(curve, at).t), at) < SAME_POINT / 10;
    const bearer = pieces.filter(isRigid).find(under);
    return bearer ? [{ loop: bearer.reaction.loop, at: point, force }] : [];
  });
}

function hasFoundation({ foundation, regions = [] }: Model): boolean {
  return [foundation, ...regions.map((region) => region.foundation)].some((bed) => bed?.winkler || bed?.cubic);
}

function isOnWall(model: Model, at: Point, size: number): boolean {
  return termsOf(model).some(
    ({ line, bearing }) => line && bearing && distanceToChord(line.from, line.to, at) < SAME_POINT * size,
  );
}

function describePiece({ panels, reaction }: Piece, ends: (SingularPoint | undefined)[], rigid: boolean): void {
  panels.forEach(({ at, normal, length, force, moment }, i) => {
    const touched = i === 0 ? ends[0] : i === panels.length - 1 ? ends[1] : undefined;
    const unbounded = touched?.moments === 'unbounded' && reaction.holds.moment;
    reaction.samples.push({
      at,
      normal,
      force: touched && rigid ? Number.NaN : force / length,
      moment: touched ? Number.NaN : moment / length,
    });
    reaction.moment = unbounded || reaction.moment === null ? null : reaction.moment + moment;
  });
}

function withheld(scale: number): Reactions {
  const nothing = { edges: [], totals: [], corners: [], wholeLoops: [], unbounded: [], foundation: null };
  return { ...nothing, scale, error: 0, momentError: 0, balanced: false };
}

/** The totals are checked against what the method found for this state by virtual work. */
export function edgeReactions(solution: Solution, index: number, wholeLoops: number[] = []): Reactions {
  // Where a method gives no reaction, the edges' shares must still add up to the load.
  const { load, reaction = load, loopReactions, supports } = loadingAt(solution.result, index) ?? solution.result;
  const carried: Carried = { reaction, loopReactions, supports };
  const { model } = solution;
  // A shell's edges also carry it by membrane force, which the shears leave out.
  if (model.surface !== undefined) return withheld(Math.abs(carried.reaction ?? 0));
  const rough = solution.singularPoints.filter(({ shears, moments }) => [shears, moments].includes('unbounded'));
  const domain = buildDomain({
    outline: model.outline,
    holes: model.holes ?? [],
    edgeKey: ({ edge }) => `${edge}`,
    points: rough.map(({ at }) => ({ at, path: 'singular point' })),
    lines: [],
    areas: [],
  });
  const { frame } = domain;
  const loaded = {
    solution,
    state: solution.states[index],
    loads: loadTerms({ loads: factoredLoads(solution, index) }),
    frame,
  };
  const singularAt = new Map(domain.pointNodes.map((node, i) => [node, rough[i]]));
  const radii = new Map(domain.pointNodes.map((node) => [node, zoneRadius(domain, node, landmarks(model))]));
  const properties = plateEdges(model);
  const byEdge = new Map<string, EdgeReaction>();
  const pieces = domain.segments.flatMap((segment): Piece[] => {
    if (!segment.boundary) return [];
    const { loop, edge } = segment.boundary;
    const ends: [number?, number?] = [radii.get(segment.from), radii.get(segment.to)];
    const panelled = panelEdge(loaded, segment.curve, properties[loop][edge], ends);
    const holds = { force: panelled.condition.translation > 0, moment: panelled.condition.rotation > 0 };
    const reaction = byEdge.get(`${loop}.${edge}`) ?? { loop, edge, holds, samples: [], moment: 0 };
    byEdge.set(`${loop}.${edge}`, reaction);
    const piece = { ...panelled, segment, reaction };
    describePiece(piece, [singularAt.get(segment.from), singularAt.get(segment.to)], isRigid(piece));
    return [piece];
  });

  const startingAt = new Map(pieces.map((piece) => [piece.segment.from, piece]));
  const joints = pieces.flatMap((before) => {
    const node = before.segment.to;
    const after = startingAt.get(node) as Piece;
    if (!isRigid(before) && !isRigid(after)) return [];
    const joint = { at: fromUnit(frame, domain.nodes[node].at), before, after, singular: singularAt.get(node) };
    return [{ ...joint, ...jointForce(loaded, joint) }];
  });

  const edges = [...byEdge.values()].sort((a, b) => a.loop - b.loop || a.edge - b.edge);
  const totalOf = new Map(edges.map((own): [EdgeReaction, EdgeTotal] => [own, { edges: [own], force: 0, margin: 0 }]));
  const total = ({ reaction }: Piece): EdgeTotal => totalOf.get(reaction) as EdgeTotal;
  for (const piece of pieces) total(piece).force += sum(piece.panels.map(({ force }) => force));
  const atSupports = (carried.supports ?? []).map(({ force }) => force);
  const spread = pieces.flatMap(({ panels }) => panels.slice(1, -1).map(({ force }) => force));
  const corners = loadsOnEdges(loaded, pieces);
  const sizes = [...spread, ...atSupports, ...corners.map(({ force }) => force)].map(Math.abs);
  const scale = Math.max(sum(sizes), Math.abs(carried.reaction ?? 0));

  for (const { at, before, after, singular, force, concentrated } of joints) {
    const straight = dot(unitTangent(before.segment.curve, 1), unitTangent(after.segment.curve, 0)) > 1 - 1e-9;
    const [first, second] = [before, after].map((piece, i) => total(isRigid(piece) ? piece : [after, before][i]));
    if (concentrated && !straight) {
      // A clamped edge allows no twist, so a jump beside one is only error.
      const clamped = [before, after].some((piece) => isRigid(piece) && piece.condition.rotation === Infinity);
      if (!clamped && Math.abs(force) > LEAST_DOUBT * scale) {
        corners.push({ loop: before.reaction.loop, at, force });
        continue;
      }
    }
    first.force += force / 2;
    second.force += force / 2;
    // How a singular corner's force divides between two edges converges very slowly, if at all.
    if (first === second || !singular) continue;
    const joined = { ...first, edges: [...first.edges, ...second.edges], force: first.force + second.force };
    for (const own of edges) if (joined.edges.includes(own)) totalOf.set(own, joined);
  }

  const totals = [...new Set(edges.filter(({ holds }) => holds.force).map((own) => totalOf.get(own) as EdgeTotal))];
  for (const own of totals)
    own.edges = edges.filter((edge) => own.edges.includes(edge)).map(({ loop, edge }) => ({ loop, edge }));
  // The zone where a wall meets an edge takes in a piece of the wall, which the wall's own force counts already.
  const junctions = joints
    .filter(({ at, singular }) => singular && isOnWall(model, at, frame.size))
    .map(({ before, after, force }) => ({ total: total(isRigid(before) ? before : after), force }));
  const rigid = new Set(pieces.filter(isRigid).map(total));
  const fieldErrors = solution.fieldErrors?.(index);
  const shares = balanceShares(
    { totals, corners, rigid, junctions, scale },
    { carried, bedded: hasFoundation(model), error: solution.result.error ?? 0, fieldErrors, wholeLoops },
  );
  return {
    ...shares,
    edges: edges.filter(({ holds }) => holds.force || holds.moment),
    unbounded: joints.flatMap(({ at, singular }) => (singular ? [at] : [])),
    momentError: Math.max(LEAST_DOUBT, fieldErrors?.moments ?? shares.error),
  };
}

/** One for each loading that the envelope spans. */
export function envelopeReactions(solution: Solution): Reactions[] {
  const states = envelopeStates(solution.result);
  const each = states.map((state) => edgeReactions(solution, state));
  // Every loading must list the same edges together.
  const whole = [...new Set(each.flatMap(({ wholeLoops }) => wholeLoops))];
  return each.map((own, k) =>
    own.wholeLoops.length === whole.length ? own : edgeReactions(solution, states[k], whole),
  );
}
