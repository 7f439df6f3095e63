/** Reads what people type into a field: `12 mm`, `2,5`, `210 GPa`, `3/8 in`. */
import { displayUnit, QUANTITIES, type Quantity, tidy, type UnitSystem } from './units';

export type Reading = { value: number } | { problem: string };

const FRACTION = /^([-+]?)(?:(\d+)\s+)?(\d+)\s*\/\s*(\d+)(.*)$/;
const DECIMAL = /^([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?)(.*)$/i;
const THOUSANDS_OR_DECIMALS = /^[-+]?[1-9]\d{0,2},\d{3}$/;

/** Spellings that a plain keyboard can reach: `kg/m^3`, `um`, `kNm/m`. Case is free, but for milli against mega. */
function spelling(symbol: string): string {
  return symbol
    .normalize('NFKC')
    .replace(/[\s^·*]/g, '')
    .replace('μ', 'u')
    .toLowerCase()
    .replace(/^m(?=pa$|n$|hz$)/, symbol.startsWith('M') || symbol === symbol.toLowerCase() ? 'mega' : 'milli');
}

function splitNumber(text: string): { number: number; symbol: string } | { problem: string } {
  const fraction = FRACTION.exec(text);
  if (fraction) {
    const [, sign, whole = '0', above, below, symbol] = fraction;
    return { number: (sign === '-' ? -1 : 1) * (Number(whole) + Number(above) / Number(below)), symbol };
  }
  const decimal = DECIMAL.exec(text);
  if (!decimal || /^\s*[\d.,]/.test(decimal[2])) return { problem: 'Enter a number, such as 2.5.' };
  const [, digits, symbol] = decimal;
  if (THOUSANDS_OR_DECIMALS.test(digits)) {
    return { problem: `Write ${digits.replace(',', '')} or ${digits.replace(',', '.')}: the comma could mean either.` };
  }
  return { number: Number(digits.replace(',', '.')), symbol };
}

/** Gives SI. A number with no unit is in the system's display unit. */
export function parseQuantity(text: string, quantity: Quantity, system: UnitSystem): Reading {
  const parts = splitNumber(text.trim().replaceAll('−', '-'));
  if ('problem' in parts) return parts;
  const shown = displayUnit(quantity, system);
  const symbol = parts.symbol.trim() || shown.symbol;
  const known = Object.entries(QUANTITIES[quantity].sizes);
  const match = known.find(([name]) => spelling(name) === spelling(symbol));
  if (!match) {
    const cure = shown.symbol ? `Use a unit such as ${shown.symbol}.` : 'Enter a plain number.';
    return { problem: `“${symbol}” does not fit here. ${cure}` };
  }
  const value = tidy(parts.number * match[1]);
  return Number.isFinite(value) ? { value } : { problem: 'Enter a finite number.' };
}
