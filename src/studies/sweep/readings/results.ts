/** The results that a sweep can plot, and which of them an analysis gives. */

import { EXPORTED_FIELDS } from '../../../engine/analyses/columns';
import { FIELDS } from '../../../engine/field-names';
import { type AnyModel, isBeam } from '../../../model/beam-types';
import type { Quantity } from '../../../model/units';

export const SWEEP_LIMITS = {
  solves: 400,
  /** Of a second parameter: a chart tells no more curves apart. */
  curves: 12,
  modes: 30,
  /** The rest are solved but not read. */
  probes: 12,
  supports: 24,
  states: 12,
} as const;

export const PROBE_FIELDS = EXPORTED_FIELDS.filter(
  (name): name is Exclude<typeof name, 'principalAngle'> => name !== 'principalAngle',
);

interface ResultKind {
  label: string;
  quantity: Quantity;
}

const PLATE_FIELDS = Object.fromEntries(
  PROBE_FIELDS.map((name) => {
    const { label, symbol, quantity } = FIELDS[name];
    return [name, { label: quantity === 'stress' ? label : `${label}, ${symbol}`, quantity }];
  }),
) as Record<(typeof PROBE_FIELDS)[number], ResultKind>;

export const RESULTS = {
  frequency: { label: 'Natural frequency', quantity: 'frequency' },
  factor: { label: 'Buckling factor', quantity: 'number' },
  backbone: { label: 'Frequency at an amplitude', quantity: 'frequency' },
  amplitude: { label: 'Amplitude of the deflection', quantity: 'deflection' },
  'peak-frequency': { label: 'Frequency of the peak', quantity: 'frequency' },
  ...PLATE_FIELDS,
  slope: { label: 'Slope', quantity: 'number' },
  M: { label: 'Bending moment, M', quantity: 'couple' },
  Q: { label: 'Shear force, Q', quantity: 'force' },
  reaction: { label: 'Reaction', quantity: 'force' },
  mass: { label: 'Mass', quantity: 'mass' },
} satisfies Record<string, ResultKind>;

export type ResultName = keyof typeof RESULTS;

/** All that the analysis may give, the main one first. Mass needs a density, and most fields need a probe. */
export function resultsOf(model: AnyModel): ResultName[] {
  const fields: ResultName[] = isBeam(model) ? ['w', 'slope', 'M', 'Q'] : PROBE_FIELDS;
  const own: Record<string, ResultName[]> = {
    static: [...fields, 'reaction'],
    modes: ['frequency'],
    buckling: ['factor'],
    backbone: ['backbone'],
    harmonic: ['amplitude', 'peak-frequency'],
    'forced-response': ['amplitude', 'peak-frequency'],
  };
  return [...(own[model.analysis?.type ?? 'static'] ?? fields), 'mass'];
}

export const isModal = (result: ResultName): boolean => result === 'frequency' || result === 'factor';

export const ALL_LOADS = 'all loads';
/** At each point, whichever combination governs there. */
export const GOVERNING = 'governing combination';
export const PEAK = 'peak';
const FACTOR = 'factor ';

export const stepState = (factor: number): string => `${FACTOR}${factor}`;

/** What multiplies the model's loads in a state. A load case or a combination has no one factor. */
export function loadFactorOf(state: string | undefined): number | undefined {
  if (state?.startsWith(FACTOR)) return Number(state.slice(FACTOR.length));
  return state === GOVERNING || state?.startsWith('case ') || state?.startsWith('combination ') ? undefined : 1;
}
