/** Says in words what a path into a result stands for. */
import { FIELDS, type FieldName } from '../../engine/field-names';
import { formatNumber, formatQuantity } from '../../model/format';
import { type Dimension, modelUnit, type Unit } from '../../model/units';
import type { CaseModel } from './benchmark';

export type UnitOf = (quantity: Dimension) => Unit;

type Words = [name: string, unit: Dimension | Unit];

const RADIANS_A_SECOND = { symbol: 'rad/s', size: 1 };

/** By the last key of the path, where that is not a field of a plate. */
const NAMES: Record<string, Words> = {
  w: ['Deflection', 'deflection'],
  maxDeflection: ['Largest deflection', 'deflection'],
  M: ['Bending moment', 'couple'],
  Q: ['Shear force', 'force'],
  reaction: ['Total reaction', 'force'],
  force: ['Reaction', 'force'],
  frequency: ['Frequency', 'frequency'],
  omega: ['Frequency ω', RADIANS_A_SECOND],
  factor: ['Buckling factor', 'number'],
  amplitude: ['Amplitude', 'deflection'],
  phase: ['Phase lag', 'angle'],
};

function nameOf(key: string): Words {
  if (key in NAMES) return NAMES[key];
  if (!(key in FIELDS)) return [key, 'number'];
  const { symbol, quantity } = FIELDS[key as FieldName];
  const kind = { moment: 'Moment', shear: 'Shear force', membrane: 'Membrane force' }[quantity as string];
  return [kind ? `${kind} ${symbol}` : symbol, quantity];
}

/** What tells one entry of a list of the result from the others. */
function entryText({ probes, analysis }: CaseModel, list: string, index: number, unitOf: UnitOf): string {
  const given = (values: number[] | undefined, quantity: Dimension): string =>
    formatQuantity(values?.[index] ?? 1, unitOf(quantity), 4);
  const length = unitOf('length');
  const at = probes?.[index]?.map((value) => formatNumber(value / length.size, 5));
  const texts: Record<string, () => string> = {
    probes: () =>
      at ? ` at ${at.length > 1 ? `(${at.join(', ')})` : at[0]} ${length.symbol}` : ` at probe ${index + 1}`,
    modes: () => ` of mode ${index + 1}`,
    buckling: () => ` of mode ${index + 1}`,
    supports: () => ` of support ${index + 1}`,
    steps: () => `, load × ${given(analysis?.factors, 'number')}`,
    history: () => `, after ${given(analysis?.times, 'time')}`,
    response: () => `, driven at ${given(analysis?.frequencies, 'frequency')}`,
    backbone: () => ` at an amplitude of ${given(analysis?.amplitudes, 'deflection')}`,
  };
  return texts[list]?.() ?? `, ${list} ${index + 1}`;
}

export interface Described {
  /** The whole in words, which begins with `name`. */
  label: string;
  name: string;
  unit: Unit;
}

/** `steps.1.probes.0.w` is "Deflection at (0.5, 0.5) m, load × 2", in m. */
export function quantityOf(model: CaseModel, path: string, unitOf: UnitOf = modelUnit): Described {
  const keys = path.split('.');
  const [name, unit] = nameOf(keys[keys.length - 1]);
  const entries = keys.flatMap((key, place) =>
    /^\d+$/.test(key) ? [entryText(model, keys[place - 1], Number(key), unitOf)] : [],
  );
  return { label: name + entries.reverse().join(''), name, unit: typeof unit === 'string' ? unitOf(unit) : unit };
}
