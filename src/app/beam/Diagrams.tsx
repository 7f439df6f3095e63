import type { ReactElement, ReactNode } from 'react';
import { BEAM_FIELDS } from '../../engine/analyses/columns';
import { formatResult } from '../../model/format';
import { largestMagnitude } from '../../numerics/vectors';
import { formatField } from '../results/fields/format';
import { useUnit } from '../store/preferences';
import type { BeamAnswer } from '../store/results';
import { Chart } from '../ui/chart/Chart';
import { Note } from '../ui/layout';
import { FIELD_LABELS, PLAIN, responseScale, useChoice, useFieldUnits, valuesOf, writeValue } from './shown';

/** The error with which to write a value that has no estimate. */
const ROUGH = 0.1;
const SIGNS = { w: ', positive downwards', slope: '', M: ', positive in sagging', Q: '' };
const SHAPE_ERROR = 1e-3;

/** The fields along the beam, of the shape on show. */
export function Diagrams({ answer }: { answer: BeamAnswer }): ReactNode {
  const choice = useChoice(answer);
  const length = useUnit('length');
  const units = useFieldUnits();
  const { result, places, shapes, peaks } = answer;
  if (shapes.length === 0) return null;
  const along = { x: places.map((x) => x / length.size), xAxis: { label: `x (${length.symbol})` } };

  if (!result.backbone && (result.modes || result.buckling)) {
    const { w } = shapes[choice];
    const peak = largestMagnitude(w);
    // A shape is known only to about the root of its eigenvalue's error.
    const error = Math.max(SHAPE_ERROR, Math.sqrt(result.error ?? 0));
    return (
      <Chart
        {...along}
        label="Shape"
        height={220}
        yAxis={{ label: 'Shape, with its largest value 1' }}
        series={[{ label: `Mode ${choice + 1}`, values: w.map((value) => value / peak), filled: true }]}
        format={(value) => formatResult(value, error, PLAIN, 1)}
      />
    );
  }

  // Only the deflection of these has an estimate of its error.
  const diagrams = (
    result.backbone || result.response || result.forcedResponse ? BEAM_FIELDS.slice(0, 1) : BEAM_FIELDS
  ).map((field): ReactElement => {
    const unit = units[field];
    const rough = result.history && field !== 'w';
    const scale = result.response ? responseScale(answer, choice) : peaks[field];
    const label = `${FIELD_LABELS[field]}${result.response ? ' amplitude' : ''}`;
    const values = valuesOf(answer, choice, field).map((value) => value / unit.size);
    return (
      <Chart
        {...along}
        key={field}
        label={`${label} diagram`}
        height={160}
        yAxis={{ label: `${label} (${unit.symbol})${result.response ? '' : SIGNS[field]}` }}
        series={[{ label: field, values, filled: true }]}
        format={(value) =>
          rough
            ? `≈ ${formatField(value * unit.size, ROUGH, unit, peaks[field])}`
            : writeValue(answer, field, value * unit.size, unit, scale)
        }
      />
    );
  });
  return (
    <>
      {diagrams}
      {result.history && <Note>Moment and shear are checked for accuracy only at the probes.</Note>}
    </>
  );
}
