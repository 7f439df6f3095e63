/** The errors of one deflected shape: of its deflections everywhere, and of its resultants at the probes. */

import { prestressFactor } from '../../../model/prestress';
import type { Point } from '../../../model/types';
import { largestMagnitude } from '../../../numerics/vectors';
import type { HpFields, Samples } from '../../fem/fields/hp-fields';
import type { Place } from '../../fem/fields/locator';
import type { Barycentric } from '../../fem/mesh/coarse-map';
import { readProbes, toPoints } from '../../probes';
import type { ProbeResult, ShapeResult } from '../../result';
import type { PlateState } from '../../solution';
import { withForces } from '../../states';
import type { Indicators } from '../errors/indicators';
import { demandFor, fieldDemands, localErrors } from '../errors/local-errors';
import type { Errors, Outcome } from '../goal';
import type { Demand } from '../plan/refine';
import { ProbeWatch } from './resultants';

/** Where two passes are compared in each coarse triangle; off the lines of symmetry, on which errors can vanish. */
export const COMPARED: Barycentric[] = [
  [0.31, 0.33, 0.36],
  [0.56, 0.39, 0.05],
  [0.05, 0.56, 0.39],
  [0.39, 0.05, 0.56],
  [0.97, 0.01, 0.02],
];

const located = new WeakMap<HpFields, [Samples, Samples]>();

/** The same points on the meshes of a pass and of the one before it. */
function comparedSamples(fields: HpFields, previous: HpFields): [Samples, Samples] {
  const known = located.get(fields);
  if (known) return known;
  const { maps, plan } = fields.mesh;
  const here = maps.flatMap((_, triangle) => COMPARED.map((at): Place[] => [{ triangle, at }]));
  const there =
    previous.mesh.plan.topology === plan.topology
      ? here
      : here.map(([{ triangle, at }]) => previous.locator().places(...maps[triangle].position(at)).places);
  const samples: [Samples, Samples] = [fields.samplesAt(here), previous.samplesAt(there)];
  located.set(fields, samples);
  return samples;
}

export class ShapeWatch {
  readonly state: PlateState;
  readonly probes: ProbeResult[];
  readonly predicted: Errors;
  readonly atProbes: ProbeWatch;
  private readonly scale: number;
  private readonly fields: HpFields;
  /** The local error of the deflection in each cell, relative. */
  private readonly local: number[];

  constructor(
    { fields, plate, background }: Outcome,
    private readonly indicators: Indicators,
    private readonly solution: number,
    probes: Point[],
  ) {
    const points = toPoints(probes);
    this.fields = fields;
    this.state = withForces(fields.state(solution), background, prestressFactor(fields.problem.model, solution));
    this.probes = readProbes(plate, this.state, points);
    this.scale = Math.abs(this.state.peak().w) || 1;
    this.atProbes = new ProbeWatch(fields, plate, indicators, solution, points, this.probes, this.scale);
    this.local = indicators.cells.map(
      (cell) =>
        largestMagnitude(cell.elements.map((element) => localErrors(fields, cell, element, solution).deflection)) /
        this.scale,
    );
    this.predicted = { error: Math.max(indicators.total, largestMagnitude(this.local)), ...this.atProbes.predicted };
  }

  summary(): ShapeResult {
    const { w, at } = this.state.peak();
    return { probes: this.probes, maxDeflection: w, maxDeflectionAt: at };
  }

  changeFrom(previous: ShapeWatch): Errors {
    const [here, there] = comparedSamples(this.fields, previous.fields);
    const now = this.fields.deflection(here, this.solution);
    const before = previous.fields.deflection(there, previous.solution);
    const change = Math.max(
      largestMagnitude(now.map((w, i) => w - before[i])),
      largestMagnitude(this.probes.map(({ w }, i) => w - previous.probes[i].w)),
      Math.abs(Math.abs(this.state.peak().w) - Math.abs(previous.state.peak().w)),
    );
    return { error: change / this.scale, ...this.atProbes.change(this.probes, previous.probes) };
  }

  demands(reductions: Errors): Demand[] {
    const target = this.predicted.error / reductions.error;
    const local = this.indicators.cells.flatMap((cell, c) =>
      this.local[c] > target ? [demandFor(cell, 'deflection', this.local[c] / target)] : [],
    );
    return [
      ...local,
      ...this.atProbes.demands(reductions),
      ...fieldDemands(this.fields, this.indicators, this.solution),
    ];
  }
}
