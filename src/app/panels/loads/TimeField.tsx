import type { ReactNode } from 'react';
import { TIME } from '../../../model/expression';
import type { Load } from '../../../model/types';
import { isPermanent } from '../../placed/cases';
import { Sparkline } from '../../results/dynamics/Sparkline';
import { durationOf } from '../../results/dynamics/time-unit';
import { TIME_SHAPE_NAMES, TIME_SHAPES, timeShapeOf } from '../../results/transient/time-shapes';
import { useDocument } from '../../store/document';
import { optional, without } from '../../ui/bind';
import { ExpressionField } from '../../ui/ExpressionField';
import { Note } from '../../ui/layout';
import { Select } from '../../ui/Select';

const SHAPES = TIME_SHAPE_NAMES.map((value) => ({
  value,
  label: TIME_SHAPES[value].label,
  detail: TIME_SHAPES[value].detail,
}));

const STEADY = { value: 'steady', label: 'Steady', detail: 'There before the start, with the plate at rest' } as const;

/** Shown only where it matters: in a transient analysis, or when the load already has one. */
export function TimeField({ load, onChange }: { load: Load; onChange(load: Load): void }): ReactNode {
  const analysis = useDocument(({ model }) => model.analysis);
  const duration = analysis?.type === 'transient' ? durationOf(analysis.times) : null;
  if (duration === null && load.time === undefined) return null;
  const weight = isPermanent(load);
  const steady = weight && load.time === undefined;
  const setTime = (time?: Load['time']): void =>
    onChange(time === undefined ? without(load, 'time') : { ...load, time });
  return (
    <>
      {duration !== null && (
        <Select
          label="In time"
          placeholder="Formula"
          value={steady ? STEADY.value : timeShapeOf(load.time)}
          options={weight ? [STEADY, ...SHAPES] : SHAPES}
          onChange={(name) =>
            setTime(
              name === STEADY.value ? undefined : (TIME_SHAPES[name].write(duration || 1) ?? (weight ? 1 : undefined)),
            )
          }
        />
      )}
      <ExpressionField
        label="Factor in time"
        quantity="number"
        variables={TIME}
        {...optional(load.time, setTime, weight ? 'steady' : '1')}
      />
      {duration === null && (
        <Note>
          Only the Transient analysis uses this factor.
          {weight && ' With one, the weight also swings in a Harmonic analysis.'}
        </Note>
      )}
      {duration !== null && duration > 0 && !steady && <Sparkline time={load.time ?? 1} duration={duration} />}
    </>
  );
}
