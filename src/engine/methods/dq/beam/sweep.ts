/** The parts of a response curve that lie within a range of frequencies. */
import { addScaled } from '../../../../numerics/vectors';
import { motionSize } from './balance';
import { atFrequency, type Equations, firstStation, frequencyOf, type Station, trace } from './continuation';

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

function isOffResonance(equations: Equations, { state }: Station): boolean {
  const linear = atFrequency(equations, state, 0)?.state;
  return linear !== undefined && motionSize(addScaled(linear, -1, state)) < NEARLY_LINEAR * motionSize(state);
}

function clip(stations: Station[], [from, to]: number[]): Sweep['kept'] {
  const inside = stations.map(({ state }) => frequencyOf(state) >= from && frequencyOf(state) <= to);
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
  equations: Equations,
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
    const station = firstStation(equations, new Float64Array(unknowns + 1).fill(omega, -1));
    station?.state.fill(omega, -1);
    return station;
  };
  const walk = async (
    origin: Station,
    isHome: (station: Station) => boolean,
  ): Promise<{ stations: Station[]; home: boolean; last: number }> => {
    const stations: Station[] = [];
    let last = 0;
    for (const station of trace(equations, origin, range, stride)) {
      stations.push(station);
      last = frequencyOf(station.state);
      if (isHome(station)) return { stations, home: true, last };
      if (stations.length === MOST_STATIONS || isFar(last)) break;
      await pause();
    }
    return { stations, home: false, last };
  };

  const low = stationAt(start);
  if (!low) return { kept: [], lost: start };
  const up = await walk(low, (station) => frequencyOf(station.state) > end && isOffResonance(equations, station));
  if (up.home) return { kept: clip(up.stations, range) };
  const high = stationAt(2 * end);
  if (!high || !isOffResonance(equations, high)) return { kept: clip(up.stations, range), lost: up.last };
  const down = await walk(reversed(high), () => false);
  const [below, above] = [clip(up.stations, range), clip(down.stations.map(reversed).reverse(), range)];
  const branches = (below.at(-1)?.branch ?? -1) + 1;
  return {
    kept: [...below, ...above.map((station) => ({ ...station, branch: station.branch + branches }))],
    lost: [up.last, down.last].find((omega) => !isFar(omega)),
  };
}
