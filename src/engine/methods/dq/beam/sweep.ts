/** The parts of a response curve that lie within a range of frequencies. */
import { rowOf } from '../../../../numerics/matrix';
import {
  type Curve,
  parameterAxis,
  parameterOf,
  type Station,
  stationNear,
  trace,
} from '../../../../numerics/nonlinear/arc-length';
import { followPath } from '../../../../numerics/nonlinear/continuation';
import { type Equations, newton } from '../../../../numerics/nonlinear/newton';
import { finish } from '../../../../numerics/nonlinear/steps';
import { addScaled, dot } from '../../../../numerics/vectors';
import { correctionOf, type Linearised, motionSize } from '../../../beam/periodic/balance';

/** The balance under the load, with the nonlinear force times `strength`, and with its last row empty. */
export type Balance = (state: Float64Array, strength: number) => Linearised;

const MOST_STATIONS = 3000;

/** The range is crossed in at least this many steps. */
const FEWEST_STEPS = 60;

/** The curve is followed to this multiple beyond the range, in case it turns back into it. */
const OVERRUN = 4;

/** A motion within this share of the linear one is off resonance. */
const NEARLY_LINEAR = 0.1;

export interface Sweep {
  /** In order along the curve. A new branch starts each time that it enters the range. */
  kept: (Station & { branch: number })[];
  /** The frequency at which the curve was lost. */
  lost?: number;
}

const reversed = (station: Station): Station => ({ ...station, tangent: station.tangent.map((entry) => -entry) });

/** The balance within the plane through `guess` that has the given normal. Its parameter is the strength. */
function inPlane(balance: Balance, guess: Float64Array, normal: Float64Array): Equations & { tangent?: Float64Array } {
  const last = guess.length - 1;
  return {
    mostJacobians: 8,
    linearise(state, strength) {
      const { residual, jacobian } = balance(state, strength);
      rowOf(jacobian, last).set(normal);
      residual[last] = dot(normal, addScaled(state.slice(), -1, guess));
      const correction = correctionOf({ residual, jacobian }, state);
      if (correction.settled) this.tangent = correction.factor.solve(parameterAxis(guess));
      return correction;
    },
  };
}

const curveOf = (balance: Balance, strength: number): Curve => ({
  scales: (state) => [motionSize(state), parameterOf(state)],
  correct(guess, normal) {
    const equations = inPlane(balance, guess, normal);
    const root = finish(newton(equations, { x: guess }, strength));
    return root && equations.tangent ? { state: root.x, tangent: equations.tangent } : null;
  },
});

/** From the linear motion at the frequency of `rest`, by turning the nonlinearity on gradually. */
function firstStation(balance: Balance, rest: Float64Array): Station | null {
  const linear = stationNear(curveOf(balance, 0), rest);
  if (!linear) return null;
  const path = followPath(inPlane(balance, rest, parameterAxis(rest)), linear.state, [1], { mostHalvings: 60 });
  const [state] = finish(path).roots;
  return state ? stationNear(curveOf(balance, 1), state) : null;
}

function isOffResonance(balance: Balance, { state }: Station): boolean {
  const linear = stationNear(curveOf(balance, 0), state)?.state;
  return linear !== undefined && motionSize(addScaled(linear, -1, state)) < NEARLY_LINEAR * motionSize(state);
}

function clip(stations: Station[], [from, to]: number[]): Sweep['kept'] {
  const inside = stations.map(({ state }) => parameterOf(state) >= from && parameterOf(state) <= to);
  let branch = -1;
  return stations.flatMap((station, k) => {
    if (inside[k] && !inside[k - 1]) branch++;
    return inside[k] ? [{ ...station, branch }] : [];
  });
}

/**
 * The curve starts below the `natural` frequency and runs past the range, so that an overhang into the range is found.
 * Where a resonance leans too far to be followed round its tip, its other side is traced from above.
 */
export async function sweep(
  balance: Balance,
  unknowns: number,
  natural: number,
  range: number[],
  pause: () => Promise<void>,
): Promise<Sweep> {
  const [from, to] = range;
  const [start, end] = [Math.min(from, natural / 2), Math.max(to, 1.2 * natural)];
  const stride = (omega: number): number => Math.max((to - from) / FEWEST_STEPS, from - omega, omega - to);
  const isFar = (omega: number): boolean => omega < start / OVERRUN || omega > OVERRUN * end;
  const stationAt = (omega: number): Station | null => {
    const station = firstStation(balance, new Float64Array(unknowns + 1).fill(omega, -1));
    station?.state.fill(omega, -1);
    return station;
  };
  const walk = async (
    origin: Station,
    isHome: (station: Station) => boolean,
  ): Promise<{ stations: Station[]; home: boolean; last: number }> => {
    const stations: Station[] = [];
    let last = 0;
    for (const station of trace(curveOf(balance, 1), origin, range, stride)) {
      stations.push(station);
      last = parameterOf(station.state);
      if (isHome(station)) return { stations, home: true, last };
      if (stations.length === MOST_STATIONS || isFar(last)) break;
      await pause();
    }
    return { stations, home: false, last };
  };

  const low = stationAt(start);
  if (!low) return { kept: [], lost: start };
  const up = await walk(low, (station) => parameterOf(station.state) > end && isOffResonance(balance, station));
  if (up.home) return { kept: clip(up.stations, range) };
  const high = stationAt(2 * end);
  if (!high || !isOffResonance(balance, high)) return { kept: clip(up.stations, range), lost: up.last };
  const down = await walk(reversed(high), () => false);
  const [below, above] = [clip(up.stations, range), clip(down.stations.map(reversed).reverse(), range)];
  const branches = (below.at(-1)?.branch ?? -1) + 1;
  return {
    kept: [...below, ...above.map((station) => ({ ...station, branch: station.branch + branches }))],
    lost: [up.last, down.last].find((omega) => !isFar(omega)),
  };
}
