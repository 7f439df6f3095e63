/** The solutions of one pass as fields that can be evaluated anywhere, after the heap has been released. */

import { lazy } from '../../../numerics/memoise';
import { dubiner, triangleModes } from '../../../numerics/polynomials';
import { dot } from '../../../numerics/vectors';
import type { SectionProperties } from '../../mechanics/section';
import { type PlateZone, type Problem, solves, toModel } from '../../problem/problem';
import { byAxis, evenlyMoved, type PlateState, type Points, RESULTANTS, type Resultants } from '../../solution';
import { viewElement } from '../element/kinematics';
import { resultantModes, WIDTH } from '../element/resultant-modes';
import type { ElementView } from '../element/view';
import type { FineMesh } from '../mesh/fine-mesh';
import { positionAt } from '../mesh/shape';
import { AXES, freeMotionFit, type MotionFit } from './free-motion';
import { type Hit, Locator, type Place } from './locator';
import { findPeak } from './peak';
import type { Recovered } from './recovery';

/** Located points. Point i has the hits from start[i] to start[i + 1], whose values are averaged. */
export interface Samples {
  start: Int32Array;
  hits: Hit[];
  /** The Dubiner basis of each hit, from `basisStart`. */
  basis: Float64Array;
  basisStart: Int32Array;
}

export class HpFields {
  readonly locator: () => Locator;
  private readonly fitMotion: () => MotionFit;
  private readonly located = new WeakMap<Points, Samples>();
  private readonly states: PlateState[] = [];
  private readonly views: ElementView[];
  private readonly resultantCache: Float64Array[][] = [];

  constructor(
    readonly problem: Problem,
    readonly mesh: FineMesh,
    readonly zones: PlateZone[],
    readonly recovered: Recovered,
    /** Fields on the same mesh, whose work on it is shared. */
    sibling?: HpFields,
  ) {
    this.locator = sibling?.locator ?? lazy(() => new Locator(mesh, problem.domain.frame.size));
    this.fitMotion = sibling?.fitMotion ?? lazy(() => freeMotionFit(problem, mesh, zones));
    this.views = sibling?.views ?? [];
  }

  /** Each point may lie in several coarse triangles. */
  samplesAt(points: Place[][]): Samples {
    const start = new Int32Array(points.length + 1);
    const hits: Hit[] = [];
    points.forEach((places, i) => {
      const all =
        places.length === 1 ? this.locator().hits(places[0]) : places.flatMap((place) => this.locator().hits(place));
      // Resultants jump where the section does and vanish under a column's head, so only one side counts.
      const side = this.zones[(all.find(({ element }) => this.zones[element].heads.length === 0) ?? all[0]).element];
      for (const hit of all) {
        if (
          this.zones[hit.element].section === side.section &&
          this.zones[hit.element].heads.length === side.heads.length
        )
          hits.push(hit);
      }
      start[i + 1] = hits.length;
    });
    const { elements } = this.mesh;
    const basisStart = new Int32Array(hits.length + 1);
    for (let h = 0; h < hits.length; h++)
      basisStart[h + 1] = basisStart[h] + triangleModes(elements[hits[h].element].degree);
    const basis = new Float64Array(basisStart[hits.length]);
    hits.forEach(({ element, xi, eta }, h) => {
      dubiner(elements[element].degree, xi, eta, basis, basisStart[h]);
    });
    return { start, hits, basis, basisStart };
  }

  locate(points: Points): Samples {
    let samples = this.located.get(points);
    if (!samples) {
      const [x0, y0] = this.problem.domain.frame.centre;
      const places = (_: unknown, i: number): Place[] =>
        this.locator().places(points[2 * i] - x0, points[2 * i + 1] - y0).places;
      samples = this.samplesAt(Array.from({ length: points.length / 2 }, places));
      this.located.set(points, samples);
    }
    return samples;
  }

  sections(points: Points): SectionProperties[] {
    const { start, hits } = this.locate(points);
    return Array.from({ length: points.length / 2 }, (_, i) =>
      this.zones[hits[start[i]].element].section.at(points[2 * i], points[2 * i + 1]),
    );
  }

  rigid(points: Points): boolean[] {
    const { start, hits } = this.locate(points);
    return Array.from({ length: points.length / 2 }, (_, i) => this.zones[hits[start[i]].element].heads.length > 0);
  }

  deflection({ start, hits, basis, basisStart }: Samples, solution: number): Float64Array {
    const { modes, count, start: first } = this.recovered;
    const values = new Float64Array(start.length - 1);
    for (let i = 0; i < values.length; i++) {
      const h = start[i];
      let sum = 0;
      for (let b = basisStart[h], m = first[hits[h].element] + solution; b < basisStart[h + 1]; b++, m += count)
        sum += basis[b] * modes[m];
      values[i] = sum;
    }
    return values;
  }

  /** The modes of u (axis 0) or v on one element. */
  private inPlaneModes(element: number, axis: number, solution: number): Float64Array {
    const { modes, start, count } = this.recovered;
    const size = triangleModes(this.mesh.elements[element].degree);
    const first = start[element + 1] - (2 - axis) * size * count + solution;
    return new Float64Array(size).map((_, i) => modes[first + i * count]);
  }

  /** u and v without the rigid motion that the mesh's anchors happen to leave in them. */
  private inPlane(solution: number): PlateState['inPlane'] {
    if (!solves(this.problem, 'u')) return (points) => evenlyMoved(points, 0);
    const drift = lazy(() => this.fitMotion()((element, axis) => this.inPlaneModes(element, axis, solution)));
    return (points) => {
      const { start, hits, basis, basisStart } = this.locate(points);
      return byAxis((axis) =>
        new Float64Array(points.length / 2).map((_, i) => {
          const k = AXES.indexOf(axis);
          const modes = this.inPlaneModes(hits[start[i]].element, k, solution);
          return dot(modes, basis.subarray(basisStart[start[i]])) - drift()(points[2 * i], points[2 * i + 1])[k];
        }),
      );
    };
  }

  resultantModes(element: number, solution: number): Float64Array {
    this.views[element] ??= viewElement(this.problem, this.mesh.elements[element], this.zones[element].section);
    this.resultantCache[solution] ??= [];
    const { modes, start, count, rows } = this.recovered;
    const first = start[element] + this.views[element].reference.value.rows * count + solution;
    this.resultantCache[solution][element] ??= resultantModes(
      this.views[element],
      rows[element],
      modes.subarray(first),
      count,
    );
    return this.resultantCache[solution][element];
  }

  resultants({ start, hits, basis, basisStart }: Samples, solution: number): Resultants {
    const columns = RESULTANTS.map(() => new Float64Array(start.length - 1));
    for (let i = 0; i + 1 < start.length; i++) {
      for (let h = start[i]; h < start[i + 1]; h++) {
        const modes = this.resultantModes(hits[h].element, solution);
        for (let k = 0; k < WIDTH; k++) {
          let sum = 0;
          for (let b = basisStart[h], m = k; m < modes.length; b++, m += WIDTH) sum += basis[b] * modes[m];
          columns[k][i] += sum / (start[i + 1] - start[i]);
        }
      }
    }
    return Object.fromEntries(RESULTANTS.map((name, k) => [name, columns[k]])) as Resultants;
  }

  state(solution: number): PlateState {
    this.states[solution] ??= this.makeState(solution);
    return this.states[solution];
  }

  private makeState(solution: number): PlateState {
    const weights = new Float64Array(this.recovered.count);
    weights[solution] = 1;
    return {
      deflection: (points) => this.deflection(this.locate(points), solution),
      inPlane: this.inPlane(solution),
      resultants: (points) => this.resultants(this.locate(points), solution),
      peak: lazy(() => this.peakOf(weights)),
    };
  }

  /** The sum of the solutions, each times its weight, as a state that costs no more to evaluate than one of them. */
  sum(weights: ArrayLike<number>): PlateState {
    const { modes, count, start } = this.recovered;
    const summed = new Float64Array(modes.length / count);
    for (let row = 0; row < summed.length; row++)
      for (let k = 0; k < count; k++) summed[row] += weights[k] * modes[row * count + k];
    const recovered = { ...this.recovered, count: 1, modes: summed, start: start.map((first) => first / count) };
    return new HpFields(this.problem, this.mesh, this.zones, recovered, this).state(0);
  }

  /** Of the sum of the solutions, each times its weight. */
  peakOf(weights: ArrayLike<number>): ReturnType<PlateState['peak']> {
    const { modes, count, start } = this.recovered;
    const degrees = this.mesh.elements.map(({ degree }) => degree);
    const acting = Array.from(weights, (_, k) => k).filter((k) => weights[k] !== 0);
    const { element, xi, eta, w } = findPeak(degrees, (element) => {
      const own = new Float64Array(triangleModes(degrees[element]));
      for (const k of acting)
        for (let i = 0; i < own.length; i++) own[i] += weights[k] * modes[start[element] + i * count + k];
      return own;
    });
    return { w, at: toModel(this.problem, positionAt(this.mesh.elements[element], xi, eta)) };
  }
}
