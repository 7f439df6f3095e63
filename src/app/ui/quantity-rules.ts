import { formatQuantity } from '../../model/format';
import { tidy, type Unit } from '../../model/units';

/** Limits in SI. `min` and `max` are themselves allowed; `above` and `below` are not. */
export interface Limits {
  min?: number;
  max?: number;
  above?: number;
  below?: number;
  whole?: boolean;
}

export function limitProblem(value: number, { min, max, above, below, whole }: Limits, unit: Unit): string | null {
  if (whole && !Number.isInteger(value)) return 'Enter a whole number.';
  if (min !== undefined && value < min) return `Enter at least ${formatQuantity(min, unit)}.`;
  if (max !== undefined && value > max) return `Enter at most ${formatQuantity(max, unit)}.`;
  if (above !== undefined && value <= above) return `Enter more than ${formatQuantity(above, unit)}.`;
  if (below !== undefined && value >= below) return `Enter less than ${formatQuantity(below, unit)}.`;
  return null;
}

/** An arrow key changes the second digit of the number on screen, which suits 0.3 as well as 7850. */
export function stepped(value: number, steps: number, unit: Unit, whole = false): number {
  const shown = value / unit.size;
  // Stepping towards zero from 10 gives 9.9, so that a step back up returns to 10.
  const size = Math.abs(shown) * (steps * shown < 0 ? 1 - 1e-9 : 1 + 1e-9);
  const step = whole || shown === 0 ? 1 : 10 ** (Math.floor(Math.log10(size)) - 1);
  return tidy(tidy(shown + steps * step) * unit.size);
}

/** Turns a number outside the limits into a problem. */
export function within<Value>(
  reading: { value: Value } | { problem: string },
  limits: Limits,
  unit: Unit,
): { value: Value } | { problem: string } {
  const problem = 'value' in reading && typeof reading.value === 'number' && limitProblem(reading.value, limits, unit);
  return problem ? { problem } : reading;
}

export function steppedWithin(value: number, steps: number, limits: Limits, unit: Unit): number | undefined {
  const next = stepped(value, steps, unit, limits.whole);
  return limitProblem(next, limits, unit) ? undefined : next;
}
