/** The columns that several tables share. */
import type { Quantity as Dimension } from '../../model/units';
import { FIELDS, type FieldName } from '../field-names';
import type { Points } from '../solution';
import { type Cell, type Column, measured, rowCount, type State, type Table } from '../table';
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
  return ['x', 'y'].map((name, axis) =>
    measured(
      name,
      'length',
      points.filter((_, index) => index % 2 === axis),
    ),
  );
}

/** A beam has one axis. */
export function atColumns(places: (readonly number[] | undefined)[], axes = 2): Table {
  return ['x', 'y'].slice(0, axes).map((name, axis) =>
    measured(
      name,
      'length',
      places.map((at) => at?.[axis]),
    ),
  );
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

/** A row for each state. `keys` gives the columns even where there is none. */
export function stateColumns(states: State[], keys = Object.keys(states[0] ?? {}) as (keyof State)[]): Table {
  return keys.map((key) =>
    measured(
      ...STATE_COLUMNS[key],
      states.map((state) => state[key]),
    ),
  );
}

/** Puts the state before each row. */
export function inState(state: State, table: Table): Table {
  return [...stateColumns(new Array(rowCount(table)).fill(state), Object.keys(state) as (keyof State)[]), ...table];
}
