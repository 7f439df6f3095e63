/** Parts of a model in words. It walks the data itself, so that a field which it has no name for is still printed. */

import { upperFirst } from 'es-toolkit';
import { clamp } from '../../geometry/plane';
import { formatNumber, withMinus, withUnit } from '../../model/format';
import { toDigits } from '../../model/rounding';
import type { PathLoop } from '../../model/types';
import { type Dimension, displayUnit, modelUnit, type Unit, type UnitSystem } from '../../model/units';
import { isBox } from '../placed/footprint';
import type { TextTable } from './content';

/** A number that was typed keeps its digits. One that a change of units has made endless is rounded. */
const DIGITS = { typed: 10, rounded: 6, decimals: 3 };

/** By `type.key` or else by key: the label, and the quantity. */
export type Terms = Record<string, [label: string, quantity?: Dimension]>;

const SHARED_TERMS: Terms = {
  at: ['at', 'length'],
  length: ['length', 'length'],
  'point.value': ['', 'force'],
  gravity: ['gravity', 'acceleration'],
  time: ['factor in time'],
  times: ['times', 'time'],
  frequencies: ['frequencies', 'frequency'],
  deflection: ['deflection', 'deflection'],
  velocity: ['velocity', 'velocity'],
  damping: ['damping ratio'],
  linear: ['linear theory only'],
};

function digitsOf(value: number): number {
  if (Math.abs(toDigits(value, DIGITS.typed) - value) <= 1e-13 * Math.abs(value)) return DIGITS.typed;
  // Survey coordinates have six digits before the point.
  return clamp(Math.ceil(Math.log10(Math.abs(value))) + DIGITS.decimals, DIGITS.rounded, DIGITS.typed);
}

export const write = (value: number, digits = digitsOf(value)): string => withMinus(formatNumber(value, digits));

/** A long list in equal steps or ratios, such as the times of a transient, is told by its ends. */
function writeList(values: number[]): string {
  const last = values.length - 1;
  if (last >= 8) {
    const ends = `from ${write(values[0])} to ${write(values[last])}`;
    const step = (values[last] - values[0]) / last;
    if (values.every((value, k) => Math.abs(value - values[0] - k * step) <= 1e-9 * Math.abs(step)))
      return `${values.length} in equal steps ${ends}`;
    // The app rounds the frequencies of a sweep to six digits.
    if (values.every((value, k) => Math.abs(value / values[0] / (values[last] / values[0]) ** (k / last) - 1) <= 1e-5))
      return `${values.length} in equal ratios ${ends}`;
  }
  return last === 0 ? write(values[0]) : `(${values.map((value) => write(value)).join(last === 1 ? ',\u00a0' : ', ')})`;
}

/** A path of plain straight edges reads better as a rectangle or as its corners. */
function simplified(item: object): object {
  const { type, edges, ...rest } = item as Partial<PathLoop>;
  if (type !== 'path' || !edges?.every((edge) => Object.keys(edge).length === 1)) return item;
  const corners = edges.map(({ from }) => from);
  if (isBox(item as PathLoop)) return { type: 'rectangle', from: corners[0], to: corners[2], ...rest };
  return { type: 'polygon', corners, ...rest };
}

const given = (item: object): [string, unknown][] => Object.entries(item).filter(([, value]) => value !== undefined);

export type Row = [label: string, item: object];

export function numbered(name: string, items: object[] = []): Row[] {
  return items.map((item, index) => [`${name}${index + 1}`, item]);
}

export class Words {
  /** `variables` are those that a formula may name. */
  constructor(
    readonly system: UnitSystem,
    private readonly terms: Terms,
    private readonly variables: string,
  ) {}

  private term(key: string, type: string): { label: string; unit: Unit; si: Unit } {
    const find = (name: string): Terms[string] | undefined => this.terms[name] ?? SHARED_TERMS[name];
    const [label, kind = 'number'] = find(`${type}.${key}`) ?? find(key) ?? [key];
    return { label, unit: displayUnit(kind, this.system), si: modelUnit(kind) };
  }

  /** A `bare` number leaves its unit to the head of its column. */
  private value(key: string, value: unknown, type: string, bare = false): string {
    const { unit, si } = this.term(key, type);
    const measured = (text: string): string => (bare ? text : withUnit(text, unit));
    if (typeof value === 'number') return measured(write(value / unit.size));
    if (Array.isArray(value)) {
      if (value.length === 0) return 'none';
      if (value.every(Number.isFinite)) return measured(writeList(value.map((each) => each / unit.size)));
      return value.map((each) => (each.from ? `[${this.describe(each)}]` : this.value(key, each, type))).join(', ');
    }
    if (typeof value === 'object' && value) return bare ? this.describe(value) : `[${this.describe(value)}]`;
    if (typeof value === 'boolean') return value ? 'yes' : 'no';
    if (unit.symbol === '') return String(value);
    return value === 'fixed' ? 'rigid' : `${value} (in ${si.symbol}, with ${this.variables} in m)`;
  }

  /** The fields of an item of this type, each with its label and its unit. */
  fields(item: object, type = ''): string {
    return given(item)
      .map(([key, value]) => `${this.term(key, type).label} ${this.value(key, value, type)}`.trim())
      .join('; ');
  }

  describe(item: object): string {
    const { type = '', ...fields } = simplified(item) as { type?: string };
    return [type, this.fields(fields, type)].filter(Boolean).join(': ');
  }

  /** A row for each field. */
  list(item: object, type = ''): string[][] {
    return given(item).map(([key, value]) => {
      const { label } = this.term(key, type);
      const nested = typeof value === 'object' && value && !Array.isArray(value);
      return [upperFirst(label), this.value(key, value, type, Boolean(nested))];
    });
  }

  /** A row for each item, and a column for each field that any of them has. A `type` only chooses the terms. */
  table(title: string, subject: string, items: Row[], note?: string): TextTable {
    const head: string[] = [];
    const cells = items.map(([, item]) => {
      const { type = '', ...fields } = item as { type?: string };
      const own = new Map<string, string>();
      let next = 0;
      for (const [key, value] of Object.entries(fields)) {
        const { label, unit } = this.term(key, type);
        const heading = `${label}\n${unit.symbol}`.trim();
        // A column that earlier items lacked goes after its neighbour.
        if (!head.includes(heading)) head.splice(next, 0, heading);
        next = Math.max(next, head.indexOf(heading) + 1);
        if (value !== undefined) own.set(heading, this.value(key, value, type, true));
      }
      return own;
    });
    const used = head.filter((heading) => cells.some((own) => own.has(heading)));
    const rows = items.map(([label], row) => [label, ...used.map((heading) => cells[row].get(heading) ?? '')]);
    return { title, head: [subject, ...used], rows, note };
  }
}
