/** What the sketch needs of a loop on every pointer move, worked out once. Edits share the loops that they leave alone. */
import type { Curve } from '../../geometry/domain-types';
import { loopArea, loopCurves } from '../../geometry/loops';
import { extremePoints } from '../../geometry/measures';
import { type Box, boxAround, joinBoxes } from '../../geometry/plane';
import type { Loop } from '../../model/types';
import { type Camera, toModel } from './camera';

export interface EdgeView {
  curve: Curve;
  box: Box;
}

export interface LoopView {
  edges: EdgeView[];
  anticlockwise: boolean;
  box: Box;
}

const views = new WeakMap<Loop, LoopView>();

/** Not for a draft, which changes in place. */
export function loopView(loop: Loop): LoopView {
  let view = views.get(loop);
  if (!view) {
    const edges = loopCurves(loop).map((curve) => ({ curve, box: boxAround(extremePoints(curve)) }));
    view = { edges, box: joinBoxes(edges), anticlockwise: loopArea(loop) > 0 };
    views.set(loop, view);
  }
  return view;
}

export function extent({ left, right, bottom, top }: Box): number {
  return Math.hypot(right - left, top - bottom);
}

/** What is on screen, with room for the symbols of what is just off it. */
export function visibleBox(camera: Camera): Box {
  return boxAround([toModel(camera, [0, 0]), toModel(camera, [camera.width, camera.height])], 20 * camera.pixel);
}

/** A hole this small on screen is picked and dragged as a whole. */
export function isSpeck(loop: Loop, pixel: number): boolean {
  return extent(loopView(loop).box) < 36 * pixel;
}

/** 1 where the plate lies to the left of the loop's direction, so that the outside is to its right; else −1. */
export function outerSide(loop: Loop, index: number): number {
  return loopView(loop).anticlockwise === (index === 0) ? 1 : -1;
}
