import type { ReactElement } from 'react';
import type { AnyResult } from '../../../engine/analyses/tables';
import { formatResult, withUnitLabel } from '../../../model/format';
import { scalesPrestress } from '../../../model/prestress';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { useView } from '../../store/view';
import { Note } from '../../ui/layout';
import { Group } from '../parts/Group';
import { StateChart, type StateLines } from '../parts/StateChart';

/** The steps, and then the unloaded state. Linear theory stops at `most`, or it would flatten the curve. */
export function loadLines({ steps = [], linearDeflection }: AnyResult, labels: string[], most = Infinity): StateLines {
  // What its prestress has buckled does not start from flat.
  const start = linearDeflection !== undefined && steps.every(({ factor }) => factor !== 0) ? [0] : [];
  const x = [...steps.map(({ factor }) => factor), ...start];
  const large = { label: labels[0], values: [...steps.map((step) => step.maxDeflection), ...start], dots: true };
  if (linearDeflection === undefined) return { x, series: [large] };
  const values = x.map((factor) => factor * linearDeflection).map((w) => (Math.abs(w) > most ? Number.NaN : w));
  return { x, series: [large, { label: labels[1], values, faint: true }] };
}

/** The largest deflection against the load factor, beside what linear theory gives. */
export function LoadCurve({ answer: { model, result, picture } }: { answer: Answer }): ReactElement {
  const unit = useUnit('deflection');
  return (
    <Group title="Load and deflection">
      <StateChart
        label="Largest deflection against load factor"
        lines={loadLines(result, ['Large', 'Linear'])}
        units={{ y: unit }}
        xAxis={{ label: 'Load factor' }}
        yAxis={{ label: withUnitLabel('w', unit) }}
        chosen={picture.state}
        format={(value) => formatResult(value, result.error, unit)}
        onPick={(state) => result.steps?.[state] && useView.setState({ state })}
      />
      {result.linearDeflection === undefined && !scalesPrestress(model) && (
        <Note>There is no linear line, since the prestress buckles the plate.</Note>
      )}
    </Group>
  );
}
