/** The rows of a result that holds deflected shapes: the probes of each, and then its largest deflection. */
import { groupBy, memoize } from 'es-toolkit';
import { isBeam } from '../../model/beam-types';
import type { Dimension } from '../../model/units';
import type { BeamProbeResult } from '../beam/solution';
import { probeValues } from '../post/probe-values';
import type { ProbeResult } from '../result';
import { type Cell, inRow, measured, type State, sizeOf, type Table, tabulate } from '../table';
import {
  atColumns,
  BEAM_DIMENSIONS,
  BEAM_FIELDS,
  EXPORTED_FIELDS,
  errorOf,
  fieldColumn,
  indexedStates,
  probeName,
} from './columns';
import type { Run, Scales } from './tables';

export interface Shape {
  probes?: (ProbeResult | BeamProbeResult)[];
  maxDeflection?: number;
  maxDeflectionAt?: number[];
}

export interface ShapeRow {
  state: number;
  /** From 0. The row of the largest deflection has none. */
  probe?: number;
  at?: number[];
  values: Record<string, Cell>;
}

const PROBED_FIELDS = EXPORTED_FIELDS.filter((name) => name !== 'principalAngle');

export function probeRows(shapes: Shape[]): ShapeRow[] {
  return shapes.flatMap(({ probes = [] }, state) =>
    probes.map((own, probe) => ({
      state,
      probe,
      at: own.at,
      values: 'top' in own ? probeValues(own) : { ...own, at: null },
    })),
  );
}

export function shapeRows(shapes: Shape[]): ShapeRow[] {
  const largest = shapes.flatMap(({ maxDeflection: w, maxDeflectionAt: at }, state) =>
    w === undefined ? [] : [{ state, at, values: { w } }],
  );
  return [...probeRows(shapes), ...largest].sort((a, b) => a.state - b.state);
}

export function shapesTable({ model, result }: Run, states: State[], rows: ShapeRow[]): Table {
  const cells = (name: string): Cell[] => rows.map(({ values }) => values[name]);
  const fields = isBeam(model)
    ? BEAM_FIELDS.map((name) => measured(name, BEAM_DIMENSIONS[name], cells(name)))
    : PROBED_FIELDS.map((name) => fieldColumn(name, cells(name)));
  return [
    ...indexedStates(states, rows),
    ...tabulate(rows, { point: ({ probe }) => (probe === undefined ? 'max deflection' : probeName(probe)) }),
    ...atColumns(rows, model),
    ...fields.map((column) => ({ ...column, error: errorOf(result, inRow(column.dimension ?? 'number', 0)) })),
  ];
}

/** How a plate's probes move in its plane. They are no better known than the strains that they come from. */
export function inPlaneColumns({ result }: Run, rows: ShapeRow[]): Table {
  if (rows.every(({ values }) => values.u === undefined)) return [];
  const accuracy = { error: result.momentError, scale: sizeOf(rows.flatMap(({ values }) => [values.u, values.v])) };
  return tabulate(rows, {
    u: ['deflection', ({ values }) => values.u, accuracy],
    v: ['deflection', ({ values }) => values.v, accuracy],
  });
}

/** The probes alone, for reading. Each field is measured against its kind in the same `group` of rows, and over the plate. */
export function probesTable(
  run: Run,
  states: State[],
  rows: ShapeRow[],
  scales: Scales,
  group = (row: ShapeRow) => row.state,
): Table {
  const table = shapesTable(run, states, rows);
  const groups = rows.map(group);
  const grouped = Object.values(groupBy([...rows.keys()], (row) => groups[row]));
  const scaleOf = memoize((dimension: Dimension): number[] => {
    const kin = table.filter((column) => column.dimension === dimension);
    const sizes = new Array<number>(rows.length);
    for (const own of grouped) {
      const listed = kin.map(({ cells }) => sizeOf(own.map((row) => cells[row])));
      const size = sizeOf([scales(groups[own[0]])[dimension], ...listed]);
      for (const row of own) sizes[row] = size;
    }
    return sizes;
  });
  // A plate that nothing stretches has no membrane forces to list.
  const stretched = sizeOf(scaleOf('membrane')) > 0;
  const scaled = table
    .filter(({ dimension }) => stretched || dimension !== 'membrane')
    .map((own) => (own.error === undefined ? own : { ...own, scale: scaleOf(inRow(own.dimension ?? 'number', 0)) }));
  return [...scaled, ...inPlaneColumns(run, rows).filter(({ scale }) => scale)];
}
