import type { SupportResult } from '../../engine/result';
import { formatSignificant } from '../../io/significant';
import { type Block, largestSize, place } from './text';

interface Balance {
  maxDeflection?: number;
  maxDeflectionAt?: number[];
  load?: number;
  reaction?: number;
  supports?: SupportResult[];
}

/** The largest deflection of one loading, and what carries it. `momentScale` is a moment that would count as large. */
export function describeBalance(balance: Balance, error: number | null, support: string, momentScale = 0): Block {
  const { maxDeflection = null, maxDeflectionAt, load, reaction, supports = [] } = balance;
  const forceScale = largestSize([load ?? 0, ...supports.map(({ force }) => force)]);
  const largestMoment = largestSize([momentScale, ...supports.flatMap(({ moments = [] }) => moments)]);
  const force = (value?: number): string => `${formatSignificant(value ?? null, error, forceScale)} N`;
  const moment = (value: number, axis: number): string =>
    `, ${formatSignificant(value, error, largestMoment)} N*m along ${'xy'[axis]}`;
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
      (own, index) => `${support} ${index + 1}: ${force(own.force)}${own.moments?.map(moment).join('') ?? ''}`,
    ),
  ];
}
