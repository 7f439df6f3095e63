/** How far triangles may stretch along a narrow gap or into a sharp wedge. The limits are empirical. */
import { curvatureAt } from '../curves';
import type { SegmentEdge } from '../domain-types';
import { clamp, cross, distance, dot, minus, times } from '../plane';
import type { Draft } from './draft';
import { next, previous } from './triangulation';

/** A link may always be this many times as long as the gap beside it. */
const STRETCH = 3;

/** Along a gap that hardly changes, it may be this long however narrow the gap is. */
const LONG_GAP_LINK = 1 / 128;

/** Links face each other across a gap if the slope between them is less. */
const STEEPEST = 0.6;

/**
 * Whether the link along `edge` is short enough for the gap between it and a link opposite, so that dividing it to
 * improve a triangle whose shortest side is `detail` would only fill the gap with triangles.
 */
export function linesGap(draft: Draft, edge: number, detail: number): boolean {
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
    const gaps = [near, far].map((reach) => cross(axis, start) + slope * (reach - dot(start, axis)));
    const gap = (gaps[0] + gaps[1]) / 2;
    if (gap <= 0 || detail < 0.4 * Math.min(gaps[0], gaps[1])) return false;
    if (length <= STRETCH * gap) return true;

    // No triangle in a wedge can be better than the one at its tip, so links there double in length.
    const [own, other] = [domain.segments[link.segment], domain.segments[opposite.segment]];
    const tips = [own.from, own.to].filter((node) => node === other.from || node === other.to);
    const reaches = tips.map((node) => Math.min(distance(mesh.points[node], from), distance(mesh.points[node], to)));
    if (own !== other && reaches.some((reach) => reach === 0 || length <= 1.1 * reach)) return true;

    const steady = Math.min(gap / Math.abs(slope), Math.sqrt(gap / Math.abs(bend(link) - bend(opposite))));
    return length <= Math.min(LONG_GAP_LINK, steady / 2);
  });
}
