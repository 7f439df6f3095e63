/** Which points of a long, smooth curve are solved. It goes in rounds, so the choice does not depend on timing. */
import { minIndex } from 'd3-array';
import { clamp, range, uniq } from 'es-toolkit';
import { type Anchor, interpolate, STENCIL } from './interpolate';
import type { Answer } from './job';

const FIRST_SOLVES = 7;

/** A gap of fewer points than this on each side of a solve is not worth a tighter tolerance. */
const WIDE_GAP = 2;

export interface Curve {
  /** Rising, and above zero. */
  values: number[];
  tolerance: number;
  /** `tight` asks for room within the tolerance, for the errors of the points that will rest on this one. */
  solve(index: number, tight: boolean): Promise<Answer | undefined>;
  interpolated(index: number, answer: Answer): void;
}

export async function traceCurve({ values, tolerance, solve, interpolated }: Curve): Promise<void> {
  const places = values.map(Math.log);
  const solved = new Map<number, Answer | undefined>();
  const filled = new Set<number>();

  /** Fills the gap after the `k`th solve, or else gives its middle. */
  function close(indices: number[], k: number): [index: number, tight: boolean][] {
    const gap = range(indices[k] + 1, indices[k + 1] ?? 0).filter((index) => !filled.has(index));
    if (gap.length === 0) return [];
    const first = clamp(k + 1 - STENCIL / 2, 0, Math.max(0, indices.length - STENCIL));
    const stencil = indices.slice(first, first + STENCIL).flatMap((index): Anchor[] => {
      const answer = solved.get(index);
      return answer ? [{ at: places[index], answer }] : [];
    });
    const found = gap.flatMap(
      (index) => (stencil.length === STENCIL && interpolate(stencil, places[index], tolerance)) || [],
    );
    if (found.length < gap.length) return [[gap[gap.length >> 1], gap.length > 2 * WIDE_GAP]];
    gap.forEach((index, i) => {
      filled.add(index);
      interpolated(index, found[i]);
    });
    return [];
  }

  const step = (places[places.length - 1] - places[0]) / (FIRST_SOLVES - 1);
  const spread = range(FIRST_SOLVES).map((k) => minIndex(places, (place) => Math.abs(place - places[0] - k * step)));
  for (let round = uniq(spread).map((index): [number, boolean] => [index, true]); round.length > 0; ) {
    await Promise.all(round.map(async ([index, tight]) => solved.set(index, await solve(index, tight))));
    const indices = [...solved.keys()].sort((a, b) => a - b);
    round = indices.flatMap((_, k) => close(indices, k));
  }
}
