import type { ReactElement } from 'react';
import { formatResult } from '../../../model/format';
import { scalesPrestress } from '../../../model/prestress';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { useView } from '../../store/view';
import { Chart, type ChartSeries } from '../../ui/chart/Chart';
import { Note } from '../../ui/layout';
import { Group } from '../parts/Group';

/** The largest deflection against the load factor, beside what linear theory gives. */
export function LoadCurve({ answer: { model, result, picture } }: { answer: Answer }): ReactElement {
  const unit = useUnit('deflection');
  const { steps = [], linearDeflection, error } = result;
  const points = steps.map(({ factor, maxDeflection }, state) => ({ factor, w: maxDeflection, state }));
  // A plate that its prestress has buckled does not start from flat.
  if (linearDeflection !== undefined && points.every(({ factor }) => factor !== 0)) {
    points.push({ factor: 0, w: 0, state: -1 });
  }
  points.sort((a, b) => a.factor - b.factor);
  const series: ChartSeries[] = [{ label: 'Large', values: points.map(({ w }) => w / unit.size), dots: true }];
  if (linearDeflection !== undefined) {
    const values = points.map(({ factor }) => (factor * linearDeflection) / unit.size);
    series.push({ label: 'Linear', values, faint: true });
  }
  return (
    <Group title="Load and deflection">
      <Chart
        label="Largest deflection against load factor"
        x={points.map(({ factor }) => factor)}
        series={series}
        xAxis={{ label: 'Load factor' }}
        yAxis={{ label: `w (${unit.symbol})` }}
        marker={steps[picture.state]?.factor}
        format={(value) => formatResult(value * unit.size, error, unit)}
        onPick={(index) => points[index].state >= 0 && useView.setState({ state: points[index].state })}
      />
      {linearDeflection === undefined && !scalesPrestress(model) && (
        <Note>There is no linear line, since the prestress buckles the plate.</Note>
      )}
    </Group>
  );
}
