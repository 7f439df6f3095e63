import type { Point } from '../../model/types';
import type { PlacedTarget } from '../sketch/parts/placed';
import { documentStore } from './scopes';

/** Something on the sketch that can be pointed at. sketch/parts says how each kind behaves. */
export type Target =
  | { kind: 'vertex'; loop: number; index: number }
  | { kind: 'radius'; loop: number; axis: 0 | 1 }
  | { kind: 'edge'; loop: number; edge: number }
  | { kind: 'hole'; loop: number }
  /** A point that shapes a curved edge. */
  | { kind: 'control'; loop: number; edge: number; index: number }
  /** The handles that add a corner to the selected edge, and round the selected corner. */
  | { kind: 'insert'; loop: number; edge: number }
  | { kind: 'fillet'; loop: number; index: number }
  | PlacedTarget;

export type TargetOf<Kind extends Target['kind']> = Extract<Target, { kind: Kind }>;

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

export function sameTarget(first: Target | null, second: Target | null): boolean {
  if (!first || !second) return first === second;
  return Object.entries(first).every(([key, value]) => second[key as keyof Target] === value);
}

export function select(selected: Target | null, clickedAt: Point | null = null): void {
  useSelection.setState({ group: selected ? [selected] : [], selected, clickedAt });
}

export function targetKey(target: Target): string {
  return Object.entries(target).sort().join();
}

export function selectMany(targets: Target[]): void {
  const group = [...new Map(targets.map((target) => [targetKey(target), target])).values()];
  useSelection.setState({ group, selected: group.length === 1 ? group[0] : null, clickedAt: null });
}

export function currentGroup(): Target[] {
  return useSelection.getState().group;
}

export function toggleSelected(target: Target): void {
  const others = currentGroup().filter((each) => !sameTarget(each, target));
  selectMany(others.length < currentGroup().length ? others : [...others, target]);
}

export function hover(hovered: Target | null): void {
  if (!sameTarget(hovered, useSelection.getState().hovered)) useSelection.setState({ hovered });
}

export function useIsSelected(target: Target): boolean {
  return useSelection(({ group }) => group.some((each) => sameTarget(each, target)));
}
