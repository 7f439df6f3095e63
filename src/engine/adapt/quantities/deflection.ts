/** The errors of one deflected shape: of its deflections everywhere, and of its resultants at the probes. */

import { prestressFactor } from '../../../model/prestress';
import type { Point } from '../../../model/types';
import { keptWith } from '../../../numerics/memoise';
import { addScaled, largestMagnitude } from '../../../numerics/vectors';
import type { HpFields, Samples } from '../../fem/fields/hp-fields';
import type { Place } from '../../fem/fields/locator';
import type { Barycentric } from '../../fem/mesh/coarse-map';
import type { FineMesh } from '../../fem/mesh/fine-mesh';
import { readProbes, toPoints } from '../../probes';
import type { ShapeResult } from '../../result';
import type { PlateState } from '../../solution';
import { withForces } from '../../states';
import type { Indicators } from '../errors/indicators';
import { demandFor, fieldDemands, localErrors } from '../errors/local-errors';
import type { Measure } from '../estimate';
import type { Outcome } from '../goal';
import { ANSWER } from '../quantity';
import { measureResultants, type ProbeMeasure } from './resultants';

/** Where two passes are compared in each coarse triangle; off the lines of symmetry, on which errors can vanish. */
export const COMPARED: Barycentric[] = [
  [0.31, 0.33, 0.36],
  [0.56, 0.39, 0.05],
  [0.05, 0.56, 0.39],
  [0.39, 0.05, 0.56],
  [0.97, 0.01, 0.02],
];

/** By the mesh of a pass, and that of the one before it. A session meets the same meshes again. */
const located = keptWith((_: FineMesh) => new WeakMap<FineMesh, Samples[]>());

/** The same points on both meshes. */
function comparedSamples(fields: HpFields, previous: HpFields): Samples[] {
  const known = located(fields.mesh).get(previous.mesh);
  if (known) return known;
  const { maps, plan } = fields.mesh;
  const here = maps.flatMap((_, triangle) => COMPARED.map((at): Place[] => [{ triangle, at }]));
  const there =
    previous.mesh.plan.topology === plan.topology
      ? here
      : here.map(([{ triangle, at }]) => previous.locator().places(...maps[triangle].position(at)).places);
  const samples = [fields.samplesAt(here), previous.samplesAt(there)];
  located(fields.mesh).set(previous.mesh, samples);
  return samples;
}

export interface Shape {
  state: PlateState;
  summary: ShapeResult;
  deflection: Measure<{ fields: HpFields; summary: ShapeResult }>;
  resultants: ProbeMeasure[];
}

/** One array for all the solutions, so that its points are located once. */
const pointsOf = keptWith((places: Point[]) => toPoints(places));

export function measureShape(
  { fields, plate, background }: Outcome,
  indicators: Indicators,
  solution: number,
  places: Point[],
): Shape {
  const state = withForces(fields.state(solution), background, prestressFactor(fields.problem.model, solution));
  const points = pointsOf(places);
  const probes = readProbes(plate, state, points);
  const { w, at } = state.peak();
  const summary = { probes, maxDeflection: w, maxDeflectionAt: at };
  const scale = Math.abs(w) || 1;
  const ofCells = new Float64Array(indicators.cells.length);
  indicators.cells.forEach((cell, c) => {
    for (const element of cell.elements)
      ofCells[c] = Math.max(ofCells[c], localErrors(fields, cell, element, solution).deflection / scale || 0);
  });
  const predicted = Math.max(indicators.total, largestMagnitude(ofCells));
  const deflection: Shape['deflection'] = {
    quantity: ANSWER,
    found: { fields, summary },
    predicted,
    changeFrom(before) {
      const [here, there] = comparedSamples(fields, before.fields);
      const change = Math.max(
        largestMagnitude(addScaled(fields.deflection(here, solution), -1, before.fields.deflection(there, solution))),
        largestMagnitude(probes.map((probe, i) => probe.w - before.summary.probes[i].w)),
        Math.abs(Math.abs(w) - Math.abs(before.summary.maxDeflection)),
      );
      return change / scale;
    },
    demands(reduction) {
      const target = predicted / reduction;
      const local = indicators.cells.flatMap((cell, c) =>
        ofCells[c] > target ? [demandFor(cell, 'deflection', ofCells[c] / target)] : [],
      );
      return [...local, ...fieldDemands(fields, indicators, solution)];
    },
  };
  return {
    state,
    summary,
    deflection,
    resultants: measureResultants(fields, plate, indicators, solution, points, probes, scale),
  };
}
