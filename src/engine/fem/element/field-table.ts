/** The fields that the element can solve for, and the strains that they give. A problem lists those that it needs. */
import { triangleModes } from '../../../numerics/polynomials';
import type { SolvedField } from '../../problem/problem';

/** How many functions a field has on a vertex, and on an edge and an interior of degree p. */
interface FieldSpace {
  vertex: number;
  edge(p: number): number;
  interior(p: number): number;
  /** Whether an edge between two degrees takes the lower or the higher. */
  edgeDegree: 'degree' | 'highestDegree';
}

const CONTINUOUS: FieldSpace = {
  vertex: 1,
  edge: (p) => p - 1,
  interior: (p) => triangleModes(p - 3),
  edgeDegree: 'degree',
};

/**
 * In the order of an element's columns. Many matrices act on leading columns only, so w comes first, and α, which has
 * no mass, last. α takes the higher degree, which is the minimum rule for the moment that it tests.
 */
export const FIELD_SPACES: Record<SolvedField, FieldSpace> = {
  w: CONTINUOUS,
  u: CONTINUOUS,
  v: CONTINUOUS,
  shear: { vertex: 0, edge: (p) => p, interior: (p) => p * (p - 2), edgeDegree: 'degree' },
  rotation: { vertex: 0, edge: (p) => p, interior: () => 0, edgeDegree: 'highestDegree' },
};

export const ALL_FIELDS = Object.keys(FIELD_SPACES) as SolvedField[];

/** How many functions the fields have on one element. */
export function functionCount(fields: readonly SolvedField[], p: number): number {
  return fields.reduce((sum, field) => {
    const { vertex, edge, interior } = FIELD_SPACES[field];
    return sum + 3 * (vertex + edge(p)) + interior(p);
  }, 0);
}

/** In the order of an element's rows. Each is there if its field is, and gives the resultants from `resultant` on. */
export const STRAINS = [
  { name: 'bending', field: 'w', components: 3, resultant: 0 },
  { name: 'shear', field: 'shear', components: 2, resultant: 3 },
  { name: 'membrane', field: 'u', components: 3, resultant: 5 },
] as const;

/** The first row of each strain, or −1. A strain has a row for each component of each mode. */
export interface StrainRows extends Record<(typeof STRAINS)[number]['name'], number> {
  modes: number;
  count: number;
}

/** `columns` holds the first column of each field, or −1. */
export function strainRows(modes: number, columns: Record<SolvedField, number>): StrainRows {
  const rows = { modes, count: 0 } as StrainRows;
  for (const { name, field, components } of STRAINS) {
    rows[name] = columns[field] < 0 ? -1 : rows.count;
    if (columns[field] >= 0) rows.count += components * modes;
  }
  return rows;
}
