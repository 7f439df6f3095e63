/** The columns that several tables share. */
import type { AnyModel } from '../../model/beam-types';
import type { Dimension } from '../../model/units';
import { FIELDS, type FieldName } from '../field-names';
import type { Points } from '../solution';
import { type Cell, type Column, measured, rowCount, type State, type Table, tabulate } from '../table';
import type { AnyResult } from './tables';

/** In headers, where that is not the field's own name. */
const FIELD_HEADERS: Partial<Record<FieldName, string>> = {
  principalAngle: 'M1 angle',
  topSx: 'top sx',
  topSy: 'top sy',
  topSxy: 'top sxy',
  topVonMises: 'top von Mises',
  bottomSx: 'bottom sx',
  bottomSy: 'bottom sy',
  bottomSxy: 'bottom sxy',
  bottomVonMises: 'bottom von Mises',
  membraneVonMises: 'membrane von Mises',
  bendingVonMises: 'bending von Mises',
  bottomDesignX: 'bottom design Mx',
  bottomDesignY: 'bottom design My',
  topDesignX: 'top design Mx',
  topDesignY: 'top design My',
};

/** All but the design moments and the parts of a stress, which only some analyses have. */
export const EXPORTED_FIELDS = (Object.keys(FIELDS) as FieldName[]).slice(0, 20);

export const BEAM_DIMENSIONS = { w: 'deflection', slope: 'slope', M: 'couple', Q: 'force' } as const;
export const BEAM_FIELDS = Object.keys(BEAM_DIMENSIONS) as (keyof typeof BEAM_DIMENSIONS)[];

export const probeName = (index: number): string => `probe ${index + 1}`;

/** At the probes, of a plate's or a beam's field of this dimension. */
export function errorOf({ error, momentError, shearError }: AnyResult, dimension: Dimension): number | null {
  if (dimension === 'deflection') return error;
  if (dimension === 'slope') return momentError ?? error;
  return dimension === 'shear' || dimension === 'force' ? shearError : momentError;
}

export function fieldColumn(name: FieldName, cells: ArrayLike<Cell>): Column {
  return measured(FIELD_HEADERS[name] ?? name, FIELDS[name].quantity, cells, { label: FIELDS[name].symbol });
}

export function fieldColumns<Name extends FieldName>(
  fields: Record<Name, Float64Array>,
  names: readonly Name[],
): Table {
  return names.map((name) => fieldColumn(name, fields[name]));
}

export function placeColumns(points: Points | readonly number[]): Table {
  const along = (axis: number): ArrayLike<number> => points.filter((_, index) => index % 2 === axis);
  return [measured('x', 'length', along(0)), measured('y', 'length', along(1))];
}

/** The place of each row. A beam has one axis. */
export function atColumns(rows: { at?: readonly number[] }[], model?: AnyModel): Table {
  const table = tabulate(rows, { x: ['length', ({ at }) => at?.[0]], y: ['length', ({ at }) => at?.[1]] });
  return model?.kind === 'beam' ? table.slice(0, 1) : table;
}

const STATE_COLUMNS: Record<keyof State, [name: string, dimension: Dimension]> = {
  loading: ['loading', 'number'],
  loadingType: ['loading type', 'number'],
  mode: ['mode', 'number'],
  factor: ['load factor', 'number'],
  time: ['time', 'time'],
  frequency: ['frequency', 'frequency'],
  amplitude: ['amplitude', 'deflection'],
  step: ['step', 'number'],
  branch: ['branch', 'number'],
  stability: ['stability', 'number'],
};

/** The state of each row. `keys` are by default those of the first. */
export function stateColumns(
  rows: { state?: State }[],
  keys = Object.keys(rows[0]?.state ?? {}) as (keyof State)[],
): Table {
  return keys.flatMap((key) => {
    const [name, dimension] = STATE_COLUMNS[key];
    return tabulate(rows, { [name]: [dimension, ({ state }) => state?.[key]] });
  });
}

/** Puts the state before each row. */
export function inState(state: State, table: Table): Table {
  return [...stateColumns(new Array(rowCount(table)).fill({ state }), Object.keys(state) as (keyof State)[]), ...table];
}

/** For rows that hold an index among `states`. The columns are there even with no rows. */
export function indexedStates(states: State[], rows: { state: number }[]): Table {
  const named = rows.map((row) => ({ state: states[row.state] }));
  return stateColumns(named, Object.keys(states[0] ?? {}) as (keyof State)[]);
}
