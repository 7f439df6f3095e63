/** The governing results and the charts of a plate in time. */
import type { RunPeak, RunQuantity } from '../../../engine/post/run-peaks';
import type { ProbeResult } from '../../../engine/result';
import { formatPlace, formatResult } from '../../../model/format';
import type { Point } from '../../../model/types';
import { displayUnit, type UnitSystem } from '../../../model/units';
import { SAMPLING_ERROR } from '../../results/dynamics/Peak';
import { formatRunPeak, runPeakRemarks } from '../../results/dynamics/peak-words';
import { isLaminated } from '../../results/fields/offered-fields';
import type { Answer } from '../../store/results';
import type { Finding, Graph } from '../content';
import { historyGraph } from '../curves';
import { historyFinding } from '../findings';
import { withUnit, write } from '../words';
import { momentOf } from './extremes';
import { errorOf, type Scales } from './values';

const worseFace = ({ top, bottom }: ProbeResult): number | null =>
  top.vonMises === null || bottom.vonMises === null ? null : Math.max(top.vonMises, bottom.vonMises);

const largerPrincipal = ({ M1, M2 }: ProbeResult): number | null =>
  M1 === null || M2 === null ? null : M1 >= -M2 ? M1 : M2;

export function placeOf({ surface }: Answer, at: Point, system: UnitSystem): string {
  const length = displayUnit('length', system);
  return withUnit(`(${formatPlace(at, length, surface.frame.size)})`, length);
}

/** Over the plate: at any listed time of a transient, or at the frequency in view. */
export function peakFinding(
  answer: Answer,
  peak: { state: number; w: number; at: Point },
  system: UnitSystem,
): Finding {
  const { error, response } = answer.result;
  const unit = displayUnit('deflection', system);
  const text = formatResult(response ? Math.abs(peak.w) : peak.w, error && Math.max(error, SAMPLING_ERROR), unit);
  const place = `at ${placeOf(answer, peak.at, system)}`;
  return response
    ? [`Largest amplitude at ${write(response[peak.state >> 1].frequency, 6)} Hz`, withUnit(text, unit), place]
    : ['Largest deflection', withUnit(text, unit), `${place}, ${momentOf(answer, peak.state)}`];
}

const RUN_FINDINGS = {
  M1: { name: 'Largest sagging moment', quantity: 'moment', sign: 1 },
  M2: { name: 'Largest hogging moment', quantity: 'moment', sign: -1 },
  vonMises: { name: 'Largest von Mises stress', quantity: 'stress', sign: 1 },
} as const;

export function runFinding(answer: Answer, sought: RunQuantity, peak: RunPeak | null, system: UnitSystem): Finding[] {
  const { name, quantity, sign } = RUN_FINDINGS[sought];
  if (!peak || sign * peak.value <= 0) return [];
  const unit = displayUnit(quantity, system);
  const where = `at ${placeOf(answer, peak.at, system)}, ${runPeakRemarks(answer.result, peak, unit)}`;
  return [[name, withUnit(formatRunPeak(peak, unit), unit), where]];
}

export function historyFindings({ model, result }: Answer, scales: Scales, system: UnitSystem): Finding[] {
  const find = (name: string, quantity: 'moment' | 'stress', value: typeof worseFace): Finding[] =>
    historyFinding(name, result.history ?? [], value, {
      unit: displayUnit(quantity, system),
      error: errorOf(result, quantity),
      scale: scales[quantity] ?? 0,
    });
  return [
    ...find('Largest principal moment', 'moment', largerPrincipal),
    ...(isLaminated(model) ? [] : find('Largest von Mises stress', 'stress', worseFace)),
  ];
}

export function stressHistory({ model, result: { history } }: Answer, system: UnitSystem): Graph[] {
  if (!history || isLaminated(model) || !history[0]?.probes.some((probe) => worseFace(probe) !== null)) return [];
  const field = { name: 'Von Mises stress of the worse face', symbol: 'σvM', unit: displayUnit('stress', system) };
  return [historyGraph(history, field, worseFace)];
}
