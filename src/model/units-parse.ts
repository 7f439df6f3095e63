/** Reads what people type into a field: `12 mm`, `2,5`, `210 GPa`, `3/8 in`, `2' 6"`, `1 000`. */

import { formatDecimals } from './format';
import { type Dimension, displayUnit, QUANTITIES, tidy, type UnitSystem } from './units';

export type Reading = { value: number } | { problem: string };

const NOT_A_NUMBER = { problem: 'Enter a number, such as 2.5.' };
/** Some of the patterns below take a time that grows with the square of the length. */
const LONGEST_QUANTITY = 200;
const FRACTION = /^(?:(\d+)[ -])?(\d+) ?\/ ?(\d+)$/;
const DECIMAL = /^(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?$/i;
const THOUSANDS_OR_DECIMALS = /^[1-9]\d{0,2},\d{3}$/;
/** Groups of three, and then decimals after a mark that differs from the groups' own. */
const GROUPED = /^([1-9]\d{0,2}([ ,.])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
const NUMBER_AND_UNIT = /^([\d.,](?:[\d.,/ -]*[\d.,])?(?:e[-+]?\d+)?) ?(.*)$/i;
const FEET_AND_INCHES = /^(\d+) ?(?:'|ft|feet|foot) ?-? ?(\d[\d.,/ -]*?) ?(?:"|in|inch|inches)?$/i;

const WORDS: [RegExp, string][] = [
  [/^inch(es)?$/, 'in'],
  [/^f(oo|ee)t$/, 'ft'],
  [/^deg(rees?)?$/, 'deg'],
  [/^secs?$/, 's'],
  [/kips/, 'kip'],
  [/lb[sf]/, 'lb'],
  [/^(in|ft)(lb|kip)/, '$2$1'],
];

/** Undoes what word processors and phone keyboards do to signs, quotes, spaces and fractions. */
function plain(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replace(/[”“″]|''|’’/g, '"')
    .replace(/[’‘′]/g, "'")
    .replace(/[−–]/g, '-')
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => fraction.normalize('NFKC'))
    .replaceAll('⁄', '/')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Spellings that a plain keyboard can reach: `kg/m^3`, `um`, `kNm/m`. */
function spelling(symbol: string): string {
  return symbol
    .normalize('NFKC')
    .replace(/[\s^·*-]/g, '')
    .replace(/[μΜ]/, 'u');
}

function anyCase(symbol: string): string {
  return WORDS.reduce((text, [word, short]) => text.replace(word, short), spelling(symbol).toLowerCase());
}

function readNumber(digits: string): Reading {
  if (THOUSANDS_OR_DECIMALS.test(digits)) {
    const decimal = Number(digits.replace(',', '.'));
    return {
      problem: `Write ${digits.replace(',', '')} or ${formatDecimals(decimal, 3)}: the comma could mean either.`,
    };
  }
  if (DECIMAL.test(digits)) return { value: Number(digits.replace(',', '.')) };
  const grouped = GROUPED.exec(digits);
  if (grouped) return { value: Number(`${grouped[1].replace(/\D/g, '')}.${grouped[3] ?? 0}`) };
  const [, whole, above, below] = FRACTION.exec(digits) ?? [];
  // `1 000/3` and `1 500/2` are not mixed numbers.
  if (!above || (whole && (above.startsWith('0') || Number(above) >= Number(below)))) return NOT_A_NUMBER;
  return { value: Number(whole ?? 0) + Number(above) / Number(below) };
}

/** Case is free, unless it tells milli from mega. */
function readUnit(symbol: string, quantity: Dimension, shown: string): Reading {
  const known = Object.entries(QUANTITIES[quantity].sizes);
  const exact = known.find(([name]) => spelling(name) === spelling(symbol));
  if (exact) return { value: exact[1] };
  const alike = known.filter(([name]) => anyCase(name) === anyCase(symbol));
  if (alike.length > 1) return { problem: `Write ${alike.map(([name]) => name).join(' or ')}: the case matters here.` };
  const otherPrefix = (name: string): boolean => /^m[A-Z]/.test(symbol) && name.startsWith('M');
  if (alike.length === 1 && !otherPrefix(alike[0][0])) return { value: alike[0][1] };
  return {
    problem: `“${symbol}” does not fit here. ${shown ? `Use a unit such as ${shown}.` : 'Enter a plain number.'}`,
  };
}

function readMagnitude(text: string, quantity: Dimension, system: UnitSystem): Reading {
  const { sizes } = QUANTITIES[quantity];
  const mixed = 'ft' in sizes && FEET_AND_INCHES.exec(text);
  if (mixed) {
    const inches = readNumber(mixed[2]);
    return 'problem' in inches ? inches : { value: Number(mixed[1]) * sizes.ft + inches.value * sizes.in };
  }
  const parts = NUMBER_AND_UNIT.exec(text);
  if (!parts) return NOT_A_NUMBER;
  const number = readNumber(parts[1]);
  if ('problem' in number) return number;
  const shown = displayUnit(quantity, system).symbol;
  const unit = readUnit(parts[2] || shown, quantity, shown);
  return 'problem' in unit ? unit : { value: number.value * unit.value };
}

/** Gives SI. A number with no unit is in the system's display unit. */
export function parseQuantity(text: string, quantity: Dimension, system: UnitSystem): Reading {
  if (text.length > LONGEST_QUANTITY) return NOT_A_NUMBER;
  const signed = plain(text);
  const magnitude = readMagnitude(signed.replace(/^[-+] ?/, ''), quantity, system);
  if ('problem' in magnitude) return magnitude;
  const value = tidy(signed.startsWith('-') ? -magnitude.value : magnitude.value);
  return Number.isFinite(value) ? { value } : { problem: 'Enter a finite number.' };
}
