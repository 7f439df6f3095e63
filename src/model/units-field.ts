/** Reads a box that takes a number with units or an expression. */
import { upperFirst } from 'es-toolkit';
import { compileText, type Variables } from './expression';
import { ExpressionError } from './expression-syntax';
import type { Field } from './types';
import { type Dimension, displayUnit, tidy, type UnitSystem } from './units';
import { parseQuantity } from './units-parse';

export type FieldReading = { value: Field } | { problem: string };

export function namesVariable(text: string, variables: Variables): boolean {
  return (text.match(/[a-z]+/gi) ?? []).some((word) => variables.some((name) => name === word.toLowerCase()));
}

/** An expression in the variables stays text, and is in SI. Arithmetic without them is a number in the display unit. */
export function parseField(text: string, quantity: Dimension, system: UnitSystem, variables: Variables): FieldReading {
  const number = parseQuantity(text, quantity, system);
  if ('value' in number) return number;
  const source = text.trim().replaceAll('−', '-');
  try {
    const term = compileText(source, variables);
    if (typeof term !== 'number') return { value: source };
    // `1-3/2` is a mistyped mixed number more often than a difference.
    if (/^[-+]?\d+-\d+\/\d+$/.test(source)) return number;
    const value = tidy(term * displayUnit(quantity, system).size);
    return Number.isFinite(value) ? { value } : number;
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    if (!namesVariable(source, variables) && !source.includes('(')) return number;
    return { problem: `${error.message.replace(/^(a|it|the) /, upperFirst)}.` };
  }
}
