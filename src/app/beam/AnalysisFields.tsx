import type { ReactElement, ReactNode } from 'react';
import { holdsItsLength, isNonlinear } from '../../engine/defaults/beam';
import { FACTORED_PRESTRESS } from '../../engine/defaults/factors';
import { type BeamAnalysis, type BeamModel, LEAST_DAMPING } from '../../model/beam-types';
import { LIMITS } from '../../model/limits';
import { scalesPrestress } from '../../model/prestress';
import type { Dimension } from '../../model/units';
import { editBeam } from '../store/document';
import { Button } from '../ui/Button';
import { fieldsOf } from '../ui/bind';
import { ALONG, ExpressionField } from '../ui/ExpressionField';
import { Note, Stack } from '../ui/layout';
import { CountField, QuantityField } from '../ui/QuantityField';
import { Select } from '../ui/Select';
import { switchAnalysis } from './choose-analysis';
import { analysisOf, compress, evenlySpaced } from './edits';

export const ANALYSES = [
  { value: 'static', label: 'Bending', detail: 'Deflection, moment and shear' },
  { value: 'modes', label: 'Modes', detail: 'Natural frequencies and shapes' },
  { value: 'buckling', label: 'Buckling', detail: 'Factors on the axial force' },
  { value: 'large-deflection', label: 'Large deflection', detail: 'Load steps, with stretching' },
  { value: 'transient', label: 'Transient', detail: 'Motion in time' },
  { value: 'harmonic', label: 'Harmonic', detail: 'Steady response over frequency' },
  { value: 'backbone', label: 'Backbone', detail: 'Frequency against amplitude' },
  { value: 'forced-response', label: 'Forced response', detail: 'Nonlinear resonance, with its jumps' },
] as const;

const DEFAULT_COUNTS = { modes: 6, buckling: 1 };

const set = (analysis: BeamAnalysis): void => editBeam((beam) => Object.assign(beam, { analysis }));

interface RangeProps {
  labels: [last: string, count: string, first?: string];
  quantity: Dimension;
  values: number[];
  /** Whether zero is the first value, rather than one step below it. */
  fromZero?: boolean;
  onChange(values: number[]): void;
}

/** Any change spaces the values evenly. */
function RangeFields({ labels, quantity, values, fromZero, onChange }: RangeProps): ReactElement {
  const [lastLabel, countLabel, firstLabel] = labels;
  const [first, last] = [values[0], values[values.length - 1]];
  const spread = (end: number, count: number): void =>
    onChange(evenlySpaced(firstLabel ? first : fromZero ? 0 : end / count, end, count));
  return (
    <>
      {firstLabel && (
        <QuantityField
          label={firstLabel}
          quantity={quantity}
          min={0}
          below={last}
          value={first}
          onCommit={(start) => onChange(evenlySpaced(start, last, Math.max(2, values.length)))}
        />
      )}
      <QuantityField
        label={lastLabel}
        quantity={quantity}
        above={firstLabel && values.length > 1 ? first : 0}
        value={last}
        onCommit={(end) => spread(end, values.length)}
      />
      <CountField
        label={countLabel}
        max={LIMITS.factors}
        value={values.length}
        onCommit={(count) => spread(last, count)}
      />
    </>
  );
}

function InitialFields({ analysis }: { analysis: Extract<BeamAnalysis, { type: 'transient' }> }): ReactElement {
  const field = fieldsOf(analysis.initial ?? {}, (initial) => set({ ...analysis, initial }));
  return (
    <>
      <ExpressionField
        label="Initial deflection"
        caption="Initial w"
        quantity="deflection"
        variables={ALONG}
        {...field('deflection', '0')}
      />
      <ExpressionField
        label="Initial velocity"
        caption="Initial speed"
        quantity="velocity"
        variables={ALONG}
        {...field('velocity', '0')}
      />
    </>
  );
}

function settingsOf(analysis: BeamAnalysis): ReactNode {
  switch (analysis.type) {
    case 'static':
      return null;
    case 'modes':
    case 'buckling':
      return (
        <CountField
          label="How many"
          max={LIMITS.modes}
          value={analysis.count ?? DEFAULT_COUNTS[analysis.type]}
          onCommit={(count) => set({ ...analysis, count })}
        />
      );
    case 'large-deflection':
      return (
        <RangeFields
          labels={['Last factor', 'Steps']}
          quantity="number"
          values={analysis.factors ?? [1]}
          onChange={(factors) => set({ ...analysis, factors })}
        />
      );
    case 'transient':
      return (
        <>
          <RangeFields
            labels={['Duration', 'Instants']}
            quantity="time"
            fromZero
            values={analysis.times}
            onChange={(times) => set({ ...analysis, times })}
          />
          <InitialFields analysis={analysis} />
        </>
      );
    case 'harmonic':
      return (
        <RangeFields
          labels={['To', 'Frequencies', 'From']}
          quantity="frequency"
          values={analysis.frequencies}
          onChange={(frequencies) => set({ ...analysis, frequencies })}
        />
      );
    case 'forced-response':
      return (
        <>
          <QuantityField
            label="From"
            quantity="frequency"
            above={0}
            below={analysis.to}
            {...fieldsOf(analysis, set)('from')}
          />
          <QuantityField label="To" quantity="frequency" above={analysis.from} {...fieldsOf(analysis, set)('to')} />
        </>
      );
    case 'backbone':
      return (
        <RangeFields
          labels={['Up to', 'Amplitudes']}
          quantity="deflection"
          values={analysis.amplitudes}
          onChange={(amplitudes) => set({ ...analysis, amplitudes })}
        />
      );
  }
}

export function AnalysisFields({ beam }: { beam: BeamModel }): ReactElement {
  const analysis = analysisOf(beam);
  const { type } = analysis;
  return (
    <Stack>
      <Select label="Analysis" value={type} options={ANALYSES} onChange={switchAnalysis} />
      {settingsOf(analysis)}
      {(type === 'transient' || type === 'harmonic' || type === 'forced-response') && (
        <QuantityField
          label="Damping"
          quantity="percent"
          min={type === 'forced-response' ? LEAST_DAMPING : 0}
          below={1}
          value={analysis.damping ?? 0}
          onCommit={(damping) => set({ ...analysis, damping })}
        />
      )}
      {type === 'buckling' && !beam.prestress?.N && (
        <Button look="primary" onClick={() => editBeam(compress)}>
          Add a compression
        </Button>
      )}
      {scalesPrestress(beam) && <Note>{FACTORED_PRESTRESS}</Note>}
      {isNonlinear(beam) && holdsItsLength(beam) && !beam.EA && !beam.foundation?.cubic && (
        <Note>Without EA or a cubic foundation the beam stays linear. Give EA to let it stretch.</Note>
      )}
    </Stack>
  );
}
