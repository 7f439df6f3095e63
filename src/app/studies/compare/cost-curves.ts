import type { Comparison } from '../../../studies/compare/compare';
import type { ChartProps } from '../../ui/chart/Chart';

export type Cost = 'seconds' | 'unknowns';

/** Where the reference claims no error at all, round-off is the floor. */
const LEAST_FLOOR = 1e-12;

/** Deviations in per cent against milliseconds or unknowns. One that the reference cannot resolve lies on its error. */
export function costCurves({ reference, methods }: Comparison, cost: Cost): Pick<ChartProps, 'x' | 'series'> {
  const floor = Math.max((!reference?.failure && reference?.error) || 0, LEAST_FLOOR);
  const curves = methods
    .filter(({ obstacle }) => !obstacle)
    .map(({ name, runs }, look) => {
      const points = new Map<number, number>();
      for (const run of runs) {
        if (run.failure || run.check.deviation === null) continue;
        // A browser's clock is coarse, and a logarithmic axis has no place for zero.
        const at = cost === 'seconds' ? Math.max(1000 * run.seconds, 0.1) : Math.max(run.unknowns, 1);
        points.set(
          at,
          Math.min(points.get(at) ?? Number.POSITIVE_INFINITY, 100 * Math.max(run.check.deviation, floor)),
        );
      }
      return { name, look, points };
    });
  const x = [...new Set(curves.flatMap(({ points }) => [...points.keys()]))].sort((a, b) => a - b);
  const series = curves.map(({ name, look, points }) => ({
    label: name,
    look,
    values: x.map((at) => points.get(at) ?? Number.NaN),
    dots: true,
    joined: true,
  }));
  return { x, series: [...series, { label: 'reference’s error', values: x.map(() => 100 * floor), rule: true }] };
}
