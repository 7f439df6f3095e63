import type { Model } from '../../../model/types';
import { anchorOf, footprintOf, handlesOf, movedTo, reshaped, withFootprint } from '../../placed/footprint';
import { type ItemKind, type ItemTarget, itemAt, removeItem, replaceItem } from '../../placed/items';
import { landing, onGrid } from '../../placed/landing';
import { type HandleTarget, ownerOf, type PlacedTarget, placedAt } from '../../placed/pick';
import { select } from '../../store/selection';
import type { Pointer } from '../tools/tool';
import type { Grip, Part } from './part';

export type { PlacedTarget };

type Own<Kind> = Extract<PlacedTarget, { kind: Kind }>;

let last: { model: Model; pointer: Pointer; found: PlacedTarget | undefined } | undefined;

/** Every kind is asked in turn about the same pointer, and one search answers them all. */
function finder<Kind extends PlacedTarget['kind']>(kind: Kind): Part<Own<Kind>>['find'] {
  return (model, pointer) => {
    if (last?.model !== model || last.pointer !== pointer) last = { model, pointer, found: placedAt(model, pointer) };
    return last.found?.kind === kind ? (last.found as Own<Kind>) : undefined;
  };
}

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
        const next = reshaped(footprint, handle.handle, round ? onGrid(to) : landing(model, to));
        if (next) replaceItem(draft, target, withFootprint(item, next));
      },
    }
  );
}

function whole<Kind extends ItemKind>(kind: Kind): Part<Own<Kind>> {
  return {
    cursor: 'move',
    find: finder(kind),
    grip: (model, target) => gripWhole(model, target as ItemTarget),
    remove: (model, target) => void removeItem(model, target as ItemTarget),
  };
}

const placedHandle: Part<HandleTarget> = {
  cursor: 'crosshair',
  find: finder('placedHandle'),
  grip: gripHandle,
  click: (target) => select(ownerOf(target)),
};

export const PLACED_PARTS = {
  placedHandle,
  load: whole('load'),
  support: whole('support'),
  probe: whole('probe'),
  mass: whole('mass'),
  region: whole('region'),
};
