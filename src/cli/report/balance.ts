import type { HeldHole } from '../../engine/post/held-holes';
import type { SupportResult } from '../../engine/result';
import { formatSignificant, relativeTo } from '../../model/format';
import { type Block, largestSize, place } from './text';

interface Balance {
  maxDeflection?: number;
  maxDeflectionAt?: number[];
  load?: number;
  reaction?: number;
  supports?: SupportResult[];
  holes?: HeldHole[];
}

/** The largest deflection of one loading, and what carries it. `momentScale` is a moment that would count as large. */
export function describeBalance(balance: Balance, error: number | null, support: string, momentScale = 0): Block {
  const { maxDeflection = null, maxDeflectionAt, load, reaction, supports = [], holes = [] } = balance;
  const carriers = [...supports, ...holes];
  const forceScale = largestSize([load ?? 0, ...carriers.map(({ force }) => force)]);
  const largestMoment = largestSize([momentScale, ...carriers.flatMap(({ moments = [] }) => moments)]);
  const force = (value?: number, own?: number): string =>
    `${formatSignificant(value ?? null, relativeTo(own, forceScale, error), forceScale)} N`;
  const moment = (value: number, axis: number): string =>
    `, ${formatSignificant(value, error, largestMoment)} N*m along ${'xy'[axis]}`;
  const margin = largestSize(supports.map((own) => own.error ?? 0));
  return [
    `Largest deflection: ${formatSignificant(maxDeflection, error)} m${maxDeflectionAt ? ` at ${place(maxDeflectionAt)}` : ''}`,
    ...(load === undefined
      ? []
      : [
          reaction === undefined
            ? `Load: ${force(load)}`
            : `Equilibrium: load ${force(load)}, reactions ${force(reaction)}`,
        ]),
    ...supports.map(
      (own, index) =>
        `${support} ${index + 1}: ${force(own.force, own.error)}${own.moments?.map(moment).join('') ?? ''}`,
    ),
    ...(margin > 0 ? [`These forces are good to about ${Number(margin.toPrecision(2))} N`] : []),
    ...holes.map((own) => `Hole ${own.hole}: ${force(own.force)}${own.moments.map(moment).join('')}`),
  ];
}
