/**
 * The largest deflection over a whole history, by branch and bound. Each mode's acceleration bounds how far it can
 * stray from the chord of an interval, and an interval is halved for as long as it could hold a new record.
 */
import { dot } from '../../../numerics/vectors';
import type { Crest, CrestSearch, Crests } from '../dynamics/crest';
import { cross, halve, type Oscillator, type Piece, strayBounds } from './oscillator';

interface Interval {
  piece: Piece;
  time: number;
  /** q and its rate for each mode, at the start. */
  state: Float64Array;
  /** The points at which it could hold a record: |w| at its ends, and the most that |w| can be between. */
  open: { point: number; first: number; last: number; bound: number }[];
}

/** Halvings times modes, for a whole search, and halvings besides for each piece and probe. */
const BUDGET = { work: 2e6, perPiece: 8, perProbe: 100 };
/** This many readings of a `sizeAt` cost as much as a halving. */
const READINGS_PER_HALVING = 20;
/** Pieces are searched this many at a time, which bounds the memory. */
const BATCH = 2000;
const MOST_HALVINGS = 48;
/** A record must be beaten by more than round-off. */
const TIE = 1 + 1e-10;

export function transientCrests(
  pieces: Piece[],
  oscillators: Oscillator[],
  damping: number,
  { shapes, probes, slack, sizeAt }: CrestSearch,
): Crests {
  const found = Array.from(
    { length: probes + 1 },
    (_, k): Crest => ({ when: 0, value: 0, scale: 0, point: k % (probes || 1) }),
  );
  const overall = found[probes];
  const everywhere = [...shapes.keys()];

  const coordinatesOf = (state: Float64Array): Float64Array => {
    const coordinates = new Float64Array(oscillators.length);
    for (let k = 0; k < coordinates.length; k++) coordinates[k] = state[2 * k] + oscillators[k].rest;
    return coordinates;
  };
  const read = (point: number, coordinates: Float64Array, time: number): number => {
    const w = sizeAt ? sizeAt(point, coordinates) : dot(shapes[point], coordinates);
    const size = Math.abs(w);
    if (point < probes && size > TIE * Math.abs(found[point].value))
      Object.assign(found[point], { when: time, value: w });
    if (size > TIE * Math.abs(overall.value)) Object.assign(overall, { when: time, value: w, point });
    return size;
  };
  const excess = ({ point, bound }: Interval['open'][number]): number =>
    bound - Math.abs(found[Math.min(point, probes)].value);
  const isOpen = (entry: Interval['open'][number]): boolean => excess(entry) > slack * Math.abs(overall.value);
  const intervalOf = (piece: Piece, time: number, state: Float64Array, ends: [number, number, number][]): Interval => {
    const strays = strayBounds(state, piece, oscillators, damping);
    const open = ends.map(([point, first, last]) => {
      const shape = shapes[point];
      let bound = Math.max(first, last);
      for (let k = 0; k < shape.length; k++) bound += Math.abs(shape[k]) * strays[k];
      return { point, first, last, bound };
    });
    return { piece, time, state, open: open.filter(isOpen) };
  };
  const split = ({ piece, time, state, open }: Interval): Interval[] => {
    const [early, late] = halve(piece);
    const [middle, then] = [cross(state.slice(), early, oscillators, damping), time + early.duration];
    const coordinates = coordinatesOf(middle);
    const sizes = open.map(({ point }) => read(point, coordinates, then));
    return [
      intervalOf(
        early,
        time,
        state,
        open.map(({ point, first }, i) => [point, first, sizes[i]]),
      ),
      intervalOf(
        late,
        then,
        middle,
        open.map(({ point, last }, i) => [point, sizes[i], last]),
      ),
    ];
  };

  const allowance = BUDGET.work / Math.max(16, oscillators.length) + BUDGET.perProbe * probes;
  const abandoned: Interval['open'] = [];
  const settle = (batch: Interval[]): void => {
    let [intervals, left] = [batch, batch.length * (BUDGET.perPiece + allowance / pieces.length)];
    for (let halvings = 0; intervals.length > 0; halvings++) {
      for (const interval of intervals) interval.open = interval.open.filter(isOpen);
      intervals = intervals.filter(({ open }) => open.length > 0);
      for (const { open } of intervals) left -= 1 + (sizeAt ? open.length / READINGS_PER_HALVING : 0);
      if (left < 0 || halvings === MOST_HALVINGS) {
        for (const { open } of intervals) abandoned.push(open.reduce((a, b) => (excess(b) > excess(a) ? b : a)));
        return;
      }
      intervals = intervals.flatMap(split);
    }
  };

  let state: Float64Array = Float64Array.from(oscillators.flatMap(({ start }) => start));
  const readAll = (coordinates: Float64Array, time: number): number[] =>
    everywhere.map((point) => read(point, coordinates, time));
  let sizes = readAll(coordinatesOf(state), 0);
  let batch: Interval[] = [];
  for (const [index, piece] of pieces.entries()) {
    const next = cross(state.slice(), piece, oscillators, damping);
    const after = readAll(coordinatesOf(next), piece.end);
    const time = pieces[index - 1]?.end ?? 0;
    batch.push(
      intervalOf(
        piece,
        time,
        state,
        everywhere.map((point) => [point, sizes[point], after[point]]),
      ),
    );
    [state, sizes] = [next, after];
    if (batch.length < BATCH && index + 1 < pieces.length) continue;
    settle(batch);
    batch = [];
  }
  const scale = Math.abs(overall.value);
  const doubt = abandoned.reduce((most, entry) => Math.max(most, excess(entry)), 0) / (scale || 1);
  return { found: found.map((crest) => ({ ...crest, scale })), doubt };
}
