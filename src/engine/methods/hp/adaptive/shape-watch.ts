/** The errors of one deflected shape: of its deflections everywhere, and of its resultants at the probes. */
import { largestMagnitude } from '../../../../numerics/vectors';
import { readProbes, toPoints } from '../../../analyses/probes';
import type { ProbeResult } from '../../../result';
import type { PlateFields, PlateState } from '../../../solution';
import type { HpFields } from '../fields/hp-fields';
import type { Place } from '../fields/locator';
import type { Barycentric } from '../mesh/coarse-map';
import type { Errors } from './goal';
import type { Indicators } from './indicators';
import { demandFor, localErrors } from './local-errors';
import { ProbeWatch } from './probe-watch';
import type { Demand } from './refine';

/** Where two passes are compared in each coarse triangle; off the lines of symmetry, on which errors can vanish. */
const COMPARED: Barycentric[] = [
  [0.31, 0.33, 0.36],
  [0.56, 0.39, 0.05],
  [0.05, 0.56, 0.39],
  [0.39, 0.05, 0.56],
  [0.97, 0.01, 0.02],
];

export class ShapeWatch {
  readonly state: PlateState;
  readonly probes: ProbeResult[];
  readonly predicted: Errors;
  private readonly scale: number;
  private readonly atProbes: ProbeWatch;
  /** The local error of the deflection in each cell, relative. */
  private readonly local: number[];

  constructor(
    private readonly fields: HpFields,
    plate: PlateFields,
    private readonly indicators: Indicators,
    private readonly solution: number,
  ) {
    const points = toPoints(fields.problem.model.probes ?? []);
    this.state = fields.state(solution);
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

  changeFrom(previous: ShapeWatch): Errors {
    const { maps, plan } = this.fields.mesh;
    const here = maps.flatMap((_, triangle) => COMPARED.map((at): Place[] => [{ triangle, at }]));
    const there =
      previous.fields.mesh.plan.topology === plan.topology
        ? here
        : here.map(([{ triangle, at }]) => previous.fields.locator().places(...maps[triangle].position(at)).places);
    const now = this.fields.deflection(this.fields.samplesAt(here), this.solution);
    const before = previous.fields.deflection(previous.fields.samplesAt(there), previous.solution);
    const change = Math.max(
      largestMagnitude(now.map((w, i) => w - before[i])),
      largestMagnitude(this.probes.map(({ w }, i) => w - previous.probes[i].w)),
      Math.abs(Math.abs(this.state.peak().w) - Math.abs(previous.state.peak().w)),
    );
    return { error: change / this.scale, ...this.atProbes.changeFrom(previous.atProbes) };
  }

  demands(reductions: Errors): Demand[] {
    const target = this.predicted.error / reductions.error;
    const local = this.indicators.cells.flatMap((cell, c) =>
      this.local[c] > target ? [demandFor(cell, 'deflection', this.local[c] / target)] : [],
    );
    return [...local, ...this.atProbes.demands(reductions)];
  }
}
