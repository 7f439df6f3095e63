/** Every shape of a beam at shared places, which include those of its extremes. */

import { maxIndex } from 'd3-array';
import { clamp } from '../../geometry/plane';
import type { BeamModel } from '../../model/beam-types';
import { summitOf } from '../../numerics/summit';
import type { BeamResult, BeamSolution, BeamState, BeamValues, MomentPeak } from '../beam/solution';

export type BeamField = keyof BeamValues<number>;

export interface BeamSolved {
  result: BeamResult;
  /** Rising, with a pair of places astride each point load. */
  places: Float64Array;
  /** Every state at `places`. They are small, so scrubbing and playing need no round trip. */
  shapes: BeamValues<Float64Array>[];
  /** The largest magnitude of each field over all shapes. */
  peaks: BeamValues<number>;
  /** Whether `places` includes the extremes of every shape. */
  hasExtremes: boolean;
  /** Of a transient or a harmonic analysis: the greatest and the least, wherever they fall between the shapes. */
  moments?: MomentPeak[];
  /** Of a named method's grid, as fractions of the length. */
  nodes?: number[];
}

const FIELDS: BeamField[] = ['w', 'slope', 'M', 'Q'];
/** Over all states, so that a long history is sampled more coarsely. */
const SAMPLE_BUDGET = 100_000;
/** Of the length: how far to each side of a point load the shear is read. */
const ASTRIDE = 1e-9;
/** Each shape that is searched adds places to all the others. */
const MOST_SEARCHED = 100;
const GOLDEN_STEPS = 26;

function spaced(from: number, to: number, steps: number): Float64Array {
  return Float64Array.from({ length: steps + 1 }, (_, step) => Math.min(to, from + (to - from) * (step / steps)));
}

function samplePlaces({ length, loads = [] }: BeamModel, steps: number): Float64Array {
  const gap = ASTRIDE * length;
  const jumps = loads.flatMap((load) => (load.type === 'point' ? load.at : []));
  const even = spaced(0, length, steps).filter((x) => jumps.every((jump) => Math.abs(x - jump) > gap));
  const astride = jumps.flatMap((x) => [x - gap, x + gap]).filter((x) => x >= 0 && x <= length);
  return Float64Array.from(new Set([...even, ...astride])).sort();
}

/** Closes in on the highest value of `sign` times the field, which may lie between two places. */
function summit(state: BeamState, field: BeamField, sign: number, places: Float64Array): number {
  const best = Math.max(
    0,
    maxIndex(state(places)[field], (value) => sign * value),
  );
  const [at, height] = [places[best], (x: number): number => sign * state(Float64Array.of(x))[field][0]];
  const between = summitOf(height, places[best - 1] ?? at, places[best + 1] ?? at, GOLDEN_STEPS);
  return height(between) > height(at) ? between : at;
}

/** For a static shape the places include those of the extremes, so that reading them off loses nothing. */
export function sampleBeam({ model, result, states, nodes, largestMoments }: BeamSolution): BeamSolved {
  const even = samplePlaces(model, 4 * Math.round(clamp(SAMPLE_BUDGET / states.length, 40, 400) / 4));
  const hasExtremes = Boolean(result.probes || result.steps) && states.length <= MOST_SEARCHED;
  const summits = (hasExtremes ? states : []).flatMap((state) =>
    FIELDS.flatMap((field) => [1, -1].map((sign) => summit(state, field, sign, even))),
  );
  const places = Float64Array.from(new Set([...even, ...summits])).sort();
  const shapes = states.map((state) => state(places));
  const peak = (field: BeamField): number =>
    shapes.reduce((most, shape) => Math.max(most, ...shape[field].map(Math.abs)), 0);
  return {
    result,
    places,
    shapes,
    hasExtremes,
    nodes,
    moments: largestMoments?.(),
    peaks: { w: peak('w'), slope: peak('slope'), M: peak('M'), Q: peak('Q') },
  };
}
