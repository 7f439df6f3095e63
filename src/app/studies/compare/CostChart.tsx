import { type ReactNode, useMemo, useState } from 'react';
import { formatDeviation } from '../../../model/format';
import type { Comparison } from '../../../studies/compare/compare';
import { comparedQuantity } from '../../../studies/compare/tables';
import { Chart } from '../../ui/chart/Chart';
import { Segmented } from '../../ui/Segmented';
import styles from './compare.module.css';
import { type Cost, costCurves } from './cost-curves';

const COSTS = [
  { value: 'unknowns', label: 'Unknowns' },
  { value: 'seconds', label: 'Time' },
] as const;

/** Error against cost, a line for each method. The best lie lowest and furthest left. */
export function CostChart({ comparison }: { comparison: Comparison }): ReactNode {
  const [cost, setCost] = useState<Cost>('unknowns');
  const { x, series } = useMemo(() => costCurves(comparison, cost), [comparison, cost]);
  if (x.length < 2) return null;
  return (
    <div className={styles.chart}>
      <Segmented<Cost> label="Cost" value={cost} options={COSTS} onChange={setCost} />
      <Chart
        label="Deviation against cost"
        height={280}
        x={x}
        series={series}
        xAxis={{ label: cost === 'seconds' ? 'Time (ms)' : 'Unknowns', log: true }}
        yAxis={{ label: `Largest deviation of the ${comparedQuantity(comparison)} (%)`, log: true }}
        format={(percent) => (Number.isFinite(percent) ? formatDeviation(percent / 100) : '')}
      />
    </div>
  );
}
