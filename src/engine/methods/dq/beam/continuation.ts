/** Pseudo-arc-length continuation (Keller 1977) of a steady motion over its frequency, which is a state's last entry. */
import { type Matrix, rowOf } from '../../../../numerics/matrix';
import { addScaled, dot } from '../../../../numerics/vectors';
import { type Linearised, motionSize, settle, solveOrNull } from './balance';

/** The balance under the load, with the nonlinear force times `strength`, and with its last row empty. */
export type Equations = (state: Float64Array, strength: number) => Linearised;

export interface Station {
  state: Float64Array;
  /** Of unit length, in the direction of travel. */
  tangent: Float64Array;
  fold?: boolean;
}

/** Steps are relative changes of the motion and of the frequency. */
const LONGEST_STEP = 0.07;
const SHORTEST_STEP = 1e-7;

/** The least cosine between successive tangents. */
const STRAIGHT = 0.97;

export const frequencyOf = (state: Float64Array): number => state[state.length - 1];

/** The row that measures along `direction`, in relative changes of `state`. */
function measure(state: Float64Array, direction: Float64Array): Float64Array {
  const size = motionSize(state);
  return direction.map((entry, i) => entry / (i < state.length - 1 ? size : state[i]) ** 2);
}

const frequencyAxis = ({ length }: Float64Array): Float64Array => new Float64Array(length).fill(1, -1);

/** Settles within the plane through `guess` that has the given normal. The tangent points to the normal's side. */
function correct(equations: Equations, guess: Float64Array, normal: Float64Array, strength = 1): Station | null {
  const last = guess.length - 1;
  const linearise = (state: Float64Array): { residual: Float64Array; jacobian: Matrix } => {
    const { residual, jacobian } = equations(state, strength);
    rowOf(jacobian, last).set(normal);
    residual[last] = dot(normal, addScaled(state.slice(), -1, guess));
    return { residual, jacobian };
  };
  const found = settle(linearise, guess, 8);
  const tangent = found && solveOrNull(found.jacobian, frequencyAxis(guess));
  if (!found || !tangent) return null;
  const length = Math.sqrt(dot(tangent, measure(found.state, tangent)));
  return { state: found.state, tangent: tangent.map((entry) => entry / length) };
}

/** The motion nearest to `guess` at its frequency, heading for higher ones. */
export function atFrequency(equations: Equations, guess: Float64Array, strength = 1): Station | null {
  return correct(equations, guess, frequencyAxis(guess), strength);
}

/** From the linear motion at the frequency of `rest`, by turning the nonlinearity on gradually. */
export function firstStation(equations: Equations, rest: Float64Array): Station | null {
  let station = atFrequency(equations, rest, 0);
  for (let [strength, step, attempt] = [0, 1, 0]; station && strength < 1; attempt++) {
    if (attempt === 200) return null;
    const next = atFrequency(equations, station.state, Math.min(1, strength + step));
    if (next) [station, strength] = [next, strength + step];
    step *= next ? 2 : 0.25;
  }
  return station;
}

function advance(equations: Equations, { state, tangent }: Station, step: number): Station | null {
  return correct(equations, addScaled(state.slice(), step, tangent), measure(state, tangent));
}

/** The station within `step` of `from` at which `miss` vanishes, by false position. */
function locate(
  equations: Equations,
  from: Station,
  to: Station,
  step: number,
  miss: (at: Station) => number,
): Station {
  let [low, high, below, above, found] = [0, step, miss(from), miss(to), to];
  for (let iteration = 0; iteration < 5; iteration++) {
    const middle = low + ((high - low) * below) / (below - above);
    found = advance(equations, from, middle) ?? found;
    if (miss(found) * below > 0) [low, below] = [middle, miss(found)];
    else [high, above] = [middle, miss(found)];
  }
  return found;
}

/**
 * The stations along the curve, with one at each fold and at each crossing of the frequencies `marks`. It ends where no
 * step succeeds. `stride` limits the change of frequency in a step from a given one.
 */
export function* trace(
  equations: Equations,
  first: Station,
  marks: number[],
  stride: (frequency: number) => number,
): Generator<Station> {
  const heading = ({ tangent }: Station): number => frequencyOf(tangent);
  let [station, step] = [first, LONGEST_STEP / 4];
  yield first;
  while (step > SHORTEST_STEP) {
    const from = station;
    const start = frequencyOf(from.state);
    const length = Math.min(step, stride(start) / Math.abs(heading(from)));
    let next = advance(equations, from, length);
    if (!next || dot(next.tangent, measure(from.state, from.tangent)) < STRAIGHT * (1 - 2 * length)) {
      step = length / 2;
      continue;
    }
    if (heading(next) * heading(from) < 0 && !from.fold) {
      const fold = locate(equations, from, next, length, heading);
      next = { ...fold, fold: true };
    }
    const [{ state }, end] = [next, frequencyOf(next.state)];
    const crossed = marks.filter((mark) => (mark - start) * (mark - end) < 0);
    for (const mark of end > start ? crossed : crossed.reverse()) {
      const share = (mark - start) / (end - start);
      const guess = from.state.map((entry, i) => entry + share * (state[i] - entry)).fill(mark, -1);
      const exact = atFrequency(equations, guess);
      if (exact) yield { state: exact.state.fill(mark, -1), tangent: exact.tangent.map((x) => (end > start ? x : -x)) };
    }
    yield next;
    [station, step] = [next, Math.min(LONGEST_STEP, 1.5 * step)];
  }
}
