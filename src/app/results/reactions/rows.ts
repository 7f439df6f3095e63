/** The words and the drawing for a plate's reactions. */

import { isHeldHole } from '../../../engine/post/held-holes';
import type { EdgeReaction, Reactions } from '../../../engine/post/reaction-types';
import type { EdgeReference } from '../../../geometry/domain-types';
import { minus, norm, times } from '../../../geometry/plane';
import type { Model, Point } from '../../../model/types';
import type { Diagram } from '../overlay/overlays';

export type ReactionKind = 'force' | 'moment';

export interface ReactionRow {
  label: string;
  /** `null` where it does not converge. */
  value: number | null;
  edges: EdgeReference[];
  /** Of a force, in N. */
  margin?: number;
}

const sameEdge = (a: EdgeReference, b: EdgeReference): boolean => a.loop === b.loop && a.edge === b.edge;

/** All of `edges` lie on one loop. */
export function nameEdges({ outline, holes = [] }: Model, edges: EdgeReference[]): string {
  const { loop } = edges[0];
  const own = [outline, ...holes][loop];
  if (own?.type !== 'path' || edges.length === own.edges.length) return loop === 0 ? 'Outline' : `Hole ${loop}`;
  const numbers = edges.map(({ edge }) => edge + 1).join(' + ');
  const plural = edges.length > 1 ? 's' : '';
  return loop === 0 ? `Edge${plural} ${numbers}` : `Hole ${loop}, edge${plural} ${numbers}`;
}

export function reactionRows(model: Model, reactions: Reactions, kind: ReactionKind): ReactionRow[] {
  if (kind === 'force') {
    return reactions.totals.map(({ force, ...total }) => ({
      ...total,
      label: nameEdges(model, total.edges),
      value: force,
    }));
  }
  // Around a held hole Mn turns with the edge, so its sum is no moment that anything carries.
  const held = reactions.edges.filter(({ holds, loop }) => holds.moment && !isHeldHole(model, loop));
  return held.map((edge) => ({ label: nameEdges(model, [edge]), value: edge.moment, edges: [edge] }));
}

export function largestOf(edges: EdgeReaction[], kind: ReactionKind): number {
  return edges
    .flatMap(({ samples }) => samples)
    .reduce((most, sample) => Math.max(most, Math.abs(sample[kind]) || 0), 0);
}

export function supportLabel({ at, index }: { at: Point; index?: number }, label: string): Diagram['labels'][number] {
  return { at, side: [0, -1], share: 0, label, dot: true, support: index };
}

interface Labelled {
  rows: (ReactionRow & { text: string })[];
  points: { at: Point; text: string }[];
}

/** Labels of concentrated forces stand off from `centre`. */
export function diagramOf(
  reactions: Reactions,
  kind: ReactionKind,
  { rows, points }: Labelled,
  centre: Point,
): Diagram {
  const edges = reactions.edges.filter(({ holds }) => holds[kind]);
  const largest = largestOf(edges, kind) || 1;
  const bands = edges.map(({ samples }) => samples.map((sample) => ({ ...sample, share: sample[kind] / largest })));
  const totals = rows.flatMap(({ edges: members, label, text }) => {
    const own = bands.filter((_, index) => members.some((member) => sameEdge(member, edges[index])));
    const longest = own.reduce((most, band) => (band.length > most.length ? band : most), []);
    const middle = longest[longest.length >> 1];
    if (!middle) return [];
    const shared = members.length > 1 ? `${label}: ` : '';
    return [{ at: middle.at, side: middle.normal, share: middle.share || 0, label: shared + text }];
  });
  const forces = points.map(({ at, text }) => {
    const away = minus(at, centre);
    const side: Point = norm(away) > 0 ? times(away, 1 / norm(away)) : [0, -1];
    return { at, side, share: 0, label: text, dot: true };
  });
  return { bands, labels: [...totals, ...forces] };
}
