/** The equation holds exactly, so the error shows in what is only fitted: the edges, the start and the load. */

import { minus } from '../../../geometry/plane';
import { compileField } from '../../../model/expression';
import { formatPercent } from '../../../model/format';
import type { Point } from '../../../model/types';
import { dot, largestMagnitude } from '../../../numerics/vectors';
import { edgeOperators, vanishing } from '../common/edge-operators';
import { evaluatePolynomial, partialsOf, termCount } from '../common/polynomial';
import { DERIVATIVES } from './conditions';
import { areaRule, type Layout } from './layout';
import type { Marched, Problem, Snapshot } from './march';

export const TOLERATED_EDGE_MISS = 0.05;
const TOLERATED_MISS = 0.02;
const EDGE_SAMPLES = 16;
/** A derivative below this share of the deflection is no measure, as on a plate that moves rigidly. */
const NEGLIGIBLE = 1e-3;

export function deflectionAt({ centres, cellAt }: Layout, snapshot: Snapshot, at: Point): number {
  const cell = cellAt(at);
  return evaluatePolynomial(snapshot[cell], ...minus(at, centres[cell]));
}

/** w and its derivatives up to the third, in local coordinates. */
export function partialsAt({ centres, cellAt }: Layout, snapshot: Snapshot): (at: Point) => Float64Array {
  const cells = snapshot.map((polynomial) => partialsOf(polynomial));
  return (at) => cells[cellAt(at)](...minus(at, centres[cellAt(at)]));
}

export function coveringPoints(layout: Layout): Point[] {
  const { points } = areaRule(layout, 6);
  return layout.centres.flatMap(([x, y]) => points.map(([dx, dy]): Point => [x + dx, y + dy]));
}

/** The largest miss of an edge condition, against the largest derivative of that order in any of the snapshots. */
export function edgeResidual({ layout, D }: Problem, inner: Point[], snapshots: Snapshot[]): number {
  const samples = layout.edges.flatMap(({ condition, sample, length }) => {
    const count = Math.ceil(EDGE_SAMPLES * length);
    return Array.from({ length: count }, (_, k) => {
      const { at, normal, curvature } = sample((k + 0.5) / count);
      return { at, names: vanishing(condition), operators: edgeOperators(D, normal, curvature) };
    });
  });
  const [misses, largest] = [new Float64Array(4), new Float64Array(4)];
  for (const snapshot of snapshots) {
    const partials = partialsAt(layout, snapshot);
    const measure = (at: Point): Float64Array => {
      const values = partials(at);
      for (let order = 0; order < 4; order++)
        largest[order] = Math.max(
          largest[order],
          largestMagnitude(values.subarray(termCount(order - 1), termCount(order))),
        );
      return values;
    };
    for (const at of inner) measure(at);
    for (const { at, names, operators } of samples) {
      const values = measure(at);
      for (const name of names)
        misses[DERIVATIVES[name]] = Math.max(misses[DERIVATIVES[name]], Math.abs(dot(operators[name], values)));
    }
  }
  return Math.max(...misses.map((miss, order) => miss && miss / Math.max(largest[order], NEGLIGIBLE * largest[0])));
}

export interface Rated extends Marched {
  degree: number;
  weight: number;
  residual: number;
}

/** `other` is the same problem at another degree. The first time of both is 0. */
export function warningsOf({ layout, initial }: Problem, marched: Rated, other: Rated, inner: Point[]): string[] {
  const { residual, weight } = marched;
  const sampled = (snapshots: Snapshot[]): number[] =>
    snapshots.flatMap((snapshot) => inner.map((at) => deflectionAt(layout, snapshot, at)));
  const [first, second] = [sampled(marched.snapshots), sampled(other.snapshots)];
  const start = compileField(initial.deflection ?? 0, 'analysis.initial.deflection');
  const share = (differences: number[]): number => largestMagnitude(differences) / largestMagnitude(first);
  const startMiss = share(inner.map((at, k) => first[k] - start(...layout.toModel(at))));
  const change = share(first.map((w, k) => w - second[k]));
  const { space, time } = marched.loadMisses;
  return [
    residual > TOLERATED_EDGE_MISS &&
      `The edge conditions are missed by ${formatPercent(residual)}, so the result may be far off, and its moments most. Raise the degree or use subdomains, and compare with "auto".`,
    !(change <= TOLERATED_MISS) &&
      largestMagnitude(first) > 0 &&
      `The deflection changes by ${change < 1 ? formatPercent(change) : 'more than 100 %'} at degree ${other.degree}, so it may be that far off. Raise the degree or shorten the step.`,
    weight > 1 &&
      `With equal weights the motion strayed from the edge conditions, so they were weighted ${weight} times. That damps the motion a little in each slab.`,
    startMiss > TOLERATED_MISS &&
      `The initial deflection is missed by ${formatPercent(startMiss)} of the largest one. Check that it meets the supports, then raise the degree or shorten the step.`,
    space > TOLERATED_MISS &&
      `A polynomial misses the pressure by ${formatPercent(space)}, since it is not smooth enough. Use subdomains, or "auto".`,
    time > TOLERATED_MISS &&
      `A polynomial misses the history of a load by ${formatPercent(time)} within a slab. Shorten the step, or make it end where the load turns.`,
    marched.rank < marched.unknowns &&
      `${marched.unknowns - marched.rank} of the polynomials cannot be told from the others on this plate, and were left out. Lower the degree.`,
  ].filter((warning) => typeof warning === 'string');
}
