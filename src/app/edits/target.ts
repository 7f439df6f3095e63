import type { ItemKind } from '../../model/items';
import type { ItemTarget } from '../placed/items';

/** An end or a corner of an item. */
export type HandleTarget = { kind: 'placedHandle'; of: ItemKind; index: number; handle: number };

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
  | ItemTarget
  | HandleTarget;

export type TargetOf<Kind extends Target['kind']> = Extract<Target, { kind: Kind }>;

export function sameTarget(first: Target | null, second: Target | null): boolean {
  if (!first || !second) return first === second;
  return Object.entries(first).every(([key, value]) => second[key as keyof Target] === value);
}

export function targetKey(target: Target): string {
  return Object.entries(target).sort().join();
}

export function ownerOf({ of, index }: HandleTarget): ItemTarget {
  return { kind: of, index };
}
