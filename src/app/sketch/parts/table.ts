import type { Target, TargetOf } from '../../edits/target';
import type { Pointer } from '../snap';
import type { Editor } from '../tools/editor';
import { control } from './control';
import { edge } from './edge';
import { fillet } from './fillet';
import { hole } from './hole';
import { insert } from './insert';
import type { Part } from './part';
import { item, placedHandle } from './placed';
import { radius } from './radius';
import { vertex } from './vertex';

/** Where several lie under the pointer, the first here wins. */
const PARTS: { [Kind in Target['kind']]: Part<TargetOf<Kind>> } = {
  control,
  placedHandle,
  load: item,
  support: item,
  probe: item,
  mass: item,
  region: item,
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

export function targetAt(editor: Editor, pointer: Pointer): Target | null {
  const group = editor.selection();
  for (const part of Object.values(PARTS)) {
    const target = part.find?.(editor.model(), pointer, group.length === 1 ? group[0] : null);
    if (target) return target;
  }
  return null;
}

export function removeTarget(editor: Editor, target: Target): void {
  const refusal = editor.tryEdit((model) => partOf(target).remove?.(model, target, editor));
  if (refusal) editor.notify(refusal);
  else editor.select(null);
  editor.hover(null);
}
