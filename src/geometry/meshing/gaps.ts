/** How far triangles may stretch along a narrow gap or into a sharp wedge. The limits are empirical. */
import type { Point } from '../../model/types';
import { curvatureAt } from '../curves';
import type { SegmentEdge } from '../domain-types';
import { clamp, cross, distance, dot, minus, times } from '../plane';
import type { Draft } from './draft';
import { NONE, next, previous } from './triangulation';

/** A link may always be this many times as long as the gap beside it. */
const STRETCH = 3;

/** Or this many between two straight creases, along which nothing changes fast. */
const GROOVE_STRETCH = 12;

/** Along a gap that hardly changes, it may be this long however narrow the gap is. */
const LONG_GAP_LINK = 1 / 128;

/** Links face each other across a gap if the slope between them is less. */
const STEEPEST = 0.6;

/** A tip triangle ends a horn if it is narrower than this, and than the next against its length. */
const HORN_WIDTH = 1e-5;
const HORN_SLOPE = 0.005;

/**
 * Whether the link along `edge` is short enough for the gap between it and a link opposite, so that dividing it to
 * improve a triangle whose shortest side is `detail` would only fill the gap with triangles.
 */
export function linesGap(draft: Draft, edge: number, detail: [Point, Point]): boolean {
  const { mesh, domain } = draft;
  const link = draft.linkOf(edge);
  const [from, to] = [mesh.start(edge), mesh.start(next(edge))];
  const length = distance(from, to);
  const axis = times(minus(to, from), 1 / length);
  const bend = (side: SegmentEdge): number =>
    curvatureAt(draft.curveOf(side), (side.t0 + side.t1) / 2) *
    Math.sign(dot(axis, minus(mesh.points[side.to], mesh.points[side.from])));

  return draft.linksAt[mesh.origin[previous(edge)]].some((index) => {
    const opposite = draft.links[index];
    const [start, end] = [minus(mesh.points[opposite.from], from), minus(mesh.points[opposite.to], from)];
    const [near, far] = [clamp(dot(start, axis), 0, length), clamp(dot(end, axis), 0, length)];
    const slope = cross(axis, minus(end, start)) / dot(axis, minus(end, start));
    if (Math.abs(far - near) < 0.3 * length || Math.abs(slope) > STEEPEST) return false;
    const gapAt = (reach: number): number => cross(axis, start) + slope * (reach - dot(start, axis));
    const gap = gapAt((near + far) / 2);
    const beside = clamp(dot(minus(detail[0], from), axis), Math.min(near, far), Math.max(near, far));
    if (gap <= 0 || distance(...detail) < 0.4 * gapAt(beside)) return false;
    const [own, other] = [domain.segments[link.segment], domain.segments[opposite.segment]];
    const groove =
      [own, other].every(({ crease, curve }) => crease && curve.straight) && Math.abs(slope) * length < gap / 4;
    if (length <= (groove ? GROOVE_STRETCH : STRETCH) * gap) return true;

    // No triangle in a wedge can be better than the one at its tip, so links there double in length.
    const tips = [own.from, own.to].filter((node) => node === other.from || node === other.to);
    const reaches = tips.map((node) => Math.min(distance(mesh.points[node], from), distance(mesh.points[node], to)));
    if (own !== other && reaches.some((reach) => reach === 0 || length <= 1.1 * reach)) return true;

    const steady = Math.min(gap / Math.abs(slope), Math.sqrt(gap / Math.abs(bend(link) - bend(opposite))));
    return length <= Math.min(LONG_GAP_LINK, steady / 2);
  });
}

/**
 * Whether the link along `edge` is a side of the tip triangle of a slender, curved horn. The links behind such a tip
 * must be far shorter than it to stay unfolded, so halving it to match them would only repeat the contrast.
 */
export function endsHorn(draft: Draft, edge: number): boolean {
  const { mesh } = draft;
  const length = (side: number): number => distance(mesh.start(side), mesh.start(next(side)));
  const meets = (partner: number, base: number): boolean =>
    mesh.link[partner] !== NONE &&
    draft.isCurved(partner) &&
    length(base) < Math.min(HORN_WIDTH, HORN_SLOPE * length(edge));
  return (
    draft.isCurved(edge) &&
    [edge, mesh.twin[edge]].some(
      (side) => side !== NONE && (meets(next(side), previous(side)) || meets(previous(side), next(side))),
    )
  );
}
