/**
 * The one place that decides how accurate a pass is. The change from the pass before measures that pass's error; the
 * indicators say by what factor the new one is better (Richardson 1911, with the rate taken from them). The indicators
 * alone also give a floor, which covers the parts of the mesh that did not change. The constants are empirical, chosen
 * so that the estimate exceeds the true error on nearly all of a set of random plates.
 */
import type { Errors } from './goal';

export const ERROR_NAMES = ['error', 'momentError', 'shearError', 'reactionError'] as const;
export type ErrorName = (typeof ERROR_NAMES)[number];

interface Rule {
  /** How many times the tolerance this error may be. */
  allowance: number;
  safety: number;
  /** The indicators are never believed to have gained more than this. */
  bestRatio: number;
  floor: number;
}

const RULES: Record<ErrorName, Rule> = {
  error: { allowance: 1, safety: 3, bestRatio: 0.0005, floor: 2.5 },
  momentError: { allowance: 10, safety: 3, bestRatio: 0.01, floor: 2 },
  shearError: { allowance: 100, safety: 3, bestRatio: 0.03, floor: 1 },
  reactionError: { allowance: 10, safety: 3, bestRatio: 0.003, floor: 3 },
};

const WORST_RATIO = 0.6;

/** Aim this far below the limit, so that one more pass is rarely needed. */
const AIM = 0.5;
const REDUCTION = { least: 3, most: 2000 };

export function mapErrors(errors: Errors, value: (own: number, name: ErrorName) => number): Errors {
  const optional = (name: ErrorName): number | null => {
    const own = errors[name] ?? null;
    return own === null ? null : value(own, name);
  };
  return {
    error: value(errors.error, 'error'),
    momentError: optional('momentError'),
    shearError: optional('shearError'),
    reactionError: optional('reactionError') ?? undefined,
  };
}

export function estimateAlone(predicted: Errors): Errors {
  return mapErrors(predicted, (own, name) => RULES[name].floor * own);
}

/** `checked` is the estimate of the pass before, if that was checked in its turn. */
export function estimateByChange(predicted: Errors, before: Errors, change: Errors, checked: Errors | null): Errors {
  return mapErrors(predicted, (own, name) => {
    const { safety, bestRatio, floor } = RULES[name];
    const gained = own / (before[name] as number);
    const ratio = gained < WORST_RATIO ? Math.max(gained, bestRatio) : WORST_RATIO;
    const moved = change[name] as number;
    // A change within the last estimate bears that out, and a finer mesh is no worse.
    const earlier = checked?.[name] ?? 0;
    return Math.max(
      Math.min((safety * moved * ratio) / (1 - ratio), moved <= earlier ? earlier : Infinity),
      floor * own,
    );
  });
}

/** What pollutes the deflections pollutes the moments about this much more, wherever the probes are. */
const DERIVED = 3;

/** A resultant is never said to be better than what it is the derivative of. The allowances leave room for this. */
export function ordered(errors: Errors): Errors {
  const moments = Math.max(DERIVED * errors.error, errors.momentError ?? 0);
  return mapErrors(errors, (own, name) =>
    name === 'momentError' || name === 'shearError' ? Math.max(own, moments) : own,
  );
}

/** The largest ratio of an error to its limit; the pass is accurate enough at 1. */
export function shortfall(errors: Errors, tolerance: number): number {
  return Math.max(...ERROR_NAMES.map((name) => (errors[name] ?? 0) / (RULES[name].allowance * tolerance)));
}

/** By what factor the next pass should cut each error. */
export function reductionsFor(errors: Errors, tolerance: number): Errors {
  return mapErrors(errors, (own, name) => {
    const { allowance, safety, bestRatio } = RULES[name];
    const excess = own / (allowance * tolerance);
    // A pass too far off cannot vouch for the last one, so a cheaper one goes between.
    const reach = 1 / (safety * bestRatio);
    const wanted = excess > reach ? excess / Math.sqrt(reach) : excess / AIM;
    return Math.min(Math.max(wanted, name === 'error' ? REDUCTION.least : 1), REDUCTION.most);
  });
}

export function soften(reductions: Errors): Errors {
  return mapErrors(reductions, Math.sqrt);
}
