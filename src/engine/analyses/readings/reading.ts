/** A solution as a flat list of named numbers, which means the same from one solve of a model to the next. */

import type { Dimension } from '../../../model/units';
import { FIELDS, type FieldName } from '../../field-names';
import { EXPORTED_FIELDS } from '../columns';
import type { AnyResult } from '../tables';

/** One number of one solve. */
export interface Reading {
  result: string;
  /** `largest`, `linear`, `max`, `min`, `max-outside`, `min-outside`, `total`, `probe-1`, `support-1`, or the rank of a mode from `1`. */
  at: string;
  /** The loading, load factor, driving frequency or amplitude, where the analysis has several. */
  state?: string;
  /** `null` where it is unbounded. */
  value: number | null;
  /** Relative to `scale`; `null` where the method has no estimate. */
  error: number | null;
  /** The largest value of its kind, and never less than its own size. */
  scale: number;
}

export interface ResultKind {
  label: string;
  quantity: Dimension;
  /** Why it may have no finite value, if not for a singular point. */
  unbounded?: string;
  /** It costs about as much as the solve, so it is read only when asked for. */
  costly?: true;
}

export type Results = Record<string, ResultKind>;

/** What each analysis reads a solution through, so that it is written once for plates and beams. */
export interface Reader {
  result: AnyResult;
  /** Of a state: the accuracy at probes of each field that it has, and the extremes of all but the deflection. */
  survey(index: number): { fields: Pick<Reading, 'result' | 'error' | 'scale'>[]; extremes(): Reading[] };
  /** At points that cover the plate or the beam. */
  deflections(index: number): Float64Array;
  valuesAt(probe: object): Record<string, number | null | undefined>;
  /** Of the large-deflection solve behind a static loading, if it has one. */
  stretched?(index: number): Reader | undefined;
  /** Over the whole plate and the whole motion. */
  peakStress?(): Reading[];
}

export const PLATE_FIELDS = EXPORTED_FIELDS.filter((name) => name !== 'principalAngle');

const fieldResult = (name: FieldName): ResultKind => {
  const { label, symbol, quantity } = FIELDS[name];
  return { label: quantity === 'stress' ? label : `${label}, ${symbol}`, quantity };
};

/** The fields that a probe reports. */
export const FIELD_RESULTS: Record<'plate' | 'beam', Results> = {
  plate: Object.fromEntries(PLATE_FIELDS.map((name) => [name, fieldResult(name)])),
  beam: {
    w: fieldResult('w'),
    slope: { label: 'Slope', quantity: 'number' },
    M: { label: 'Bending moment, M', quantity: 'couple' },
    Q: { label: 'Shear force, Q', quantity: 'force' },
  },
};

/** The rest are solved but not read. */
export const MOST_READ = { probes: 12, supports: 24, states: 12 } as const;

export const ALL_LOADS = 'all loads';
/** At each point, whichever combination governs there. */
export const GOVERNING = 'governing combination';
export const PEAK = 'peak';
export const FACTOR = 'factor ';

/** What multiplies the model's loads in a state. A load case or a combination has no one factor. */
export function loadFactorOf(state: string | undefined): number | undefined {
  if (state?.startsWith(FACTOR)) return Number(state.slice(FACTOR.length));
  return state === GOVERNING || state?.startsWith('case ') || state?.startsWith('combination ') ? undefined : 1;
}

export function reading(
  named: Pick<Reading, 'result' | 'at' | 'state'>,
  value: number | null | undefined,
  error: number | null,
  scale = 0,
): Reading {
  const bounded = Number.isFinite(value) ? (value as number) : null;
  return { ...named, value: bounded, error, scale: Math.max(scale, Math.abs(bounded ?? 0)) };
}

export function readProbes<Probe>(
  probes: Probe[] = [],
  read: (probe: Probe, at: string, index: number) => Reading[],
): Reading[] {
  return probes.slice(0, MOST_READ.probes).flatMap((probe, index) => read(probe, `probe-${index + 1}`, index));
}

/** Evenly among too many, and always with the last. */
export function someIndices(count: number): number[] {
  const length = Math.min(count, MOST_READ.states);
  return Array.from({ length }, (_, k) => Math.ceil(((k + 1) * count) / length) - 1);
}

/** The largest deflection of one state, the other extremes, and the probes. */
export function readState(
  reader: Reader,
  index: number,
  { probes, maxDeflection }: { probes?: object[]; maxDeflection?: number },
  state?: string,
): Reading[] {
  const { fields, extremes } = reader.survey(index);
  const [deflection] = fields;
  deflection.scale = Math.abs(maxDeflection ?? deflection.scale);
  return [
    reading({ result: 'w', at: 'largest', state }, maxDeflection, deflection.error),
    ...extremes().map((own) => ({ ...own, state })),
    ...readProbes(probes, (probe, at) => {
      const values = reader.valuesAt(probe);
      return fields.map(({ result, error, scale }) => reading({ result, at, state }, values[result], error, scale));
    }),
  ];
}
