/** A beam's diagrams, its shapes, and the curves that only a beam has. */

import { maxIndex, minIndex } from 'd3-array';
import { frequencyScale } from '../../../engine/analyses/modes/tables';
import { analysisOf } from '../../../engine/analyses/table';
import type { ForcedPoint } from '../../../engine/beam/solution';
import type { BeamField } from '../../../engine/post/beam-samples';
import { writeState } from '../../../io/table-text';
import { formatResult } from '../../../model/format';
import type { Point } from '../../../model/types';
import { displayUnit, type Unit, type UnitSystem } from '../../../model/units';
import { largestMagnitude } from '../../../numerics/vectors';
import { FIELD_LABELS, fieldUnits, PLAIN, valuesOf, writeValue } from '../../beam/shown';
import { pageStyle } from '../../results/parts/style';
import type { BeamAnswer } from '../../store/results';
import { type Graph, MOST_SHAPES } from '../content';
import { atProbes, curves, historyGraph, probeLines } from '../curves';

function along({ places }: BeamAnswer, values: Float64Array, size: number, length: Unit): Point[] {
  return Array.from(places, (x, place) => [x / length.size, values[place] / size]);
}

function diagram(answer: BeamAnswer, choice: number, field: BeamField, system: UnitSystem): Graph {
  const [units, length] = [fieldUnits(system), displayUnit('length', system)];
  const { response, history } = answer.result;
  const unit = units[field];
  const values = valuesOf(answer, choice, field);
  const text = (value: number): string => writeValue(answer, field, value, unit);
  // Rounding must not be drawn to the full height of the diagram.
  const nothing = !response && text(largestMagnitude(values)) === '0';
  const points = along(answer, values, nothing ? Infinity : unit.size, length);
  const marks = (answer.hasExtremes ? [maxIndex(values), minIndex(values)] : [])
    .filter((place, side) => (side ? values[place] < 0 : values[place] > 0))
    .map((place) => ({ at: points[place], text: text(values[place]) }));
  const when = writeState(
    analysisOf(answer.model).states(answer.result)[choice],
    pageStyle(system, answer.model.length),
  );
  const name = `${FIELD_LABELS[field]}${response ? ' amplitude' : ''} ${when}`.trim();
  return {
    title: history && field !== 'w' ? `${name}, checked only at the probes` : name,
    x: { label: `x (${length.symbol})` },
    y: { label: `${field} (${unit.symbol})` },
    lines: [{ points, filled: true }],
    marks: marks.filter((mark) => mark.text !== '0'),
    form: 'strip',
    downwards: field === 'w' && !response,
  };
}

function shapeGraphs(answer: BeamAnswer, length: Unit): Graph[] {
  const { result, shapes } = answer;
  return shapes.slice(0, MOST_SHAPES).map(({ w }, index) => {
    const [mode, buckled] = [result.modes?.[index], result.buckling?.[index]];
    const value = mode
      ? `${formatResult(mode.frequency, result.error, PLAIN, frequencyScale(result.modes ?? [], mode.frequency))} Hz`
      : `factor ${formatResult(buckled?.factor ?? Number.NaN, result.error, PLAIN)}`;
    return {
      title: `Mode ${index + 1}, ${value}`,
      x: { label: `x (${length.symbol})` },
      y: { label: 'Shape', ticks: [-1, 0, 1] },
      lines: [{ points: along(answer, w, largestMagnitude(w), length), filled: true }],
      form: 'tile',
    };
  });
}

function forcedGraph(curve: ForcedPoint[], unit: Unit): Graph {
  const count = curve[0].probes.length;
  // A fold belongs to both the stable and the unstable part.
  const part = (stable: boolean, probe: number): Point[] => {
    const joins = (k: number): boolean =>
      curve[k - 1]?.branch === curve[k]?.branch &&
      [curve[k - 1], curve[k]].every((own) => own.stable || own.fold) === stable;
    return curve.flatMap(({ frequency, probes }, k): Point[] => {
      const point: Point = [frequency, probes[probe].peak / unit.size];
      return joins(k + 1) ? [point] : [...(joins(k) ? [point] : []), [frequency, Number.NaN]];
    });
  };
  const unstable = probeLines(count, (probe) => part(false, probe)).map(({ points }, look) => ({
    label: look === 0 && curve.some(({ stable }) => !stable) ? 'Unstable' : undefined,
    points,
    look,
    dashed: true,
  }));
  return {
    title: `Peak deflection ${atProbes(count)}`,
    x: { label: 'Frequency (Hz)' },
    y: { label: `w (${unit.symbol})` },
    lines: [...probeLines(count, (probe) => part(true, probe)), ...unstable],
  };
}

/** `choice` is the step, time, frequency or amplitude whose diagrams are drawn. */
export function beamGraphs(answer: BeamAnswer, choice: number, system: UnitSystem): Graph[] {
  const { result, shapes } = answer;
  const { backbone, forcedResponse, response, history } = result;
  const units = fieldUnits(system);
  if (shapes.length === 0) return [];
  if (!backbone && (result.modes || result.buckling)) return shapeGraphs(answer, displayUnit('length', system));
  const graphs = curves(result, units.w);
  if (history?.[0].probes.length)
    graphs.push(historyGraph(history, { name: 'Moment', symbol: 'M', unit: units.M }, ({ M }) => M));
  if (forcedResponse) graphs.push(forcedGraph(forcedResponse, units.w));
  if (backbone) {
    const points = backbone.map(({ amplitude, omega }): Point => [omega / (2 * Math.PI), amplitude / units.w.size]);
    graphs.push({
      title: 'Backbone curve',
      x: { label: 'Frequency (Hz)' },
      y: { label: `Amplitude at P1 (${units.w.symbol})` },
      lines: [{ points: points.toSorted((a, b) => a[1] - b[1]), dots: true }],
    });
  }
  // Only the deflection of a steady motion has an estimate of its error.
  const fields: BeamField[] = backbone || response || forcedResponse ? ['w'] : ['w', 'M', 'Q'];
  return [...graphs, ...fields.map((field) => diagram(answer, choice, field, system))];
}
