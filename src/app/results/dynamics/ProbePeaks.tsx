import type { ReactNode } from 'react';
import { probePeaks } from '../../../engine/analyses/dynamics/peaks';
import type { BeamResult } from '../../../engine/beam/solution';
import type { Result } from '../../../engine/result';
import type { Unit } from '../../../model/units';
import { Readout } from '../../ui/layout';
import { formatPeak, formatWhen } from './peak-words';

interface Props {
  result: Result | BeamResult;
  unit: Unit;
  /** How many probes to list. */
  most: number;
}

export function ProbePeaks({ result, unit, most }: Props): ReactNode {
  return probePeaks(result)
    .slice(0, most)
    .map((peak, index) => (
      <Readout
        // biome-ignore lint/suspicious/noArrayIndexKey: a probe is known by its number
        key={index}
        label={`Peak of P${index + 1}, at ${formatWhen(result, peak)}`}
        value={formatPeak(result, peak, unit)}
        unit={Number.isFinite(peak.value) ? unit.symbol : undefined}
      />
    ));
}
