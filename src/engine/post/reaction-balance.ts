/** Holds the edges' shares, which come from the shears, against what the method found by virtual work. */

import { sum } from 'es-toolkit';
import type { Result } from '../result';
import type { FieldErrors } from '../solution';
import { settleLoop } from './loop-totals';
import type { CornerForce, EdgeTotal, Reactions } from './reaction-types';

/** The error of the shears along a whole edge, against that at their worst point. */
const MEAN_TO_WORST = 0.04;
/** Against all that the supports carry: the least error that is claimed, and the miss past which no share is given. */
export const LEAST_DOUBT = 2e-4;
const LARGEST_MISS = 0.03;
/** Forces that cancel along the edges count for this much in the scale of the loops' totals. */
const CANCELLING = 0.01;

export type Carried = Pick<Result, 'reaction' | 'supports' | 'loopReactions'>;

interface Shares {
  totals: EdgeTotal[];
  corners: CornerForce[];
  /** The totals of rigid edges. The others rest on springs. */
  rigid: Set<EdgeTotal>;
  /** Where a wall runs into an edge, with the force that the shears give there. */
  junctions: { total: EdgeTotal; force: number }[];
  /** The sum of the sizes of all the forces along the edges and on the supports. */
  scale: number;
}

interface Evidence {
  carried: Carried;
  bedded: boolean;
  error: number;
  fieldErrors?: FieldErrors;
  wholeLoops: number[];
}

type Balanced = Pick<Reactions, 'totals' | 'corners' | 'wholeLoops' | 'scale' | 'error' | 'foundation' | 'balanced'>;

const forces = (items: { force: number }[] = []): number[] => items.map(({ force }) => force);

/** What the edges, corners and supports leave of the whole reaction. */
function unexplained({ totals, corners }: Pick<Shares, 'totals' | 'corners'>, carried: Carried): number {
  const found = sum(forces([...totals, ...corners, ...(carried.supports ?? [])]));
  return (carried.reaction ?? found) - found;
}

/** For a method that gives only the whole reaction. */
function balanceWhole(shares: Shares, { carried, bedded, error: own, fieldErrors }: Evidence): Balanced {
  const { totals, corners, junctions, scale } = shares;
  const rest = unexplained(shares, carried);
  const missed = bedded ? 0 : Math.abs(rest) / scale || 0;
  // A balance cannot see errors that cancel, as under an antisymmetric load, so the fields' own estimate counts too.
  const { moments = 0, shears = 0 } = fieldErrors ?? {};
  // A lone total follows from equilibrium, more accurately than from the shears.
  const determinate = totals.length === 1 && !bedded && carried.reaction !== undefined;
  if (determinate) totals[0].force += rest;
  else if (!bedded) for (const { total } of junctions) total.force += rest / junctions.length;
  const unsettled = bedded ? sum(forces(junctions).map(Math.abs)) / scale || 0 : 0;
  const errors = determinate ? [corners.length > 0 ? moments : 0] : [2 * missed, MEAN_TO_WORST * shears, unsettled];
  const error = Math.max(LEAST_DOUBT, own, ...errors);
  return {
    totals: totals.map((total) => ({ ...total, margin: error * scale })),
    corners,
    wholeLoops: [],
    scale,
    error,
    foundation: bedded ? rest : null,
    balanced: Number.isFinite(rest) && missed <= LARGEST_MISS,
  };
}

function balanceLoops(shares: Shares, evidence: Evidence, loopReactions: number[]): Balanced {
  const { carried, bedded, error } = evidence;
  const { moments = 0, shears = 0, clearShears = shears } = evidence.fieldErrors ?? {};
  const sprung = shares.totals.filter((total) => !shares.rigid.has(total));
  const sizes = [...loopReactions, ...forces(sprung), ...forces(carried.supports)].map(Math.abs);
  const scale = Math.max(sum(sizes), Math.abs(carried.reaction ?? 0), CANCELLING * shares.scale);
  const margins = {
    // The edges carry what the supports do not.
    whole: Math.max(LEAST_DOUBT * scale, error * scale, ...(carried.supports ?? []).map((own) => own.error ?? 0)),
    corners: moments * shares.scale,
    shears: MEAN_TO_WORST * clearShears * shares.scale,
  };
  const loops = loopReactions.flatMap((force, loop) => {
    const totals = [...shares.rigid].filter(({ edges }) => edges[0].loop === loop);
    if (totals.length === 0) return [];
    const corners = shares.corners.filter((corner) => corner.loop === loop);
    const walled = shares.junctions.map(({ total }) => total).filter((total) => totals.includes(total));
    const asOne = evidence.wholeLoops.includes(loop);
    return [{ loop, ...settleLoop({ totals, corners }, { force, margins, walled, asOne }) }];
  });
  const corners = loops.flatMap((own) => own.corners);
  const held = loops.flatMap((own) => own.totals);
  const rest = (carried.reaction ?? 0) - sum([...loopReactions, ...forces(sprung), ...forces(carried.supports)]);
  const missed = bedded ? 0 : Math.abs(rest);
  const totals = [...held, ...sprung.map((total) => ({ ...total, margin: Math.max(margins.whole, 2 * missed) }))].sort(
    ({ edges: [a] }, { edges: [b] }) => a.loop - b.loop || a.edge - b.edge,
  );
  return {
    totals,
    corners,
    wholeLoops: loops.filter(({ asOne }) => asOne).map(({ loop }) => loop),
    scale,
    error: totals.reduce((most, { margin }) => Math.max(most, margin), margins.whole) / scale || LEAST_DOUBT,
    foundation: bedded ? rest : null,
    balanced: missed <= LARGEST_MISS * scale,
  };
}

export function balanceShares(shares: Shares, evidence: Evidence): Balanced {
  const { loopReactions } = evidence.carried;
  return loopReactions ? balanceLoops(shares, evidence, loopReactions) : balanceWhole(shares, evidence);
}
