/** Finds the narrow features of the model's expressions, which the quadrature points of a coarse mesh could miss. */

import { unitTangent } from '../../../geometry/curves';
import { fromUnit, toUnit } from '../../../geometry/loops';
import { cross, distance, minus } from '../../../geometry/plane';
import { closestOnSpans, curveSpans } from '../../../geometry/spans';
import { compileField, constantValue } from '../../../model/expression';
import { compileBounds, type Interval } from '../../../model/expression-bounds';
import { PlateError } from '../../../model/failure';
import { describePoint } from '../../../model/format';
import { quote } from '../../../model/nearest';
import type { Field, Point } from '../../../model/types';
import { largestMagnitude } from '../../../numerics/vectors';
import { ontoPlate } from '../../post/probes';
import type { Problem } from '../../problem/problem';
import { findHiddenPeaks, type GridSquare } from './hidden-peaks';

export interface SizeSource {
  at: Point;
  size: number;
}

/** Samples along each side of the plate's box. Bounds on the field find what lies between them. */
const GRID = 160;

/** Triangles may be this many times the length over which a field changes. */
const SIZE_PER_FEATURE = 7;
const SIZE_PER_PEAK = 2;
const MOST_SOURCES = 300;

/** Against the plate's size. */
const FINEST = 1e-6;

const coordinate = (index: number): number => (index - 1.5) / (GRID - 4) - 0.5;

/** In unit coordinates, and NaN where it has no value. */
function unitField({ domain: { frame } }: Problem, field: Field): (at: Point) => number {
  const evaluate = compileField(field);
  return (at) => {
    try {
      return evaluate(...fromUnit(frame, at));
    } catch (error) {
      // Most likely off the plate, where a field need not exist.
      if (error instanceof PlateError) return Number.NaN;
      throw error;
    }
  };
}

/** The samples next outside the four corners of a square of the grid, counted from its first corner. */
const RING = [-1, 0, 1, 2].flatMap((j) =>
  [-1, 0, 1, 2].flatMap((i) => ([i, j].some((step) => step === -1 || step === 2) ? [j * GRID + i] : [])),
);

/** A crest that the grid resolves passes the ring by less than twice the ring's own spread. */
function* gridSquares(f: Float64Array): Generator<GridSquare> {
  for (let j = 1; j < GRID - 2; j++) {
    for (let i = 1; i < GRID - 2; i++) {
      let [least, most] = [Infinity, -Infinity];
      for (const step of RING) {
        const value = f[j * GRID + i + step];
        if (value < least) least = value;
        if (value > most) most = value;
      }
      const margin = 2 * (most - least);
      if (margin >= 0)
        yield {
          at: [coordinate(i + 0.5), coordinate(j + 0.5)],
          size: 1 / (GRID - 4),
          expected: [least - margin, most + margin],
        };
    }
  }
}

/** Finest first, with none that another covers, and one more than the limit if there are too many. */
function thinOut(sources: SizeSource[], counts = (_: SizeSource): boolean => true): SizeSource[] {
  const kept: SizeSource[] = [];
  for (const source of sources.sort((a, b) => a.size - b.size)) {
    const covered = kept.some(({ at }) => Math.hypot(at[0] - source.at[0], at[1] - source.at[1]) < 0.7 * source.size);
    if (!covered && counts(source) && kept.push(source) > MOST_SOURCES) break;
  }
  return kept;
}

type CreasesNear = (at: Point, reach: number) => { foot: Point; heading: Point }[];

function creaseFinder({ creases }: Problem, field: Field): CreasesNear {
  const own = creases.flatMap(({ field: of, curve }) => (of === field ? { curve, spans: curveSpans(curve) } : []));
  return (at, reach) =>
    own.flatMap(({ curve, spans }) => {
      const closest = closestOnSpans(spans, at, reach);
      return closest ? { foot: closest.at, heading: unitTangent(curve, closest.t) } : [];
    });
}

/** How many times wider or narrower than a peak the gap between two creases may be. */
const FLANK = 8;

/** Between two creases the triangles are as narrow as the ridge already, and may stretch along it. */
function isFlanked(creasesNear: CreasesNear, { at, size }: SizeSource): boolean {
  const near = creasesNear(at, FLANK * size);
  return near.some((a) =>
    near.some(
      (b) =>
        Math.abs(cross(a.heading, b.heading)) < 0.1 && Math.abs(cross(a.heading, minus(b.foot, a.foot))) > size / FLANK,
    ),
  );
}

function peakSources(problem: Problem, field: Field, f: Float64Array, creasesNear: CreasesNear): SizeSource[] {
  const { frame } = problem.domain;
  const bounds = compileBounds(field);
  const along = ([from, to]: Interval, axis: number): Interval => [
    frame.centre[axis] + frame.size * from,
    frame.centre[axis] + frame.size * to,
  ];
  const peaks = findHiddenPeaks(
    gridSquares(f),
    unitField(problem, field),
    (x, y) => bounds(along(x, 0), along(y, 1)),
    largestMagnitude(f),
  );
  const sources = thinOut(
    peaks.map(({ at, size }) => ({ at, size: SIZE_PER_PEAK * size })).filter((peak) => !isFlanked(creasesNear, peak)),
    ({ at, size }) => distance(toUnit(frame, ontoPlate(problem.model, fromUnit(frame, at))), at) < size,
  );
  if (sources.length <= MOST_SOURCES && sources.every(({ size }) => size > FINEST)) return sources;
  const at = fromUnit(frame, sources[0].at);
  throw new PlateError(
    'too-large',
    `The expression ${quote(String(field))} has a ridge or peak at ${describePoint(at)} that is too narrow to be meshed. Widen it, or give it as a line load, a point force, a patch or a region.`,
    { at },
  );
}

/** In unit coordinates, and only those below `size`. A feature of length ℓ has fourth differences of (spacing / ℓ)⁴. */
export function fieldSources(problem: Problem, size: number): SizeSource[] {
  const [found, peaks]: SizeSource[][] = [[], []];
  for (const field of problem.terms.flatMap(({ expressions = [] }) => expressions)) {
    if (constantValue(field) !== null) continue;
    const value = unitField(problem, field);
    const f = Float64Array.from({ length: GRID * GRID }, (_, k) =>
      value([coordinate(k % GRID), coordinate(Math.floor(k / GRID))]),
    );
    const creasesNear = creaseFinder(problem, field);
    peaks.push(...peakSources(problem, field, f, creasesNear));
    const reach = SIZE_PER_FEATURE / (GRID - 4);
    const largest = largestMagnitude(f);
    const fourth = (k: number, step: number): number =>
      Math.abs(f[k - 2 * step] - 4 * f[k - step] + 6 * f[k] - 4 * f[k + step] + f[k + 2 * step]);
    for (let j = 2; j < GRID - 2; j++) {
      for (let i = 2; i < GRID - 2; i++) {
        const roughness = Math.max(fourth(j * GRID + i, 1), fourth(j * GRID + i, GRID)) / largest;
        const at: Point = [coordinate(i), coordinate(j)];
        // Differences across a crease show only what the mesh follows anyway.
        if (roughness > (reach / size) ** 4 && creasesNear(at, 2 / (GRID - 4)).length === 0)
          found.push({ at, size: reach / roughness ** 0.25 });
      }
    }
  }
  return [...peaks, ...thinOut(found)];
}
