/** The greatest and least of each field over the plate. */
import { DESIGN_FIELDS, FIELDS, type FieldName } from '../../../engine/field-names';
import { accuracyOf, marginOf } from '../../../engine/post/accuracy';
import { formatMargin, formatPlace, formatQuantity } from '../../../model/format';
import { displayUnit, type UnitSystem } from '../../../model/units';
import type { CallOutput } from '../../../worker/calls/table';
import { formatTime } from '../../results/dynamics/time-unit';
import { formatExtreme } from '../../results/fields/format';
import { hasMembraneForces, isLaminated, isSlab } from '../../results/fields/offered-fields';
import type { Answer } from '../../store/results';
import type { Finding, TextTable } from '../content';
import { strongest } from '../findings';
import { withUnit, write } from '../words';

export type Extremes = NonNullable<CallOutput<'extremes'>>;

/** For each field, on the upper and on the lower side of the envelope. Without load cases the two are the same. */
export interface Survey {
  highs: Extremes[];
  lows: Extremes[];
}

export function surveyedFields({ model, result }: Answer): FieldName[] {
  if (result.modes ?? result.buckling ?? result.response) return [];
  const membrane: FieldName[] = hasMembraneForces(model) ? ['Nx', 'Ny', 'Nxy'] : [];
  const stresses: FieldName[] = isLaminated(model) ? [] : ['topVonMises', 'bottomVonMises'];
  const design = result.load !== undefined && isSlab(model) ? DESIGN_FIELDS : [];
  return ['w', 'Mx', 'My', 'Mxy', 'M1', 'M2', 'Qx', 'Qy', ...membrane, ...stresses, ...design];
}

/** Names the step or the time of a state, if it is either. */
export function momentOf({ result: { steps, history } }: Answer, state: number): string {
  if (steps) return `at load factor ${write(steps[state].factor, 6)}`;
  const times = history?.map(({ time }) => time);
  return times ? `at ${formatTime(times[state], times)}` : '';
}

/** The same, with a reminder that one instant need not govern a history. */
export function scopeOf(answer: Answer, state: number): string {
  return momentOf(answer, state) + (answer.result.history ? ' only' : '');
}

export function extremesTable(answer: Answer, { highs, lows }: Survey, system: UnitSystem): TextTable {
  const { result, picture, surface } = answer;
  const length = displayUnit('length', system);
  const enveloped = Boolean(result.cases?.length);
  const rows = highs.map((upper, index) => {
    const { symbol, quantity } = FIELDS[upper.field];
    const unit = displayUnit(quantity, system);
    const lower = lows[index];
    const cells = (extreme: Extremes['high'], { accuracy }: Extremes): string[] => {
      const text = extreme ? formatExtreme(extreme, accuracy, unit) : '–';
      const placed = text === '0' ? null : extreme;
      const place = placed ? `(${formatPlace(placed.at, length, surface.frame.size)})` : '';
      return [text, place, ...(enveloped ? [placed?.governing ?? ''] : [])];
    };
    const bound = (extreme: Extremes['high'], { accuracy }: Extremes): number =>
      (extreme && marginOf(accuracyOf(extreme, accuracy))) ?? 0;
    const margin = Math.max(bound(upper.high, upper), bound(lower.low, lower));
    return [
      `${symbol}${upper.unbounded.length > 0 ? ' †' : ''}`,
      unit.symbol,
      ...cells(upper.high, upper),
      ...cells(lower.low, lower),
      margin > 0 ? formatMargin(margin, unit).split(/\s/)[0] : '–',
    ];
  });
  const singular = highs.find(({ unbounded }) => unbounded.length > 0);
  const scope = enveloped
    ? `over ${result.combinations?.length ? 'the combinations' : 'all loads and each case'}`
    : scopeOf(answer, picture.state);
  const where = [`at\n${length.symbol}`, ...(enveloped ? ['under'] : [])];
  const notes = [
    'M1 and M2 are the principal moments.',
    highs.some(({ field }) => field === 'topVonMises') && 'σvM is the von Mises stress of a face.',
    highs.some(({ field }) => field === DESIGN_FIELDS[0]) && 'Mx* and My* are Wood–Armer design moments.',
    singular &&
      `† No finite extreme to rely on: plate theory makes this field unbounded at singular points. These values lie at least ${formatQuantity(singular.reach, length, 2)} away from them.`,
  ];
  return {
    title: `Extremes ${scope}`.trim(),
    head: ['field', 'unit', 'greatest', ...where, 'least', ...where, 'good to'],
    rows,
    note: notes.filter(Boolean).join(' '),
  };
}

/** Each with its fields, and the sign that counts; 0 for either. */
const GOVERNING: [name: string, fields: FieldName[], sign: number][] = [
  ['Largest deflection', ['w'], 0],
  ['Largest sagging moment', ['M1'], 1],
  ['Largest hogging moment', ['M2'], -1],
  ['Largest von Mises stress', ['topVonMises', 'bottomVonMises'], 1],
];

export function extremeFindings(answer: Answer, { highs, lows }: Survey, system: UnitSystem): Finding[] {
  const length = displayUnit('length', system);
  const all = [
    ...highs.map((own) => ({ ...own, found: own.high })),
    ...lows.map((own) => ({ ...own, found: own.low })),
  ];
  return GOVERNING.flatMap(([name, fields, sign]): Finding[] => {
    const size = (value: number): number => (sign ? sign * value : Math.abs(value));
    const own = all.filter(({ field }) => fields.includes(field));
    const best = strongest(own, ({ found }) => found && size(found.value));
    if (!best?.found) return [];
    const { field, found, accuracy, unbounded } = best;
    const { symbol, quantity } = FIELDS[field];
    const unit = displayUnit(quantity, system);
    const text = formatExtreme(found, accuracy, unit);
    if (sign !== 0 && (text === '0' || size(found.value) < 0)) return [];
    const where = [
      `${symbol} at ${withUnit(`(${formatPlace(found.at, length, answer.surface.frame.size)})`, length)}`,
      found.governing && `under ${found.governing}`,
      scopeOf(answer, answer.picture.state),
      unbounded.length > 0 && 'but unbounded at singular points',
    ];
    return [
      [name, withUnit(accuracy.anywhere === null ? `≈\u00a0${text}` : text, unit), where.filter(Boolean).join(', ')],
    ];
  });
}
