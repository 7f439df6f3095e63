import { type ReactElement, useMemo, useState } from 'react';
import { clamp } from '../../../geometry/plane';
import { formatNumber } from '../../../model/format';
import { displayUnit, type UnitSystem } from '../../../model/units';
import { shareOfAllowed } from '../../../studies/verify/agreement';
import { REFERENCE_KINDS, type ReferenceKind } from '../../../studies/verify/benchmark';
import { quantityOf } from '../../../studies/verify/quantity';
import type { CheckedValue } from '../../../studies/verify/verify';
import { usePreferences } from '../../store/preferences';
import { Chart, type ChartSeries } from '../../ui/chart/Chart';
import styles from './verify.module.css';
import { type Entry, reveal } from './view';

const TICKS = [1e-5, 1e-4, 1e-3, 0.01, 0.1, 1, 10];
/** A value beyond an end of the axis is drawn just inside it, so that its dot is whole. */
const [LOWEST, HIGHEST] = [1.3e-5, 7.5];
const LOOKS: Record<ReferenceKind | 'fails', number> = { exact: 2, published: 0, computed: 3, fails: 4 };

interface Dot extends Entry {
  checked: CheckedValue;
}

function seriesOf(dots: Dot[]): ChartSeries[] {
  const scatter = (label: string, look: number, has: (checked: CheckedValue) => boolean): ChartSeries => ({
    label,
    look,
    scatter: true,
    values: dots.map(({ checked }) => (has(checked) ? clamp(shareOfAllowed(checked), LOWEST, HIGHEST) : Number.NaN)),
  });
  const ran = new Set(dots.flatMap(({ verdict, checked }) => (verdict.status === 'not-run' ? [] : [checked])));
  const kinds = Object.keys(REFERENCE_KINDS) as ReferenceKind[];
  return [
    ...kinds.map((kind) =>
      scatter(REFERENCE_KINDS[kind].label, LOOKS[kind], (checked) => checked.agrees && checked.referenceKind === kind),
    ),
    scatter('Fails', LOOKS.fails, (checked) => !checked.agrees && ran.has(checked)),
    { label: 'Allowed', rule: true, values: dots.map(() => 1) },
  ];
}

function dotText({ benchmark, verdict, checked }: Dot, system: UnitSystem): string {
  const { label } = quantityOf(benchmark.model, checked.path, (quantity) => displayUnit(quantity, system));
  const share = shareOfAllowed(checked);
  const found = Number.isFinite(share) ? `${formatNumber(share, 2)} × the allowed difference` : 'no value';
  return `${benchmark.title} · ${benchmark.method.name} · ${label}: ${verdict.status === 'not-run' ? 'not run' : found}`;
}

/** A dot for each value of the list, at the share that it uses of its allowed difference. */
export function AgreementChart({ entries }: { entries: Entry[] }): ReactElement {
  const [cursor, setCursor] = useState<number | null>(null);
  const { dots, x, series } = useMemo(() => {
    const dots = entries.flatMap((entry) => entry.verdict.values.map((checked) => ({ ...entry, checked })));
    return { dots, x: dots.map((_, index) => index + 1), series: seriesOf(dots) };
  }, [entries]);
  const system = usePreferences((preferences) => preferences.units);
  const dot = cursor === null ? undefined : dots[cursor];
  return (
    <div className={styles.chart}>
      <Chart
        label="Each value’s difference against what is allowed"
        height={186}
        x={x}
        series={series}
        xAxis={{ label: 'Value, in the order of the list', whole: true }}
        yAxis={{ label: 'Difference ÷ allowed difference', log: true, ticks: TICKS }}
        format={() => ''}
        onCursor={setCursor}
        onPick={(index) => reveal(dots[index].benchmark)}
      />
      <p aria-live="polite">{dot ? dotText(dot, system) : 'A dot under the line agrees. Click one to see its row.'}</p>
    </div>
  );
}
