import { Arc } from '../../../geometry/curves';
import { closestOnCurve } from '../../../geometry/loops';
import { boxHolds, distance, distanceToChord, minus } from '../../../geometry/plane';
import { Spline } from '../../../geometry/spline';
import type { Model, Point } from '../../../model/types';
import { tidyPoint } from '../../../model/units';
import { controlsOf, curveOf, endOf, loopAt, loopsOf, mapControls, pathEdges, stepped } from '../../edits/loops';
import { bendEdge, riseThrough } from '../../edits/reshape';
import type { TargetOf } from '../../edits/target';
import { isSpeck, loopView } from '../loop-view';
import type { Pointer } from '../snap';
import { snap, snapLength } from '../snap';
import { hole, removeHole } from './hole';
import { type Grip, nearestHandle, type Part } from './part';
import { radius } from './radius';

type EdgeTarget = TargetOf<'edge'>;

/** In pixels: an arc dragged this near its chord is straight, and this near a half circle is one. */
const PULL = 6;

/** Bends a line or an arc through the pointer. */
export function bendThrough(model: Model, { loop, edge }: { loop: number; edge: number }, to: Pointer): void {
  const edges = pathEdges(model, loop);
  const [from, end] = [edges[edge].from, endOf(edges, edge)];
  const half = distance(from, end) / 2;
  if (half === 0) {
    edges[edge].curve = { type: 'arc', through: snap(to) };
    return;
  }
  const pull = to.alt ? 0 : PULL * to.pixel;
  const rise = distanceToChord(from, end, to.at) <= pull ? 0 : riseThrough(from, end, to.at);
  bendEdge(edges, edge, Math.abs(Math.abs(rise) - half) < pull ? Math.sign(rise) * half : snapLength(rise, to));
}

/** A spline gains a point where it is grabbed, and a Bézier curve takes its control points along. */
function bendingGrip(model: Model, target: EdgeTarget, grabbed: Point): Grip | undefined {
  const edges = pathEdges(model, target.loop);
  const own = edges[target.edge];
  if (!own) return undefined;
  const end = endOf(edges, target.edge);
  const curve = curveOf(own, end);
  const { t } = closestOnCurve(curve, grabbed);
  const at = curve.point(t);
  if (curve.straight || curve instanceof Arc)
    return { target, at, move: (draft, to) => bendThrough(draft, target, to) };
  if (curve instanceof Spline) {
    const points = controlsOf(own.curve);
    const index = curve.knots.findLastIndex((knot) => knot < t);
    const move = (draft: Model, to: Pointer): void => {
      const taken = points.some((point) => distance(point, at) <= to.radius);
      const nearest = points.indexOf(points.toSorted((a, b) => distance(a, at) - distance(b, at))[0]);
      const through = taken ? points.with(nearest, snap(to)) : points.toSpliced(Math.max(index, 0), 0, snap(to));
      pathEdges(draft, target.loop)[target.edge].curve = { type: 'spline', through };
    };
    return { target, at, move };
  }
  const degree = controlsOf(own.curve).length + 1;
  const share = Math.max(1 - t ** degree - (1 - t) ** degree, 0.2);
  const move = (draft: Model, to: Pointer): void =>
    mapControls(pathEdges(draft, target.loop)[target.edge].curve, (point) =>
      tidyPoint(stepped(point, minus(to.at, at), 1 / share)),
    );
  return { target, at, move };
}

/** The rim of a round hole stands for the hole when it is dragged, and any edge of a hole when it is deleted. */
export const edge: Part<EdgeTarget> = {
  cursor: 'pointer',
  find(model, pointer) {
    const handles = loopsOf(model).flatMap((each, loop) => {
      const view = loopView(each);
      if (!boxHolds(view.box, pointer.at, pointer.radius) || (loop > 0 && isSpeck(each, pointer.pixel))) return [];
      return view.edges.flatMap(({ curve, box }, index) => {
        if (!boxHolds(box, pointer.at, pointer.radius)) return [];
        const target: EdgeTarget = { kind: 'edge', loop, edge: index };
        return [{ target, at: curve.point(closestOnCurve(curve, pointer.at).t) }];
      });
    });
    return nearestHandle(handles, pointer);
  },
  grip(model, target, grabbed) {
    const { loop } = target;
    const own = loopAt(model, loop);
    if (!own || !grabbed) return undefined;
    if (own.type === 'path') return bendingGrip(model, target, grabbed.at);
    if (loop > 0) return hole.grip?.(model, { kind: 'hole', loop });
    const sizing = own.type === 'circle' ? radius.grip?.(model, { kind: 'radius', loop, axis: 0 }) : undefined;
    return sizing && { ...sizing, target, at: grabbed.at };
  },
  remove: (model, { loop }) => (loop > 0 ? removeHole(model, loop) : 'To remove an edge, delete one of its corners.'),
};
