import type { ItemKind } from '../../model/items';
import { ownerOf } from '../edits/target';
import { useIsSelected, useSelection } from '../store/selection';
import type { ItemTarget } from './items';

/** Whether the entry is selected, and whether it or one of its handles is under the pointer. */
export function useAttention(target: ItemTarget): { selected: boolean; hovered: boolean } {
  const selected = useIsSelected(target);
  const hovered = useSelection(({ hovered }) => {
    const owner = hovered?.kind === 'placedHandle' ? ownerOf(hovered) : hovered;
    return owner?.kind === target.kind && owner.index === target.index;
  });
  return { selected, hovered };
}

/** The place in its list of the one entry that is selected, if it is of this kind. */
export function useSelectedIndex(kind: ItemKind): number | undefined {
  return useSelection(({ selected }) => (selected?.kind === kind ? selected.index : undefined));
}
