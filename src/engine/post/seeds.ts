/** Where a search for extremes looks besides an even spread, which misses whatever is narrower than its spacing. */

import type { Curve } from '../../geometry/domain-types';
import { curveLength, loopCurves } from '../../geometry/loops';
import { divideEvenly } from '../../geometry/meshing/skeleton';
import { distance, minus, norm, times } from '../../geometry/plane';
import type { Model, Point } from '../../model/types';
import { loadTerms } from '../problem/terms/table';
import type { Disc } from './discs';
import { innerLines, plateEdges } from './lines';
import { landmarks, ring } from './plan';

/** The fewest steps along a line, and the most that it turns in one, in radians. */
const ALONG = { steps: 4, turn: 0.27 };
/** Against a step: how far to either side of a line its two values are read. */
const ASIDE = 1e-4;
const ON_DISC = 16;
/** Against a disc's radius. Peaks beside a singular point are about as wide as they are far from it. */
const RINGS = [1 + 1e-6, 3];

export interface Seed {
  at: Point;
  /** How far its neighbours are. */
  spacing: number;
  /** A unit vector along its line, which a search follows so as to stay on a ridge. */
  heading?: Point;
}

function along(curve: Curve, spacing: number): Required<Seed>[] {
  const stations = divideEvenly(curve, Math.min(spacing, curveLength(curve) / ALONG.steps), ALONG.turn);
  return stations.map((t, i) => {
    const [at, next] = [curve.point(t), curve.point(stations[i === 0 ? 1 : i - 1])];
    const velocity = norm(curve.velocity(t)) > 0 ? curve.velocity(t) : minus(next, at);
    return { at, spacing: distance(at, next), heading: times(velocity, 1 / norm(velocity)) };
  });
}

function astride({ at, spacing, heading }: Required<Seed>): Seed[] {
  return [ASIDE * spacing, -ASIDE * spacing].map((aside) => ({
    at: [at[0] - aside * heading[1], at[1] + aside * heading[0]],
    spacing,
    heading,
  }));
}

/** `spacing` is that of the even spread. Some may lie off the plate. */
export function modelSeeds(model: Model, spacing: number): Seed[] {
  const patches = loadTerms({ loads: model.loads }).flatMap(({ area }) => (area ? loopCurves(area.loop) : []));
  return [
    ...[...plateEdges(model), ...patches].flatMap((curve) => along(curve, spacing)),
    ...innerLines(model).flatMap((curve) => along(curve, spacing).flatMap(astride)),
    ...[...landmarks(model), ...(model.probes ?? [])].map((at) => ({ at, spacing })),
  ];
}

export function discSeeds({ at, radius }: Disc): Seed[] {
  return RINGS.flatMap((out) =>
    ring(at, out * radius, ON_DISC).map((point) => ({ at: point, spacing: (2 * Math.PI * out * radius) / ON_DISC })),
  );
}
