import { footprintOf, withFootprint } from '../../../model/items';
import type { Model } from '../../../model/types';
import type { HandleTarget } from '../../edits/target';
import { ownerOf } from '../../edits/target';
import { anchorOf, handlesOf, movedTo, reshaped } from '../../placed/footprint';
import { type ItemTarget, itemAt, removeItem, replaceItem } from '../../placed/items';
import { landing } from '../../placed/landing';
import { placedAt } from '../../placed/pick';
import { snap } from '../snap';
import type { Grip, Part } from './part';

function gripWhole(model: Model, target: ItemTarget): Grip | undefined {
  const item = itemAt(model, target);
  if (!item) return undefined;
  const footprint = footprintOf(item);
  const at = anchorOf(footprint);
  return (
    at && {
      target,
      at,
      move: (draft, to) => replaceItem(draft, target, withFootprint(item, movedTo(footprint, landing(model, to)))),
    }
  );
}

function gripHandle(model: Model, handle: HandleTarget): Grip | undefined {
  const target = ownerOf(handle);
  const item = itemAt(model, target);
  if (!item) return undefined;
  const footprint = footprintOf(item);
  const round = footprint.form === 'area' && footprint.loop.type !== 'path';
  const at = handlesOf(footprint)[handle.handle];
  return (
    at && {
      target,
      at,
      move(draft, to) {
        const next = reshaped(footprint, handle.handle, round ? snap(to) : landing(model, to));
        if (next) replaceItem(draft, target, withFootprint(item, next));
      },
    }
  );
}

export const item: Part<ItemTarget> = {
  cursor: 'move',
  grip: gripWhole,
  remove: (model, target) => void removeItem(model, target),
};

/** One search finds the items as well as their handles. */
export const placedHandle: Part<HandleTarget> = {
  cursor: 'crosshair',
  find: placedAt,
  grip: gripHandle,
  click: (editor, target) => editor.select(ownerOf(target)),
};
