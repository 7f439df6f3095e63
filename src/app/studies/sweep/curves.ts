/** The curves on show: one for each place or mode, or, with a second parameter, one for each of its values. */

import { upperFirst } from 'es-toolkit';
import { formatNumber, withUnitLabel } from '../../../model/format';
import type { Unit } from '../../../model/units';
import type { Axis, SweepFindings } from '../../../studies/sweep/findings';
import { type Cell, type SweepView, type ViewChoice, viewOf } from '../../../studies/sweep/view/view';
import type { Units } from './units';

export interface Curve {
  label: string;
  /** Of its line in the chart. */
  look: number;
  /** One for each value of the first parameter. */
  cells: Cell[];
  /** Of a followed mode: its sampled deflections. */
  picture?: Float32Array;
}

export interface Shown {
  findings: SweepFindings;
  view: SweepView;
  curves: Curve[];
  unit: Unit;
  /** Of the result, with its unit or form and whatever else all the curves share. */
  title: string;
}

/** A family of curves shows one place or mode, and to begin with the lowest, which is the one that governs. */
export function chosenView(findings: SweepFindings, choice: ViewChoice): SweepView | undefined {
  if (findings.parameters.length === 1) return viewOf(findings, choice);
  const view = viewOf(findings, { order: 'rank', ...choice });
  return view && { ...view, lines: view.lines.slice(0, 1) };
}

export function shownOf(findings: SweepFindings, view: SweepView, units: Units): Shown {
  const [first, second] = findings.parameters;
  const { label, quantity } = view;
  const unit = view.form ? { symbol: '', size: 1 } : units.of(quantity);
  const title = view.form ? `${label.replace(/, \w+$/, '')}, ${view.form.formula}` : withUnitLabel(label, unit);
  const [{ length }, [line]] = [first.values, view.lines];
  const curves = second
    ? second.values.map((value, look) => ({
        label: units.write(value, second.measure),
        look,
        cells: line.cells.slice(look * length, (look + 1) * length),
      }))
    : view.lines.map(({ at, label, cells }) => ({
        label,
        look: view.places.findIndex((place) => place.at === at),
        picture: view.order === 'shape' ? findings.pictures?.[at] : undefined,
        cells,
      }));
  const parts = [
    title,
    view.state && stateText(view.state, units),
    second && line.label,
    second && `Curves: ${second.label}`,
  ];
  return { findings, view, curves, unit, title: parts.filter(Boolean).join(' · ') };
}

/** Where a point lies, such as "Thickness = 5 mm, Skew = 30°". */
export function placeText(parameters: Axis[], values: number[], units: Units): string {
  return parameters.map(({ label, measure }, i) => `${label} = ${units.write(values[i], measure)}`).join(', ');
}

/** A state that is a backbone's amplitude is named in metres. */
export function stateText(state: string, units: Units): string {
  const [, amplitude, unit] = /^([\d.e+-]+) (m|Hz)$/.exec(state) ?? [];
  if (!unit) return upperFirst(state);
  return unit === 'm' ? units.write(Number(amplitude), 'deflection') : `${formatNumber(Number(amplitude))} Hz`;
}
