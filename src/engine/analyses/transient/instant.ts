/** The instant of a whole history at which a gauge reads most, by the search that finds the largest deflection. */
import { dot } from '../../../numerics/vectors';
import { type Gauge, type Instant, mixParts } from '../../gauge';
import { transientCrests } from './crests';
import { cross, type Oscillator, type Piece, strayBounds } from './oscillator';

const SLACK = 1e-4;
/** The likeliest points are searched first, and their record rules out many of the others. */
const FAVOURITES = 16;
/** Pieces times points times modes. Points beyond it are not searched, and count in the doubt. */
const MOST_READINGS = 1e8;

/** The most that each mode's coordinate can be in size. */
function amplitudesOf(pieces: Piece[], oscillators: Oscillator[], damping: number): Float64Array {
  const state = Float64Array.from(oscillators.flatMap(({ start }) => start));
  const sizes = (): Float64Array => Float64Array.from(oscillators, ({ rest }, k) => Math.abs(state[2 * k] + rest));
  const amplitudes = sizes();
  for (const piece of pieces) {
    const [before, strays] = [sizes(), strayBounds(state, piece, oscillators, damping)];
    cross(state, piece, oscillators, damping);
    for (const [k, after] of sizes().entries())
      amplitudes[k] = Math.max(amplitudes[k], Math.max(before[k], after) + strays[k]);
  }
  return amplitudes;
}

export function transientInstant(
  pieces: Piece[],
  oscillators: Oscillator[],
  damping: number,
  { parts, steady, size }: Gauge,
): Instant {
  const reaches = parts.map((own) =>
    Float64Array.from(oscillators, (_, k) => {
      const [a, b, c] = own.subarray(3 * k, 3 * k + 3);
      return Math.max(size([a, b, c]), size([-a, -b, -c]));
    }),
  );
  const amplitudes = amplitudesOf(pieces, oscillators, damping);
  const bounds = reaches.map((reach, point) => size(steady[point]) + dot(reach, amplitudes));
  const ranked = [...parts.keys()].sort((a, b) => bounds[b] - bounds[a]);

  function search(points: number[]): Instant {
    const { found, doubt } = transientCrests(pieces, oscillators, damping, {
      shapes: points.map((point) => reaches[point]),
      probes: 0,
      slack: SLACK,
      sizeAt: (k, coordinates) => size(mixParts(parts[points[k]], coordinates, steady[points[k]])),
    });
    const [{ when, value, point }] = found;
    return { when, phase: 0, point: points[point], value, doubt: Math.max(doubt, SLACK) };
  }

  const first = search(ranked.slice(0, FAVOURITES));
  const contenders = ranked.filter((point) => bounds[point] > first.value);
  const affordable = Math.max(FAVOURITES, Math.floor(MOST_READINGS / (pieces.length * oscillators.length)));
  const searched = contenders.slice(0, affordable);
  const second = searched.length > FAVOURITES ? search(searched) : first;
  const best = second.value > first.value ? second : first;
  const most = Math.max(second.value * (1 + second.doubt), bounds[contenders[affordable]] ?? 0);
  return { ...best, doubt: Math.max(SLACK, most / best.value - 1 || 0) };
}
