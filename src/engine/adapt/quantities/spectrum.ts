/** What modes and buckling share: a list of eigenvalues whose changes are the error. */

import type { HpFields } from '../../fem/fields/hp-fields';
import { aspectOf, type Topology } from '../../problem/topology';
import type { Indicators } from '../errors/indicators';
import type { Measure } from '../estimate';
import type { Reading, Report } from '../goal';
import type { Demand } from '../plan/refine';
import { ANSWER } from '../quantity';

export const UNCONFIRMED = 'A count of the eigenvalues could not confirm that no mode is missing.';

/** On the eigenvalues. */
export const eigenTolerance = (tolerance: number, rough: boolean): number =>
  Math.max(1e-13, rough ? Math.min(3 * tolerance, 1e-3) : 0.1 * tolerance);

/** The error to assume while a part of the mesh is too coarse for a mode of its own, which no indicator would show. */
const UNRESOLVED = 0.02;

/** On a mesh with no slender triangle, the indicators overstate the error of an eigenvalue by more than this. Empirical. */
const STOUT_SHARE = 0.65;

const isStout = (topology: Topology): boolean => topology.triangles.every((own) => aspectOf(topology, own) < 6);

/** The least degree at which a wave of so many radians across a triangle appears at all. */
const degreeToSee = (radians: number): number => Math.ceil(1 + 0.45 * radians);

/** The largest relative change of frequencies or factors. A zero is exact. */
export function spectrumChange(values: number[], before: number[]): number {
  return Math.max(0, ...values.map((value, k) => (value > 0 ? Math.abs((before[k] ?? 0) / value - 1) : 0)));
}

export interface Spectrum {
  /** The frequencies or factors; a zero is exact. */
  values: number[];
  /** Their error, as the indicators predict it. */
  error: number;
  /** Of the shortest wave that an element could carry below the last of them. */
  wavenumber(element: number): number;
  /** The degrees that the wave takes beyond those that show its shape. */
  stiffening?(element: number): number;
  report(): Report;
}

export function readSpectrum(
  { mesh }: HpFields,
  indicators: Indicators,
  { values, error, wavenumber, stiffening, report }: Spectrum,
): Reading {
  const demands = indicators.cells.flatMap((cell): Demand[] => {
    const radians = (element: number): number =>
      wavenumber(element) * Math.max(...mesh.elements[element].edges.map((edge) => mesh.edges[edge].length));
    const needed = (element: number): number =>
      degreeToSee(radians(element)) + (stiffening && radians(element) > Math.PI ? stiffening(element) : 0);
    const counts = cell.vertex < 0 || (stiffening && cell.exponent === null);
    const lacking = counts ? Math.max(...cell.elements.map(needed)) - cell.degree : 0;
    return lacking > 0 ? [{ cell, degrees: lacking + 1, layers: 0 }] : [];
  });
  const measure: Measure<number[]> = {
    quantity: ANSWER,
    found: values,
    predicted: Math.max((isStout(mesh.plan.topology) ? STOUT_SHARE : 1) * error, demands.length > 0 ? UNRESOLVED : 0),
    changeFrom: (before) => spectrumChange(values, before),
    demands: () => demands,
  };
  return { indicators, measures: [measure], searching: stiffening && demands.length > 0, report };
}
