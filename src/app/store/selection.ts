import { create } from 'zustand';
import type { Point } from '../../model/types';
import type { PlacedTarget } from '../sketch/parts/placed';

/** Something on the sketch that can be pointed at. sketch/parts says how each kind behaves. */
export type Target =
  | { kind: 'vertex'; loop: number; index: number }
  | { kind: 'radius'; loop: number; axis: 0 | 1 }
  | { kind: 'edge'; loop: number; edge: number }
  | { kind: 'hole'; loop: number }
  | PlacedTarget;

export type TargetOf<Kind extends Target['kind']> = Extract<Target, { kind: Kind }>;

interface SelectionState {
  selected: Target | null;
  /** Where the click that selected it fell. */
  clickedAt: Point | null;
  hovered: Target | null;
}

export const useSelection = create<SelectionState>(() => ({ selected: null, clickedAt: null, hovered: null }));

export function sameTarget(first: Target | null, second: Target | null): boolean {
  if (!first || !second) return first === second;
  return Object.entries(first).every(([key, value]) => second[key as keyof Target] === value);
}

export function select(selected: Target | null, clickedAt: Point | null = null): void {
  useSelection.setState({ selected, clickedAt });
}

export function hover(hovered: Target | null): void {
  if (!sameTarget(hovered, useSelection.getState().hovered)) useSelection.setState({ hovered });
}

export function useIsSelected(target: Target): boolean {
  return useSelection(({ selected }) => sameTarget(selected, target));
}
