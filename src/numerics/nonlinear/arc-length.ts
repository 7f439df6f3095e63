/**
 * Pseudo-arc-length continuation (Keller 1977), which passes folds: a step goes along the tangent, and settles within the
 * plane across it. A state is the unknowns followed by the parameter.
 */
import { addScaled, dot } from '../vectors';

export interface Curve {
  /** The root within the plane through `guess` that has the given normal, with a tangent that points to the normal's side. */
  correct(guess: Float64Array, normal: Float64Array): Station | null;
  /** The sizes that changes of the unknowns and of the parameter are measured against. */
  scales(state: Float64Array): [unknowns: number, parameter: number];
}

export interface Station {
  state: Float64Array;
  /** Of unit length, in the direction of travel. */
  tangent: Float64Array;
  fold?: boolean;
}

/** Steps are relative changes of the unknowns and of the parameter. */
const LONGEST_STEP = 0.07;
const SHORTEST_STEP = 1e-7;

/** The least cosine between successive tangents. */
const STRAIGHT = 0.97;

export const parameterOf = (state: Float64Array): number => state[state.length - 1];

export const parameterAxis = ({ length }: Float64Array): Float64Array => new Float64Array(length).fill(1, -1);

/** The row that measures along a station's tangent, in relative changes of its state. */
function measure(curve: Curve, { state, tangent }: Station): Float64Array {
  const [unknowns, parameter] = curve.scales(state);
  return tangent.map((entry, i) => entry / (i < state.length - 1 ? unknowns : parameter) ** 2);
}

/** The station nearest to `guess`. Without a `normal` it keeps its parameter, and heads for higher ones. */
export function stationNear(curve: Curve, guess: Float64Array, normal = parameterAxis(guess)): Station | null {
  const found = curve.correct(guess, normal);
  if (!found) return null;
  const length = Math.sqrt(dot(found.tangent, measure(curve, found)));
  return { state: found.state, tangent: found.tangent.map((entry) => entry / length) };
}

function advance(curve: Curve, from: Station, step: number): Station | null {
  return stationNear(curve, addScaled(from.state.slice(), step, from.tangent), measure(curve, from));
}

/** The station within `step` of `from` at which `miss` vanishes, by false position. */
function locate(curve: Curve, from: Station, to: Station, step: number, miss: (at: Station) => number): Station {
  let [low, high, below, above, found] = [0, step, miss(from), miss(to), to];
  for (let iteration = 0; iteration < 5; iteration++) {
    const middle = low + ((high - low) * below) / (below - above);
    found = advance(curve, from, middle) ?? found;
    if (miss(found) * below > 0) [low, below] = [middle, miss(found)];
    else [high, above] = [middle, miss(found)];
  }
  return found;
}

/**
 * The stations along the curve, with one at each fold and at each crossing of the parameters `marks`. It ends where no
 * step succeeds. `stride` limits the change of the parameter in a step from a given one.
 */
export function* trace(
  curve: Curve,
  first: Station,
  marks: number[],
  stride: (parameter: number) => number,
): Generator<Station> {
  const heading = ({ tangent }: Station): number => parameterOf(tangent);
  let [station, step] = [first, LONGEST_STEP / 4];
  yield first;
  while (step > SHORTEST_STEP) {
    const from = station;
    const start = parameterOf(from.state);
    const length = Math.min(step, stride(start) / Math.abs(heading(from)));
    let next = advance(curve, from, length);
    if (!next || dot(next.tangent, measure(curve, from)) < STRAIGHT * (1 - 2 * length)) {
      step = length / 2;
      continue;
    }
    if (heading(next) * heading(from) < 0 && !from.fold) {
      const fold = locate(curve, from, next, length, heading);
      next = { ...fold, fold: true };
    }
    const [{ state }, end] = [next, parameterOf(next.state)];
    const crossed = marks.filter((mark) => (mark - start) * (mark - end) < 0);
    for (const mark of end > start ? crossed : crossed.reverse()) {
      const share = (mark - start) / (end - start);
      const guess = from.state.map((entry, i) => entry + share * (state[i] - entry)).fill(mark, -1);
      const exact = stationNear(curve, guess);
      if (exact) yield { state: exact.state.fill(mark, -1), tangent: exact.tangent.map((x) => (end > start ? x : -x)) };
    }
    yield next;
    [station, step] = [next, Math.min(LONGEST_STEP, 1.5 * step)];
  }
}
