/** The words and the drawing for a plate's reactions. */

import { sumBy } from 'es-toolkit';
import { isHeldHole } from '../../../engine/post/held-holes';
import type { EdgeReaction, Reactions } from '../../../engine/post/reaction-types';
import { type Finding, sizeOf } from '../../../engine/table';
import { nameEdges } from '../../../engine/tables/edges';
import type { EdgeReference } from '../../../geometry/domain-types';
import { minus, norm, times } from '../../../geometry/plane';
import { type Style, writeAmount } from '../../../io/table-text';
import type { Model, Point } from '../../../model/types';
import type { Answer } from '../../store/results';
import type { Diagram } from '../overlay/overlays';
import { writeApart } from '../parts/style';
import { type Carried, carriedRows } from './supports';

export type ReactionKind = 'force' | 'moment';

export type EdgeRow = Finding & { edges: EdgeReference[] };

const sameEdge = (a: EdgeReference, b: EdgeReference): boolean => a.loop === b.loop && a.edge === b.edge;

/** What each edge carries, or several that share a total. None where they miss the load by too much. */
export function edgeRows(model: Model, reactions: Reactions, kind: ReactionKind): EdgeRow[] {
  const { balanced, totals, scale, error, momentError } = reactions;
  if (!balanced) return [];
  if (kind === 'force') {
    return totals.map(({ edges, force: value, margin }) => {
      const accuracy = { error: margin ? margin / scale : error, scale };
      return { edges, label: nameEdges(model, edges), value, dimension: 'force', ...accuracy };
    });
  }
  // Around a held hole Mn turns with the edge, so its sum is no moment that anything carries.
  const held = reactions.edges.filter(({ holds, loop }) => holds.moment && !isHeldHole(model, loop));
  const accuracy = { error: momentError, scale: sumBy(held, ({ moment }) => Math.abs(moment ?? 0)) };
  return held.map((edge) => {
    const value = edge.moment ?? 'singular';
    return { edges: [edge], label: nameEdges(model, [edge]), value, dimension: 'couple', ...accuracy };
  });
}

export function largestOf(edges: EdgeReaction[], kind: ReactionKind): number {
  return sizeOf(edges.flatMap(({ samples }) => samples.map((sample) => sample[kind])));
}

export function supportLabel({ at, support }: Carried, label: string): Diagram['labels'][number] {
  return { at, side: [0, -1], share: 0, label, dot: true, support };
}

/** `rows` label the edges. Labels of concentrated forces stand off from the plate's centre. */
export function diagramOf(
  answer: Answer,
  reactions: Reactions,
  kind: ReactionKind,
  rows: EdgeRow[],
  style: Style,
): Diagram {
  const { balanced, corners, error, scale } = reactions;
  const edges = reactions.edges.filter(({ holds }) => holds[kind]);
  const largest = largestOf(edges, kind) || 1;
  const bands = edges.map(({ samples }) => samples.map((sample) => ({ ...sample, share: sample[kind] / largest })));
  const totals = rows.flatMap((row) => {
    const { edges: members, label, value } = row;
    const own = bands.filter((_, index) => members.some((member) => sameEdge(member, edges[index])));
    const longest = own.reduce((most, band) => (band.length > most.length ? band : most), []);
    const middle = longest[longest.length >> 1];
    if (!middle || typeof value === 'string') return [];
    const shared = members.length > 1 ? `${label}: ` : '';
    return [{ at: middle.at, side: middle.normal, share: middle.share || 0, label: shared + writeAmount(row, style) }];
  });
  const forces = (balanced && kind === 'force' ? corners : []).map(({ at, force: value }) => {
    const away = minus(at, answer.surface.frame.centre);
    const side: Point = norm(away) > 0 ? times(away, 1 / norm(away)) : [0, -1];
    return { at, side, share: 0, label: writeAmount({ value, dimension: 'force', error, scale }, style), dot: true };
  });
  const carried = carriedRows(answer).flatMap((row) => {
    const [Mx, My] = row.moments;
    if (kind === 'force') return row.support === undefined ? [] : supportLabel(row, writeAmount(row.force, style));
    return Mx ? supportLabel(row, `${writeApart(Mx, style).value}, ${writeAmount(My, style)}`) : [];
  });
  return { bands, labels: [...totals, ...forces, ...carried] };
}
