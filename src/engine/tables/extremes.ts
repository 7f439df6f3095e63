/** The greatest and least of each field over the plate. */
import { greatest } from 'd3-array';
import { atColumns } from '../analyses/columns';
import { analysisOf } from '../analyses/table';
import { DESIGN_FIELDS, FIELDS, type FieldName } from '../field-names';
import { hasMembraneForces, isLaminated, isSlab } from '../mechanics/traits';
import { extremeFinding } from '../post/accuracy';
import type { readExtremes } from '../post/inspection';
import type { Solution } from '../solution';
import { exceedsError, type Finding, findingColumn, type Listing, type State, type Table, tabulate } from '../table';

/** In an envelope, each end is that of its own side. */
export type FieldExtremes = Record<'high' | 'low', ReturnType<typeof readExtremes>>;

const ENDS = { high: 'greatest', low: 'least' } as const;

/** None of a mode or of a steady motion, which have no one size. */
export function surveyedFields({ model, result }: Pick<Solution, 'model' | 'result'>): FieldName[] {
  const { modal, paired } = analysisOf(model);
  if (modal || paired) return [];
  const membrane: FieldName[] = hasMembraneForces(model) ? ['Nx', 'Ny', 'Nxy'] : [];
  const stresses: FieldName[] = isLaminated(model) ? [] : ['topVonMises', 'bottomVonMises'];
  const design = result.load !== undefined && isSlab(model) ? DESIGN_FIELDS : [];
  return ['w', 'Mx', 'My', 'Mxy', 'M1', 'M2', 'Qx', 'Qy', ...membrane, ...stresses, ...design];
}

type Found = Finding & { value: number };

/** `state` is the step or the time that was surveyed, if it is either. */
function findingAt(extremes: FieldExtremes, end: keyof typeof ENDS, state: State): Found {
  const { field, accuracy, unbounded, [end]: extreme } = extremes[end];
  const { symbol: label, quantity: dimension } = FIELDS[field];
  if (!extreme) return { label, dimension, value: Number.NaN };
  const { value, at, governing } = extreme;
  const remark = unbounded.length > 0 ? 'but unbounded at singular points' : undefined;
  const found = { ...extremeFinding(field, extreme, accuracy), remark };
  // What is zero everywhere has no place.
  return exceedsError({ ...found, value: Math.abs(value) })
    ? { ...found, at, state: governing ? { loading: governing } : state }
    : found;
}

/** A finding for each end of each field. */
export function allExtremes(survey: FieldExtremes[], state: State): Finding[] {
  return survey.flatMap((own) =>
    (['high', 'low'] as const).map((end) => ({
      ...findingAt(own, end, state),
      label: `${ENDS[end]} ${own.high.field}`,
    })),
  );
}

export function extremesListing(survey: FieldExtremes[]): Listing {
  const [highs, lows] = (['high', 'low'] as const).map((end) => survey.map((own) => findingAt(own, end, {})));
  const columns = (name: string, ends: Found[]): Table => [
    findingColumn(name, ends),
    ...atColumns(ends),
    ...(ends.some(({ state }) => state?.loading) ? tabulate(ends, { under: ({ state }) => state?.loading ?? '' }) : []),
  ];
  const margin = ({ rough, error, scale = 0 }: Found): number => (rough ? 0 : (error ?? 0) * scale);
  const margins = highs.map((high, k) => ({ ...high, value: Math.max(margin(high), margin(lows[k])) || Number.NaN }));
  const has = (field: FieldName): boolean => survey.some(({ high }) => high.field === field);
  const singular = survey.find(({ high }) => high.unbounded.length > 0)?.high;
  const notes = [
    'M1 and M2 are the principal moments.',
    has('topVonMises') && 'σvM is the von Mises stress of a face.',
    has(DESIGN_FIELDS[0]) && 'Mx* and My* are Wood–Armer design moments.',
    singular &&
      '† No finite extreme to rely on: plate theory makes this field unbounded at singular points. These values lie at least {} away from them.',
  ];
  return {
    title: 'Extremes',
    table: [
      ...tabulate(highs, { field: ({ label, remark }) => label + (remark ? ' †' : '') }),
      ...columns(ENDS.high, highs),
      ...columns(ENDS.low, lows),
      { ...findingColumn('good to', margins), margin: true },
    ],
    note: notes.filter(Boolean).join(' '),
    margins: singular && [{ value: singular.reach, dimension: 'length' }],
  };
}

/** Each with its fields, and the sign that counts; 0 for either. */
const GOVERNING: [label: string, fields: FieldName[], sign: number][] = [
  ['Largest deflection', ['w'], 0],
  ['Largest sagging moment', ['M1'], 1],
  ['Largest hogging moment', ['M2'], -1],
  ['Largest von Mises stress', ['topVonMises', 'bottomVonMises'], 1],
];

export function extremeFindings(survey: FieldExtremes[], state: State): Finding[] {
  return GOVERNING.flatMap(([label, fields, sign]): Finding[] => {
    const ends = survey
      .filter(({ high }) => fields.includes(high.field))
      .flatMap((own) => [findingAt(own, 'high', state), findingAt(own, 'low', state)]);
    const best = greatest(ends, ({ value }) => (sign ? sign * value : Math.abs(value)));
    if (!best || (sign && !exceedsError({ ...best, value: sign * best.value }))) return [];
    return [{ ...best, label, remark: [sign && `as ${best.label}`, best.remark].filter(Boolean).join(', ') }];
  });
}
