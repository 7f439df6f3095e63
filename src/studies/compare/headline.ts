/** The one number that a comparison lists for each method. */

import { probePeaks } from '../../engine/analyses/dynamics/peaks';
import { governingCombination } from '../../engine/analyses/static/governing';
import type { BeamResult } from '../../engine/beam/solution';
import { RIGID } from '../../engine/check';
import type { Result } from '../../engine/result';
import type { AnyModel } from '../../model/beam-types';
import { largestMagnitude } from '../../numerics/vectors';

/** A plate's result has these fields too, with more at each probe. */
type AnyResult = BeamResult & Pick<Result, 'combinations'>;

export interface Headline {
  label: string;
  unit: 'Hz' | 'm' | '';
}

const largest = (values: number[]): number | undefined =>
  values.length > 0 ? Math.abs(largestMagnitude(values)) : undefined;

function lowestFrequency({ modes = [] }: AnyResult): number | undefined {
  const highest = modes.at(-1)?.frequency ?? 0;
  return modes.find(({ frequency }) => frequency > RIGID * highest)?.frequency;
}

/** A method that stopped short has no value for the last load or amplitude. */
function lastOf<Entry>(entries: Entry[] = [], asked: unknown[]): Entry | undefined {
  return entries.length === asked.length ? entries.at(-1) : undefined;
}

function headlineOf({
  analysis = { type: 'static' },
}: AnyModel): Headline & { of(result: AnyResult): number | undefined } {
  switch (analysis.type) {
    case 'static':
      return {
        label: 'Largest deflection',
        unit: 'm',
        of: (result) => (governingCombination(result) ?? result).maxDeflection,
      };
    case 'modes':
      return { label: 'Lowest frequency', unit: 'Hz', of: lowestFrequency };
    case 'buckling':
      return { label: 'Buckling factor', unit: '', of: ({ buckling }) => buckling?.[0]?.factor };
    case 'large-deflection':
      return {
        label: 'Deflection at the last step',
        unit: 'm',
        of: ({ steps }) => lastOf(steps, analysis.factors ?? [1])?.maxDeflection,
      };
    case 'transient':
      return {
        // Not every method looks between the times, and like must be compared with like.
        label: 'Largest listed deflection at the probes',
        unit: 'm',
        of: ({ history = [] }) => largest(history.flatMap(({ probes }) => probes.map(({ w }) => w))),
      };
    case 'harmonic':
      return {
        label: 'Peak amplitude at the probes',
        unit: 'm',
        of: (result) => {
          const peaks = probePeaks(result).map(({ value }) => value);
          return peaks.every(Number.isFinite) ? largest(peaks) : undefined;
        },
      };
    case 'backbone':
      return {
        label: 'Frequency at the last amplitude',
        unit: 'Hz',
        of({ backbone }): number | undefined {
          const last = lastOf(backbone, analysis.amplitudes);
          return last && last.omega / (2 * Math.PI);
        },
      };
    case 'forced-response':
      return {
        label: 'Peak deflection at the probes',
        unit: 'm',
        of: ({ forcedResponse = [] }) =>
          largest(forcedResponse.flatMap(({ probes }) => probes.map(({ peak }) => peak))),
      };
  }
}

export function headline(model: AnyModel): Headline {
  const { label, unit } = headlineOf(model);
  return { label, unit };
}

/** In SI; `null` where there is none, as for a plate that does not buckle. */
export function headlineValue(model: AnyModel, result: Result | BeamResult): number | null {
  return headlineOf(model).of(result as AnyResult) ?? null;
}
