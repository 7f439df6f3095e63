/** The solutions of one pass as fields that can be evaluated anywhere, after the heap has been released. */

import { stored } from '../../../numerics/block';
import { multiply, transpose } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { keptWith, lazy } from '../../../numerics/memoise';
import { dubiner, triangleModes } from '../../../numerics/polynomials';
import { dot, rowsOf } from '../../../numerics/vectors';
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
import { ceilingOf, findPeak, squaresByDegree } from './peak';
import { type Recovered, TOP_DEGREES } from './recovery';

/** Located points. Point i has the hits from start[i] to start[i + 1], whose values are averaged. */
export interface Samples {
  start: Int32Array;
  hits: Hit[];
  /** The Dubiner basis of each hit, from `basisStart`. */
  basis: Float64Array;
  basisStart: Int32Array;
}

/** One solution's deflection, element by element. */
interface Profile {
  /** What it stays under. */
  ceilings: Float64Array;
  /** At element · TOP_DEGREES + k: the sum of the squares of its modes of degree p − k. */
  topSquares: Float64Array;
}

/** Sums the columns of `count` rows of a table, from the entry `first` on. */
type Mixer = (table: Float64Array, first: number, count: number) => Float64Array;

function mixerOf(weights: ArrayLike<number>): Mixer {
  const columns = weights.length;
  let [from, to] = [0, columns];
  while (from < to && weights[from] === 0) from++;
  while (from < to && weights[to - 1] === 0) to--;
  return (table, first, count) => {
    const mixed = new Float64Array(count);
    for (let i = 0, at = first; i < count; i++, at += columns) {
      let sum = 0;
      for (let k = from; k < to; k++) sum += weights[k] * table[at + k];
      mixed[i] = sum;
    }
    return mixed;
  };
}

const locatorOf = keptWith((mesh: FineMesh, size: number) => new Locator(mesh, size));
/** The zones stand for one mesh with its sections, which later solves may share. */
const locatedIn = keptWith((_zones: PlateZone[]) => new WeakMap<Points, Samples>());

export class HpFields {
  readonly locator: () => Locator;
  private readonly fitMotion: () => MotionFit;
  private readonly located: WeakMap<Points, Samples>;
  private readonly states: PlateState[] = [];
  private readonly views: ElementView[];
  private readonly resultantCache: Float64Array[][] = [];
  private readonly mixers: Mixer[];
  private readonly sampled = new WeakMap<Samples, Float64Array>();
  readonly profiles = lazy(() => this.findProfiles());

  constructor(
    readonly problem: Problem,
    readonly mesh: FineMesh,
    readonly zones: PlateZone[],
    readonly recovered: Recovered,
    /** Fields on the same mesh, whose work on it is shared. */
    sibling?: HpFields,
  ) {
    this.locator = () => locatorOf(mesh, problem.domain.frame.size);
    this.located = locatedIn(zones);
    this.fitMotion = sibling?.fitMotion ?? lazy(() => freeMotionFit(problem, mesh, zones));
    this.views = sibling?.views ?? [];
    const { count, columns, mixtures } = recovered;
    this.mixers = Array.from({ length: count }, (_, k) =>
      mixerOf(mixtures?.subarray(k * columns, (k + 1) * columns) ?? new Float64Array(columns).fill(1, k, k + 1)),
    );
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

  /** The deflections of some columns in turn, a row for each point. */
  private sampleColumns({ start, hits, basis, basisStart }: Samples, from: number, count: number): Float64Array {
    const { modes, columns, start: first } = this.recovered;
    const values = new Float64Array((start.length - 1) * count);
    for (let i = 0, at = 0; at < values.length; i++, at += count) {
      const h = start[i];
      for (let b = basisStart[h], m = first[hits[h].element] + from; b < basisStart[h + 1]; b++, m += columns)
        for (let k = 0; k < count; k++) values[at + k] += basis[b] * modes[m + k];
    }
    return values;
  }

  /** For each point, the deflection of every column. */
  columnsAt(points: Points): Float64Array[] {
    return rowsOf(this.sampleColumns(this.locate(points), 0, this.recovered.columns), points.length / 2);
  }

  deflection(samples: Samples, solution: number): Float64Array {
    const { columns, mixtures } = this.recovered;
    if (!mixtures) return this.sampleColumns(samples, solution, 1);
    const values = this.sampled.get(samples) ?? this.sampleColumns(samples, 0, columns);
    this.sampled.set(samples, values);
    return this.mixers[solution](values, 0, samples.start.length - 1);
  }

  private modeCount(element: number): number {
    return triangleModes(this.mesh.elements[element].degree);
  }

  deflectionModes(element: number, solution: number): Float64Array {
    return this.mixers[solution](this.recovered.modes, this.recovered.start[element], this.modeCount(element));
  }

  /** The modes of u (axis 0) or v on one element. */
  private inPlaneModes(element: number, axis: number, solution: number): Float64Array {
    const { modes, start, columns } = this.recovered;
    const size = this.modeCount(element);
    return this.mixers[solution](modes, start[element + 1] - (2 - axis) * size * columns, size);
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
    const { modes, start, columns, rows, fillStrains } = this.recovered;
    fillStrains?.(element);
    this.resultantCache[solution][element] ??= resultantModes(
      this.views[element],
      rows[element],
      this.mixers[solution](modes, start[element] + this.modeCount(element) * columns, rows[element].count),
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

  /** For points at which every solution is read: the columns are evaluated once, and then mixed. */
  resultantsOfAll(samples: Samples): (solution: number) => Resultants {
    const { problem, mesh, zones, recovered } = this;
    const { columns, count } = recovered;
    if (count <= columns) return (solution) => this.resultants(samples, solution);
    const unmixed = new HpFields(problem, mesh, zones, { ...recovered, count: columns, mixtures: undefined }, this);
    const points = samples.start.length - 1;
    const parts = Array.from({ length: columns }, (_, k) => unmixed.resultants(samples, k));
    const tables = RESULTANTS.map((name) =>
      new Float64Array(points * columns).map((_, at) => parts[at % columns][name][Math.floor(at / columns)]),
    );
    return (solution) =>
      Object.fromEntries(
        RESULTANTS.map((name, k) => [name, this.mixers[solution](tables[k], 0, points)]),
      ) as Resultants;
  }

  state(solution: number): PlateState {
    this.states[solution] ??= this.makeState(solution);
    return this.states[solution];
  }

  private makeState(solution: number): PlateState {
    return {
      deflection: (points) => this.deflection(this.locate(points), solution),
      inPlane: this.inPlane(solution),
      resultants: (points) => this.resultants(this.locate(points), solution),
      peak: lazy(() =>
        this.peakAmong((element) => this.deflectionModes(element, solution), this.profiles()[solution].ceilings),
      ),
    };
  }

  /** The sum of the columns, each times its weight, as a state that costs no more to evaluate than one of them. */
  sum(weights: ArrayLike<number>): PlateState {
    const { modes, columns, start, fillStrains } = this.recovered;
    for (const element of this.mesh.elements.keys()) fillStrains?.(element);
    const summed = {
      modes: mixerOf(weights)(modes, 0, modes.length / columns),
      start: start.map((first) => first / columns),
    };
    const recovered = { ...this.recovered, ...summed, count: 1, columns: 1, mixtures: undefined };
    return new HpFields(this.problem, this.mesh, this.zones, recovered, this).state(0);
  }

  /** Of the sum of the columns, each times its weight. */
  peakOf(weights: ArrayLike<number>): ReturnType<PlateState['peak']> {
    const { modes, start } = this.recovered;
    const mix = mixerOf(weights);
    const mixed = this.mesh.elements.map((_, element) => mix(modes, start[element], this.modeCount(element)));
    return this.peakAmong((element) => mixed[element]);
  }

  private peakAmong(
    modesOf: (element: number) => Float64Array,
    ceilings?: Float64Array,
  ): ReturnType<PlateState['peak']> {
    const { elements } = this.mesh;
    const { element, xi, eta, w } = findPeak(
      elements.map(({ degree }) => degree),
      modesOf,
      ceilings,
    );
    return { w, at: toModel(this.problem, positionAt(elements[element], xi, eta)) };
  }

  /** Of each solution. One product for each element forms all the mixtures. */
  private findProfiles(): Profile[] {
    const { modes, start, count, columns, mixtures } = this.recovered;
    const { elements } = this.mesh;
    const profiles = Array.from({ length: count }, () => ({
      ceilings: new Float64Array(elements.length),
      topSquares: new Float64Array(elements.length * TOP_DEGREES),
    }));
    const record = (e: number, table: Float64Array, first: number): void => {
      const { degree } = elements[e];
      const squares = new Float64Array(degree + 1);
      for (let k = 0; k < count; k++) {
        profiles[k].ceilings[e] = ceilingOf(squaresByDegree(degree, table, first + k, count, squares));
        for (let rank = 0; rank < TOP_DEGREES; rank++)
          profiles[k].topSquares[e * TOP_DEGREES + rank] = squares[degree - rank];
      }
    };
    heap.scope(() => {
      const weights = mixtures && transpose(stored(mixtures, count));
      const mark = heap.mark();
      for (let e = 0; e < elements.length; e++) {
        if (weights) {
          const own = stored(modes.subarray(start[e], start[e] + this.modeCount(e) * columns), this.modeCount(e));
          const { address } = multiply(own, weights);
          record(e, heap.f64, address);
          heap.release(mark);
        } else record(e, modes, start[e]);
      }
    });
    return profiles;
  }
}
