/** The exact motion of q̈ + 2ζωq̇ + ω²q = g(t), where g is cut into polynomials that follow it to rounding. */
import { gaussLobatto } from '../../numerics/quadrature';

const DEGREE = 7;

/** The least number of pieces. A pulse that fits between two of their points, a thousandth of the span, can be missed. */
const FEWEST_PIECES = 192;
const MOST_HALVINGS = 24;
const MOST_PIECES = 200_000;
const FIT = 1e-10;

/** Below this many radians a piece is integrated by its Taylor series, which has no division by ω. */
const SHORT = 3;

export interface Piece {
  duration: number;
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

/** `times` rise from above zero. Null if the forces change too often to be followed. */
export function cutHistory(forces: ((t: number) => number)[], times: number[]): Piece[] | null {
  const span = times.at(-1) ?? 0;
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
      pieces.push({ duration, polynomials, time: -1 });
    else for (const half of [0, 0.5]) cut(start + half * duration, duration / 2, halvings + 1);
  };
  times.forEach((end, time) => {
    const start = times[time - 1] ?? 0;
    const count = forces.length > 0 ? Math.ceil((FEWEST_PIECES * (end - start)) / span) : 1;
    for (let i = 0; i < count; i++) cut(start + ((end - start) * i) / count, (end - start) / count, 0);
    pieces[pieces.length - 1].time = time;
  });
  return pieces.length > MOST_PIECES + times.length ? null : pieces;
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

/** q at each of the times that the pieces were cut for. `weights` scales each force, and the damping is at most 1. */
export function oscillate(
  pieces: Piece[],
  omega: number,
  damping: number,
  weights: number[],
  start: [q: number, rate: number],
): number[] {
  const [state, force] = [Float64Array.from(start), new Float64Array(DEGREE + 1)];
  const history: number[] = [];
  for (const { duration, polynomials, time } of pieces) {
    force.fill(0);
    for (let k = 0; k < weights.length; k++)
      for (let n = 0; n <= DEGREE; n++) force[n] += weights[k] * duration * duration * polynomials[k][n];
    state[1] *= duration;
    advance(state, omega * duration, damping, force);
    state[1] /= duration;
    if (time >= 0) history.push(state[0]);
  }
  return history;
}
