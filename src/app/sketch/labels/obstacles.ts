/** The lines, symbols and hatching of the sketch, which labels keep clear of. */
import { dropLoop } from '../../../engine/intent/drops';
import { headSize } from '../../../engine/intent/storey';
import type { Curve } from '../../../geometry/domain-types';
import { boxesMeet, distance, minus } from '../../../geometry/plane';
import type { Loop, Model, Point } from '../../../model/types';
import { curveOf, edgesOf, loopCentre, loopsOf } from '../../edits/loops';
import { edgeCurve, findEdge } from '../../placed/edge-ids';
import { footprintOf } from '../../placed/footprint';
import { allItems, type Item } from '../../placed/items';
import { EDGE_LOAD_INSET } from '../../placed/pick';
import { type Camera, toScreen } from '../camera';
import { outerSide } from '../edge-side';
import { inPlaneMarks } from '../layers/InPlane';
import { beside } from '../layers/placed/marks';
import { extent, isSpeck, loopView, visibleBox } from '../loop-view';
import { COST, Room, upright } from './room';

/** In pixels. */
const SUPPORT_DEPTH = 11;
const PIECE = 24;
const MOST_PIECES = 48;

export function roomOf(model: Model, camera: Camera): Room {
  const room = new Room([camera.width, camera.height]);
  const visible = visibleBox(camera);

  function square(at: Point, size: Point, down = 0): void {
    const [x, y] = toScreen(camera, at);
    room.take({ at: [x, y + down], turn: 0, size }, COST.symbol);
  }

  /** A band whose middle lies `offset` to the left of the curve. */
  function band(curve: Curve, width: number, offset: number, cost: number): void {
    const pixels = Math.hypot(...curve.velocity(0.5)) / camera.pixel;
    const count = curve.straight ? 1 : Math.min(Math.ceil(pixels / PIECE) + 2, MOST_PIECES);
    for (let piece = 0; piece < count; piece++) {
      const [from, to] = [piece, piece + 1].map((end) => toScreen(camera, curve.point(end / count)));
      const length = distance(from, to);
      if (!(length > 0)) continue;
      const along = minus(to, from).map((part) => part / length) as Point;
      const at = beside({ at: [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], along }, offset);
      room.take({ at, turn: upright(along), size: [length, width] }, cost);
    }
  }

  function rim(loop: Loop): void {
    for (const { curve, box } of loopView(loop).edges) if (boxesMeet(box, visible, 0)) band(curve, 1, 0, COST.line);
  }

  function symbol(item: Item): void {
    const [footprint, type] = [footprintOf(item), 'type' in item ? item.type : undefined];
    if ('type' in item && item.type === 'column') {
      square(item.at, headSize(item).map((length) => Math.max(length / camera.pixel, 5)) as Point);
      if (item.drop) rim(dropLoop(item.at, item.drop));
    } else if (footprint.form === 'point') {
      // A point support hangs below its point.
      if (type === 'point' && !('value' in item)) square(footprint.at, [20, 28], 10);
      else square(footprint.at, [16, 16]);
    } else if (footprint.form === 'line') {
      band(curveOf({ from: footprint.from }, footprint.to), 'value' in item ? 14 : 6, 0, COST.symbol);
    } else if (footprint.form === 'area') {
      rim(footprint.loop);
      if (type === 'pressure') square(loopCentre(footprint.loop), [10, 10]);
    } else if (footprint.form === 'edge') {
      const edge = findEdge(model, footprint.id);
      const curve = edge && edgeCurve(model, edge);
      if (curve) band(curve, 14, outerSide(loopsOf(model)[edge.loop], edge.loop) * EDGE_LOAD_INSET, COST.symbol);
    }
  }

  loopsOf(model).forEach((loop, number) => {
    const view = loopView(loop);
    if (!boxesMeet(view.box, visible, 0)) return;
    const supports = edgesOf(loop).map(({ support = 'free' }) => support);
    if (isSpeck(loop, camera.pixel)) {
      const side = extent(view.box) / camera.pixel / Math.SQRT2 + 2;
      square(loopCentre(loop), [side, side]);
      return;
    }
    const outward = (-outerSide(loop, number) * SUPPORT_DEPTH) / 2;
    view.edges.forEach(({ curve, box }, edge) => {
      if (!boxesMeet(box, visible, 0)) return;
      if ((supports[edge] ?? supports[0]) === 'free') band(curve, 1, 0, COST.symbol);
      else band(curve, SUPPORT_DEPTH, outward, COST.symbol);
    });
  });
  for (const { item } of allItems(model)) symbol(item);
  for (const mark of inPlaneMarks(model, camera)) room.take(mark, COST.label);
  return room;
}
