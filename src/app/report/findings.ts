/** The governing results that plates and beams have in common. */
import type { BeamResult } from '../../engine/beam/solution';
import type { Result } from '../../engine/result';
import { formatResult } from '../../model/format';
import type { Unit } from '../../model/units';
import { formatTime } from '../results/dynamics/time-unit';
import { formatField } from '../results/fields/format';
import { formatFrequency } from '../results/modes/view';
import { readableUnit } from '../status/status-text';
import { NO_UNIT } from '../viewer/colour-scale';
import type { Finding } from './content';
import { largestOf, type Measure } from './value-table';
import { withUnit } from './words';

const LISTED_MODES = 3;

/** The first item whose size is greatest. Those with no size are passed over. */
export function strongest<Item>(items: Item[], size: (item: Item) => number | null | undefined): Item | undefined {
  let [best, most]: [Item | undefined, number] = [undefined, -Infinity];
  for (const item of items) {
    const own = size(item) ?? Number.NaN;
    if (own > most) [best, most] = [item, own];
  }
  return best;
}

/** The place of the step that deflects most, or of the frequency at which a probe moves most. */
export function governingEntry({ steps, response }: Result | BeamResult): number | undefined {
  const sizes =
    steps?.map(({ maxDeflection }) => Math.abs(maxDeflection)) ??
    response?.map(({ probes }) => largestOf(probes.map(({ amplitude }) => amplitude))) ??
    [];
  return strongest([...sizes.keys()], (index) => sizes[index]);
}

export function modeFindings(result: Result | BeamResult): Finding[] {
  const modes = (result.modes ?? []).map((mode, index) => ({ ...mode, index }));
  const elastic = modes.filter(({ frequency }) => frequency > 0);
  const findings = elastic.slice(0, LISTED_MODES).map(({ frequency, effectiveMass, index }): Finding => {
    const share = effectiveMass === undefined ? '' : `effective mass ${(100 * effectiveMass).toFixed(1)} %`;
    return [`Frequency of mode ${index + 1}`, `${formatFrequency(result, frequency, NO_UNIT)}\u00a0Hz`, share];
  });
  const rigid = modes.length - elastic.length;
  return rigid > 0 ? [['Rigid-body modes', String(rigid), 'at 0 Hz'], ...findings] : findings;
}

export function bucklingFindings({ buckling, error }: Result | BeamResult, loads: string): Finding[] {
  if (!buckling) return [];
  if (buckling.length === 0) return [['Lowest buckling factor', 'none', 'it does not buckle under these loads']];
  const [{ factor }] = buckling;
  const meaning = factor < 1 ? 'below 1: it buckles before the loads are reached' : `on ${loads}`;
  return [['Lowest buckling factor', formatResult(factor, error, NO_UNIT), meaning]];
}

/** The largest magnitude of a field over the probes and the times. */
export function historyFinding<Probe>(
  name: string,
  history: { time: number; probes: Probe[] }[],
  value: (probe: Probe) => number | null,
  { unit, error, scale }: Omit<Measure, 'symbol'>,
): Finding[] {
  const all = history.flatMap(({ time, probes }) => probes.map((own, probe) => ({ time, probe, value: value(own) })));
  const peak = strongest(all, (own) => own.value && Math.abs(own.value));
  if (!peak) return [];
  const times = history.map(({ time }) => time);
  const text = withUnit(formatField(peak.value, error, unit, scale), unit);
  const gaps = all.some((own) => own.value === null) ? '; a probe has no finite value' : '';
  return [
    [
      `${name} at a probe`,
      text,
      `P${peak.probe + 1}, at ${formatTime(peak.time, times)}, among the listed times${gaps}`,
    ],
  ];
}

/** `scale` is the largest reaction, since loads that cancel leave only rounding. */
export function balanceFindings({ load, reaction, error }: Result | BeamResult, shown: Unit, scale = 0): Finding[] {
  if (load === undefined || reaction === undefined) return [];
  const unit = readableUnit(load, shown);
  const size = Math.max(Math.abs(load), scale);
  const text = (value: number): string => withUnit(formatResult(value, error, unit, size), unit);
  return [['Total load', text(load), `the reactions come to ${text(reaction)}`]];
}
