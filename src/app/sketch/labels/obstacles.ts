/** The lines, symbols and hatching of the sketch, which labels keep clear of. */

import type { Curve } from '../../../geometry/domain-types';
import { boxesMeet, distance, minus } from '../../../geometry/plane';
import type { Item, ItemType } from '../../../model/items';
import { footprintOf, typeOf } from '../../../model/items';
import type { Loop, Model, Point } from '../../../model/types';
import { curveOf, edgesOf, loopCentre, loopsOf, stepped } from '../../edits/loops';
import { EDGE_LOAD_INSET, loadedEdge } from '../../placed/edge-ids';
import { allItems } from '../../placed/items';
import { markOf, VIEWS } from '../../placed/table';
import { type Camera, toScreen } from '../camera';
import { inPlaneMarks } from '../layers/InPlane';
import { extent, isSpeck, loopView, outerSide, visibleBox } from '../loop-view';
import { beside } from '../paths';
import { COST, Room, upright } from './room';

/** In pixels. */
const SUPPORT_DEPTH = 11;
const PIECE = 24;
const MOST_PIECES = 48;

export function roomOf(model: Model, camera: Camera): Room {
  const room = new Room([camera.width, camera.height]);
  const visible = visibleBox(camera);

  function square(at: Point, size: Point, offset: Point = [0, 0]): void {
    room.take({ at: stepped(toScreen(camera, at), offset), turn: 0, size }, COST.symbol);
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

  function symbol(type: ItemType, item: Item): void {
    const [footprint, view, { size, offset }] = [footprintOf(item), VIEWS[type], markOf(type, item)];
    const [head = [0, 0], surround] = [view.head?.(item), view.surround?.(item)];
    if (surround) rim(surround);
    if (footprint.form === 'point') {
      square(footprint.at, size.map((least, axis) => Math.max(head[axis] / camera.pixel, least)) as Point, offset);
    } else if (footprint.form === 'line') {
      band(curveOf({ from: footprint.from }, footprint.to), size[1], 0, COST.symbol);
    } else if (footprint.form === 'area') {
      rim(footprint.loop);
      if (view.mark) square(loopCentre(footprint.loop), size);
    } else if (footprint.form === 'edge') {
      const edge = loadedEdge(model, footprint.id);
      if (edge) band(edge.curve, size[1], edge.inward * EDGE_LOAD_INSET, COST.symbol);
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
  for (const { target, item } of allItems(model)) symbol(typeOf(target.kind, item), item);
  for (const mark of inPlaneMarks(model, camera)) room.take(mark, COST.label);
  return room;
}
