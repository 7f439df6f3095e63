import type { Point } from '../../../../model/types';
import { onPlate } from '../../../edits/strays';
import { place } from '../../../placed/create';
import type { Item, ItemKind } from '../../../placed/items';
import { landing } from '../../../placed/landing';
import { currentModel } from '../../../store/document';
import { notify } from '../../../store/notice';
import type { ToolState } from '../tool';
import { OFF_PLATE, typedPoint } from './typed-point';

/** Says so where a new load will change nothing on screen. */
export function placeAndTell(...[kind, create]: Parameters<typeof place>): void {
  place(kind, create);
  if (kind === 'load' && currentModel().analysis?.type === 'modes') {
    notify('Loads have no effect on modes. Choose Bending to see what this one does.');
  }
}

/** Tells the user if the point is off the plate. */
export function refusedOffPlate(point: Point): boolean {
  const off = !onPlate(currentModel(), point);
  if (off) notify(OFF_PLATE);
  return off;
}

/** Places on release, so that a finger can aim first. */
export function atPoint(kind: ItemKind, noun: string, create: (at: Point) => Item): ToolState {
  const aiming = (tip?: Point): ToolState => ({
    cursor: 'crosshair',
    hint: `Click where the ${noun} goes. Hold Shift to place several.`,
    draft: { points: tip && [tip] },
    entry: typedPoint((at) => {
      placeAndTell(kind, () => create(at));
      return 'done';
    }),
    move: (pointer) => aiming(landing(currentModel(), pointer)),
    up(pointer) {
      const at = landing(currentModel(), pointer);
      if (refusedOffPlate(at)) return undefined;
      placeAndTell(kind, () => create(at));
      return pointer.shift ? aiming() : 'done';
    },
  });
  return aiming();
}
