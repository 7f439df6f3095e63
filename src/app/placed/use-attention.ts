import { type Target, useIsSelected, useSelection } from '../store/selection';
import type { ItemKind, ItemTarget } from './items';
import { ownerOf } from './pick';

function belongsTo(target: Target | null, item: ItemTarget): boolean {
  const owner = target?.kind === 'placedHandle' ? ownerOf(target) : target;
  return owner?.kind === item.kind && owner.index === item.index;
}

/** Whether the entry, or one of its handles, is selected or under the pointer. */
export function useAttention(target: ItemTarget): { selected: boolean; hovered: boolean } {
  const whole = useIsSelected(target);
  const byHandle = useSelection(({ selected }) => belongsTo(selected, target));
  const hovered = useSelection((state) => belongsTo(state.hovered, target));
  return { selected: whole || byHandle, hovered };
}

/** The place in its list of the one entry that is selected, if it is of this kind. */
export function useSelectedIndex(kind: ItemKind): number | undefined {
  return useSelection(({ selected }) => {
    const owner = selected?.kind === 'placedHandle' ? ownerOf(selected) : selected;
    return owner?.kind === kind ? owner.index : undefined;
  });
}
