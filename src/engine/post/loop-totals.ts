/**
 * Virtual work gives what the rigid edges of a whole loop carry far better than their shears do, above all around a bolt
 * hole, where large shears nearly cancel. So a loop's edges are listed apart only where the shears can divide its force.
 */
import type { CornerForce, EdgeTotal } from './reaction-types';

/** Edges whose margin is more than this share of their forces are listed as one. */
const ROUGHEST = 0.05;

/** What the rigid edges of one loop carry, by their shears. */
export interface LoopShares {
  totals: EdgeTotal[];
  corners: CornerForce[];
}

export interface LoopEvidence {
  /** By virtual work. */
  force: number;
  /** In N: of that force, of the corner forces, and of an edge's share by its shears. */
  margins: { whole: number; corners: number; shears: number };
  /** The totals that a wall runs into. They take in a piece of the wall, and so are to blame for a miss. */
  walled: EdgeTotal[];
  /** Lists the edges as one in any case. */
  asOne: boolean;
}

const sum = (items: { force: number }[], of = (force: number): number => force): number =>
  items.reduce((total, { force }) => total + of(force), 0);

const edgesOf = (totals: EdgeTotal[]): EdgeTotal['edges'] =>
  totals.flatMap(({ edges }) => edges).sort((a, b) => a.edge - b.edge);

export function settleLoop(
  { totals, corners }: LoopShares,
  { force, margins, walled, asOne }: LoopEvidence,
): LoopShares & { asOne: boolean } {
  const miss = force - sum(totals) - sum(corners);
  const blamed = totals.length === 1 ? totals : walled;
  const margin = Math.max(
    margins.whole,
    totals.length > 1 ? margins.shears : corners.length > 0 ? margins.corners : 0,
    blamed.length > 0 ? 0 : 2 * Math.abs(miss),
  );
  const divisible = margin <= Math.max(margins.whole, ROUGHEST * sum([...totals, ...corners], Math.abs));
  if (asOne || !divisible || !Number.isFinite(miss)) {
    return { totals: [{ edges: edgesOf(totals), force, margin: margins.whole }], corners: [], asOne: true };
  }
  const kept = totals.filter((total) => !blamed.includes(total));
  // The shears cannot tell how much of the miss belongs to each of several, so those are listed as one.
  const joined = totals.filter((total) => blamed.includes(total));
  if (joined.length > 0) kept.push({ edges: edgesOf(joined), force: sum(joined) + miss, margin });
  return {
    totals: kept.map((total) => ({ ...total, margin })),
    corners,
    asOne: false,
  };
}
