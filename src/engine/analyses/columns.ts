/** Users' scripts and spreadsheets find columns by these headers, so they never change. They are ASCII throughout. */
import type { FieldName } from '../field-names';
import type { Points } from '../solution';
import type { Table } from '../table';

export const FIELD_HEADERS = {
  w: 'w (m)',
  Mx: 'Mx (N*m/m)',
  My: 'My (N*m/m)',
  Mxy: 'Mxy (N*m/m)',
  M1: 'M1 (N*m/m)',
  M2: 'M2 (N*m/m)',
  principalAngle: 'M1 angle (deg)',
  Qx: 'Qx (N/m)',
  Qy: 'Qy (N/m)',
  Nx: 'Nx (N/m)',
  Ny: 'Ny (N/m)',
  Nxy: 'Nxy (N/m)',
  topSx: 'top sx (Pa)',
  topSy: 'top sy (Pa)',
  topSxy: 'top sxy (Pa)',
  topVonMises: 'top von Mises (Pa)',
  bottomSx: 'bottom sx (Pa)',
  bottomSy: 'bottom sy (Pa)',
  bottomSxy: 'bottom sxy (Pa)',
  bottomVonMises: 'bottom von Mises (Pa)',
} satisfies Partial<Record<FieldName, string>>;

export const EXPORTED_FIELDS = Object.keys(FIELD_HEADERS) as (keyof typeof FIELD_HEADERS)[];

export const ALL_HEADERS: Record<FieldName, string> = {
  ...FIELD_HEADERS,
  membraneVonMises: 'membrane von Mises (Pa)',
  bendingVonMises: 'bending von Mises (Pa)',
  bottomDesignX: 'bottom design Mx (N*m/m)',
  bottomDesignY: 'bottom design My (N*m/m)',
  topDesignX: 'top design Mx (N*m/m)',
  topDesignY: 'top design My (N*m/m)',
};

export function fieldColumns<Name extends FieldName>(
  fields: Record<Name, Float64Array>,
  names: readonly Name[],
): Table {
  return names.map((name) => ({ header: ALL_HEADERS[name], cells: fields[name] }));
}

export function placeColumns(points: Points | readonly number[]): Table {
  return ['x (m)', 'y (m)'].map((header, axis) => ({ header, cells: points.filter((_, index) => index % 2 === axis) }));
}
