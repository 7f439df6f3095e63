import type { Model } from '../../../model/types';
import { tryEdit } from '../../store/document';
import { notify } from '../../store/notice';
import { hover, select, type Target, type TargetOf } from '../../store/selection';
import type { Pointer } from '../tools/tool';
import { control } from './control';
import { edge } from './edge';
import { fillet } from './fillet';
import { hole } from './hole';
import { insert } from './insert';
import type { Part } from './part';
import { PLACED_PARTS } from './placed';
import { radius } from './radius';
import { vertex } from './vertex';

/** Where several lie under the pointer, the first here wins. */
const PARTS: { [Kind in Target['kind']]: Part<TargetOf<Kind>> } = {
  control,
  ...PLACED_PARTS,
  vertex,
  radius,
  insert,
  fillet,
  edge,
  hole,
};

export function partOf(target: Target): Part {
  return PARTS[target.kind];
}

export function targetAt(model: Model, pointer: Pointer): Target | null {
  for (const part of Object.values(PARTS)) {
    const target = part.find(model, pointer);
    if (target) return target;
  }
  return null;
}

export function removeTarget(target: Target): void {
  const refusal = tryEdit((model) => partOf(target).remove?.(model, target));
  if (refusal) notify(refusal);
  else select(null);
  hover(null);
}
