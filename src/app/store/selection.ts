import type { Point } from '../../model/types';
import { sameTarget, type Target, targetKey } from '../edits/target';
import { documentStore } from './scopes';

interface SelectionState {
  /** Everything that is selected. */
  group: Target[];
  /** The selection, if it is exactly one thing. */
  selected: Target | null;
  /** Where the click that selected it fell. */
  clickedAt: Point | null;
  hovered: Target | null;
}

export const useSelection = documentStore<SelectionState>(() => ({
  group: [],
  selected: null,
  clickedAt: null,
  hovered: null,
}));

export function select(selected: Target | null, clickedAt: Point | null = null): void {
  useSelection.setState({ group: selected ? [selected] : [], selected, clickedAt });
}

export function selectMany(targets: Target[]): void {
  const group = [...new Map(targets.map((target) => [targetKey(target), target])).values()];
  useSelection.setState({ group, selected: group.length === 1 ? group[0] : null, clickedAt: null });
}

export function currentGroup(): Target[] {
  return useSelection.getState().group;
}

export function hover(hovered: Target | null): void {
  if (!sameTarget(hovered, useSelection.getState().hovered)) useSelection.setState({ hovered });
}

/** The props of an element that lights a part of the sketch while the pointer is over it. */
export function lighting(target: Target): { onPointerEnter(): void; onPointerLeave(): void } {
  return { onPointerEnter: () => hover(target), onPointerLeave: () => hover(null) };
}

export function useIsSelected(target: Target): boolean {
  return useSelection(({ group }) => group.some((each) => sameTarget(each, target)));
}
