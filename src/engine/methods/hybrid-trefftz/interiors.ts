/** The functions of the ordinary element, of the element on a foundation, and of the corner element. */
import type { Point } from '../../../model/types';
import {
  type Harmonic,
  type Interior,
  type PolarPart,
  type PressureTerm,
  polarShape,
  type Rigidity,
  type Shape,
  trefftzSequence,
  wavesOf,
} from './polar';

export interface Medium extends Rigidity {
  winkler: number;
  pasternak: number;
}

export const isBedded = ({ winkler, pasternak }: Medium): boolean => winkler > 0 || pasternak > 0;

/**
 * The power series that solves D∇⁴w − G∇²w + kw = q and starts with the given amounts of ρ^k and ρ^(k+2). The two
 * series of a harmonic span the Bessel functions I of both roots, and stay apart when the roots meet or vanish.
 */
function series(medium: Medium, scale: number, k: number, start: [number, number], load?: PressureTerm): PolarPart[] {
  const { D, winkler, pasternak } = medium;
  const lowering = (m: number): number => (4 * m * (m + k)) / scale ** 2;
  const amounts = [...start];
  const loaded = load ? (load.power - k) / 2 : -1;
  for (let m = 0, largest = Math.max(...start); m < 80; m++) {
    const source = pasternak * lowering(m + 1) * amounts[m + 1] - winkler * amounts[m];
    amounts.push((source + (load && m === loaded ? load.amount : 0)) / (D * lowering(m + 1) * lowering(m + 2)));
    // The farthest corner may lie at twice the scale.
    const [before, last] = [m + 1, m + 2].map((n) => Math.abs(amounts[n]) * 4 ** n);
    largest = Math.max(largest, last);
    if (m > Math.max(loaded, 1) && before + last <= 1e-18 * largest) break;
  }
  return amounts.map((amount, m) => ({ amount, power: k + 2 * m })).filter(({ amount }) => amount !== 0);
}

export function ordinaryInterior(
  centre: Point,
  scale: number,
  medium: Medium,
  count: number,
  pressure: PressureTerm[],
): Interior {
  const shape = (wave: Harmonic, start: [number, number], load?: PressureTerm): Shape => {
    const radial = { ...medium, scale, terms: series(medium, scale, wave.k, start, load) };
    return polarShape(centre, wave, () => radial);
  };
  const omitsLift = medium.winkler === 0;
  const chosen = isBedded(medium)
    ? Array.from({ length: Math.floor((count + 3) / 4) + 1 }, (_, k) => wavesOf(k))
        .flat()
        .flatMap((wave) => [false, true].map((raised) => ({ ...wave, raised })))
        .slice(Number(omitsLift))
    : trefftzSequence(count);
  return {
    centre,
    functions: chosen.map((wave) => shape(wave, wave.raised ? [0, 1] : [1, 0])),
    particular: pressure.map((term) => shape(term, [0, 0], term)),
    omitsLift,
    omitsTilt: !isBedded(medium),
  };
}

/** Two simple edges that leave `at` at ±`half` from the unit vector `axis`. */
export interface Wedge {
  at: Point;
  axis: Point;
  half: number;
}

export function cornerInterior(wedge: Wedge, scale: number, rigidity: Rigidity, count: number, q: number): Interior {
  const shape = (wave: Harmonic, power: number, amount = 1): Shape => {
    const radial = { ...rigidity, scale, terms: [{ amount, power }] };
    return polarShape(wedge.at, wave, () => radial, wedge.axis);
  };
  // At 135° the load resonates with the third function, and their difference quotient is the limit with ln r.
  const half = Math.abs(Math.cos(4 * wedge.half)) < 1e-7 ? wedge.half + 1e-7 : wedge.half;
  const waves = Array.from({ length: count }, (_, j) => ({ k: ((j + 1) * Math.PI) / (2 * half), sine: j % 2 === 1 }));
  const sag = (q * scale ** 4) / (64 * rigidity.D);
  const resonant = sag / (3 * Math.cos(4 * half));
  return {
    centre: wedge.at,
    functions: waves
      .flatMap((wave) => [wave.k, wave.k + 2].map((power) => ({ wave, power })))
      .sort((a, b) => a.power - b.power)
      .slice(0, count)
      .map(({ wave, power }) => shape(wave, power)),
    particular: [
      shape({ k: 0, sine: false }, 4, sag),
      shape({ k: 2, sine: false }, 4, (-4 * sag) / (3 * Math.cos(2 * half))),
      shape({ k: 4, sine: false }, 4, resonant),
      shape(waves[2], waves[2].k, -resonant),
    ],
    omitsLift: false,
    omitsTilt: false,
  };
}
