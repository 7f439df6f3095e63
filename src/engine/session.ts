/**
 * What one solve leaves for the next. Matrices stay at the bottom of the heap, which is a stack, so they are dropped
 * newest first, and only the session that solved last has any.
 */
import { isEqual } from 'es-toolkit';
import { heap } from '../numerics/heap';
import type { ElementPattern } from '../numerics/sparse';

interface Entry {
  /** What it follows: the mesh of the pass before, or the theory of a first pass. */
  after: unknown;
  value: unknown;
  /** Where it starts and ends on the heap. */
  from: number;
  to: number;
}

/** A solve seldom has more passes. */
const MOST_MODE_SETS = 4;

let holder: { session: Session; structure: string; entries: Entry[] } | null = null;

function dropFrom(first: number): void {
  const [lowest] = holder?.entries.splice(first) ?? [];
  if (lowest) heap.release(lowest.from);
}

/** Drops all kept matrices if, with `needed` more doubles, they would pass `budget`. */
export function makeRoom(needed: number, budget: number): void {
  const { entries = [] } = holder ?? {};
  if (entries.length > 0 && entries[entries.length - 1].to - entries[0].from + needed > budget) dropFrom(0);
}

/**
 * Pass one to solve after solve of a plate that is being edited. While only its loads change, its meshes and their
 * factors are used again, and modes start from the last ones. The error is estimated anew each time.
 */
export class Session {
  private modes: { pattern: ElementPattern; shapes: Float64Array[] }[] = [];

  /** Frees what the session holds. It can still be used. */
  clear(): void {
    this.modes = [];
    if (holder?.session !== this) return;
    dropFrom(0);
    holder = null;
  }

  /** @internal What `keep` was given for a plate of this structure. */
  recall<Value>(structure: string, after: unknown): Value | undefined {
    if (holder?.session !== this || holder.structure !== structure) return;
    return holder.entries.find((entry) => entry.after === after)?.value as Value | undefined;
  }

  /** @internal Keeps the first thing that `make` gives, and its part of the heap, in place of what followed `after`. */
  keep<Found>(structure: string, after: unknown, make: () => [kept: unknown, Found]): Found {
    if (holder?.session !== this || holder.structure !== structure) {
      dropFrom(0);
      holder = { session: this, structure, entries: [] };
    }
    const outdated = holder.entries.findIndex((entry) => entry.after === after);
    if (outdated >= 0) dropFrom(outdated);
    const from = heap.mark();
    try {
      const [value, found] = make();
      holder.entries.push({ after, value, from, to: heap.mark() });
      return found;
    } catch (error) {
      heap.release(from);
      throw error;
    }
  }

  /** @internal The last modes that were found with these unknowns. */
  recallModes(pattern: ElementPattern): Float64Array[] | undefined {
    return this.modes.find((known) => known.pattern.size === pattern.size && isEqual(known.pattern, pattern))?.shapes;
  }

  /** @internal */
  keepModes(pattern: ElementPattern, shapes: Float64Array[]): void {
    const others = this.modes.filter((known) => known.pattern.size !== pattern.size);
    this.modes = [{ pattern, shapes }, ...others].slice(0, MOST_MODE_SETS);
  }
}
