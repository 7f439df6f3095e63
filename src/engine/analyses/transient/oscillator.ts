/** The exact motion of q̈ + 2ζωq̇ + ω²q = g(t), where g is cut into polynomials that follow it to rounding. */
import { gaussLobatto } from '../../../numerics/quadrature';

const DEGREE = 7;

const FEWEST_PIECES = 192;
const MOST_HALVINGS = 24;
const MOST_PIECES = 200_000;
const FIT = 1e-10;

/** Below this many radians a piece is integrated by its Taylor series, which has no division by ω. */
const SHORT = 3;

export interface Piece {
  duration: number;
  end: number;
  /** For each force, the coefficients of 1, s, s², … with s from 0 to 1 across the piece. */
  polynomials: Float64Array[];
  /** Which of the given times it ends at, or −1. */
  time: number;
}

/** Newton's divided differences, multiplied out. */
function interpolate(values: Float64Array): Float64Array {
  const { points } = gaussLobatto(DEGREE + 1);
  const c = values.slice();
  for (let k = 1; k <= DEGREE; k++)
    for (let i = DEGREE; i >= k; i--) c[i] = (c[i] - c[i - 1]) / (points[i] - points[i - k]);
  for (let k = DEGREE - 1; k >= 0; k--) for (let i = k; i < DEGREE; i++) c[i] -= points[k] * c[i + 1];
  return c;
}

const valueAt = (polynomial: Float64Array, s: number): number => polynomial.reduceRight((sum, c) => sum * s + c, 0);

/**
 * `times` rise from above zero. Pieces also end at the `landmarks`, where a short pulse may lie. Null if the forces
 * change too often to be followed.
 */
export function cutHistory(
  forces: ((t: number) => number)[],
  times: number[],
  landmarks: number[] = [],
  fewest = FEWEST_PIECES,
): Piece[] | null {
  const span = times.at(-1) ?? 0;
  const ends = Float64Array.from(new Set([...times, ...landmarks.filter((mark) => mark < span)])).sort();
  const { points } = gaussLobatto(DEGREE + 1);
  const largest = forces.map(() => 0);
  const pieces: Piece[] = [];
  const cut = (start: number, duration: number, halvings: number): void => {
    const polynomials = forces.map((force, k) => {
      const values = points.map((s) => force(start + s * duration));
      largest[k] = Math.max(largest[k], ...values.map(Math.abs));
      return interpolate(values);
    });
    const fits = (k: number): boolean =>
      [0.03, 0.29, 0.5, 0.86].every(
        (s) => Math.abs(valueAt(polynomials[k], s) - forces[k](start + s * duration)) <= FIT * largest[k],
      );
    if (halvings === MOST_HALVINGS || pieces.length > MOST_PIECES + times.length || forces.every((_, k) => fits(k)))
      pieces.push({ duration, end: start + duration, polynomials, time: -1 });
    else for (const half of [0, 0.5]) cut(start + half * duration, duration / 2, halvings + 1);
  };
  let time = 0;
  ends.forEach((end, index) => {
    const start = ends[index - 1] ?? 0;
    const count = forces.length > 0 ? Math.ceil((fewest * (end - start)) / span) : 1;
    for (let i = 0; i < count; i++) cut(start + ((end - start) * i) / count, (end - start) / count, 0);
    Object.assign(pieces[pieces.length - 1], { end, time: end === times[time] ? time++ : -1 });
  });
  return pieces.length > MOST_PIECES + times.length ? null : pieces;
}

export function halve({ duration, end, polynomials }: Piece): [Piece, Piece] {
  const early = polynomials.map((polynomial) => polynomial.map((c, n) => c / 2 ** n));
  const late = early.map((polynomial) => {
    const shifted = polynomial.slice();
    for (let k = 0; k < DEGREE; k++) for (let n = DEGREE - 1; n >= k; n--) shifted[n] += shifted[n + 1];
    return shifted;
  });
  return [
    { duration: duration / 2, end: end - duration / 2, polynomials: early, time: -1 },
    { duration: duration / 2, end, polynomials: late, time: -1 },
  ];
}

const series = new Float64Array(DEGREE + 3);

/** Moves `state`, q and dq/ds, across a piece in its own time s, in which the frequency is w. */
function advance(state: Float64Array, w: number, damping: number, force: Float64Array): void {
  const [drag, spring] = [2 * damping * w, w * w];
  let q = 0;
  let rate = 0;
  if (w <= SHORT) {
    let [current, next] = [state[0], state[1]];
    for (let n = 0; n < 16 + 9 * w; n++) {
      const after = ((n <= DEGREE ? force[n] : 0) - drag * (n + 1) * next - spring * current) / ((n + 1) * (n + 2));
      q += current;
      rate += n * current;
      current = next;
      next = after;
    }
  } else {
    for (let n = DEGREE; n >= 0; n--) {
      series[n] = (force[n] - drag * (n + 1) * series[n + 1] - (n + 1) * (n + 2) * series[n + 2]) / spring;
      q += series[n];
      rate += n * series[n];
    }
    const [free, freeRate] = [state[0] - series[0], state[1] - series[1]];
    const [decay, damped] = [Math.exp(-damping * w), w * Math.sqrt(1 - damping * damping)];
    const [cos, sinc] = [Math.cos(damped), damped > 1e-8 ? Math.sin(damped) / damped : 1];
    q += decay * (free * cos + (freeRate + damping * w * free) * sinc);
    rate += decay * (freeRate * cos - (spring * free + damping * w * freeRate) * sinc);
  }
  state[0] = q;
  state[1] = rate;
}

/** One mode. Its damping is at most 1. */
export interface Oscillator {
  omega: number;
  /** What multiplies each force. */
  weights: number[];
  /** Where a steady force holds it. q is measured from there. */
  rest: number;
  start: [q: number, rate: number];
}

const [moving, force] = [new Float64Array(2), new Float64Array(DEGREE + 1)];

/** Moves `state`, q and its rate for each oscillator, across a piece. */
export function cross(
  state: Float64Array,
  { duration, polynomials }: Piece,
  oscillators: Oscillator[],
  damping: number,
): Float64Array {
  for (let mode = 0; mode < oscillators.length; mode++) {
    const { omega, weights } = oscillators[mode];
    force.fill(0);
    for (let k = 0; k < weights.length; k++)
      for (let n = 0; n <= DEGREE; n++) force[n] += weights[k] * duration * duration * polynomials[k][n];
    moving[0] = state[2 * mode];
    moving[1] = state[2 * mode + 1] * duration;
    advance(moving, omega * duration, damping, force);
    state[2 * mode] = moving[0];
    state[2 * mode + 1] = moving[1] / duration;
  }
  return state;
}

/** How far each q can stray from its chord across a piece. Its acceleration is itself an oscillator, driven by g̈. */
export function strayBounds(
  state: Float64Array,
  { duration, polynomials }: Piece,
  oscillators: Oscillator[],
  damping: number,
): Float64Array {
  const bends = polynomials.map((polynomial) => polynomial.reduce((sum, c, n) => sum + n * (n - 1) * Math.abs(c), 0));
  const strays = new Float64Array(oscillators.length);
  for (let mode = 0; mode < strays.length; mode++) {
    // Rates are in the piece's own time s.
    const { omega, weights } = oscillators[mode];
    const w = omega * duration;
    const rate = state[2 * mode + 1] * duration;
    let acceleration = -2 * damping * w * rate - w * w * state[2 * mode];
    let jerk = -w * w * rate;
    let bend = 0;
    for (let k = 0; k < weights.length; k++) {
      const weight = weights[k] * duration * duration;
      acceleration += weight * polynomials[k][0];
      jerk += weight * polynomials[k][1];
      bend += Math.abs(weight) * bends[k];
    }
    jerk -= 2 * damping * w * acceleration;
    strays[mode] = (Math.abs(acceleration) + Math.abs(jerk) + bend / 2) / 8;
    if (w < 1) continue;
    const swing = Math.sqrt(acceleration ** 2 + (jerk / w) ** 2) + bend / w;
    strays[mode] = Math.min(strays[mode], swing / 8, (bend / 8 + (2 + 8 * damping) * swing) / (w * w));
  }
  return strays;
}

/** q at each of the times that the pieces were cut for. */
export function oscillate(pieces: Piece[], oscillator: Oscillator, damping: number): number[] {
  const [state, alone] = [Float64Array.from(oscillator.start), [oscillator]];
  const history: number[] = [];
  for (const piece of pieces) {
    cross(state, piece, alone, damping);
    if (piece.time >= 0) history.push(state[0]);
  }
  return history;
}
