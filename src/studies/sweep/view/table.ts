/** A view of a sweep as a table in SI, for CSV. Its headers are ASCII, as those of every other table are. */

import { GOVERNING } from '../../../engine/analyses/readings/reading';
import type { Table } from '../../../engine/table';
import type { Dimension } from '../../../model/units';
import type { Axis, SweepFindings, SweepPoint } from '../findings';
import { siSymbol } from '../parameters/parameter';
import type { Line, SweepView } from './view';
import { remarksOf } from './wording';

const SPELLINGS: [RegExp, string][] = [
  [/°/g, 'deg'],
  [/·/g, '*'],
  [/[²³⁴]/g, '^$&'],
];

function withUnit(name: string, measure: Dimension): string {
  const unit = SPELLINGS.reduce((text, [sign, ascii]) => text.replace(sign, ascii), siSymbol(measure)).normalize(
    'NFKC',
  );
  return unit ? `${name} (${unit})` : name;
}

export const axisHeader = ({ name, measure }: Axis): string => withUnit(name, measure);

function lineColumns({ result, quantity, state, form, order }: SweepView, { at, cells }: Line): Table {
  const name = [result, order === 'shape' ? `shape ${at}` : order ? `mode ${at}` : at, state && `[${state}]`]
    .filter(Boolean)
    .join(' ');
  const values = {
    header: form ? `${name} (${form.name})` : withUnit(name, quantity),
    cells: cells.map(({ value }) => value),
  };
  if (order === 'rank') return [values];
  if (!order) {
    const errors = cells.map(({ reading, scale }) =>
      reading?.value == null || reading.error === null ? null : reading.error * scale,
    );
    return [values, { header: `error of ${values.header}`, cells: errors }];
  }
  return [
    values,
    { header: `shape ${at} rank`, cells: cells.map(({ reading }) => reading && Number(reading.at)) },
    { header: `shape ${at} MAC`, cells: cells.map(({ reading }) => reading?.match) },
  ];
}

const sourceOf = ({ interpolated }: SweepPoint): string => (interpolated ? 'interpolated' : 'solve');

/** A row for each point. The values come side by side, ready to plot, and what qualifies them follows. */
export function sweepTable({ parameters, points }: SweepFindings, view: SweepView | undefined): Table {
  const lines = view?.lines.map((line) => lineColumns(view, line)) ?? [];
  return [
    ...parameters.map((axis, i) => ({ header: axisHeader(axis), cells: points.map(({ values }) => values[i]) })),
    ...lines.map(([values]) => values),
    { header: 'status', cells: points.map(({ status }) => status) },
    { header: 'relative error', cells: points.map(({ error }) => error) },
    ...lines.flatMap(([, ...rest]) => rest),
    { header: 'remarks', cells: points.map((point) => remarksOf(point).join(' ')) },
    { header: 'theory', cells: points.map(({ theory }) => theory) },
    { header: 'assumptions', cells: points.map(({ assumptions }) => assumptions?.join(' ')) },
    ...(view?.state === GOVERNING ? [{ header: GOVERNING, cells: points.map(({ governing }) => governing) }] : []),
    ...(points.some((point) => point.interpolated) ? [{ header: 'source', cells: points.map(sourceOf) }] : []),
  ];
}
