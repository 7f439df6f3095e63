/** Follows modes from one point of a sweep to the next by their shapes: the modal assurance criterion (MAC). */

import { munkres } from 'munkres';
import { RIGID } from '../../../engine/check';
import { addScaled, dot } from '../../../numerics/vectors';

/** From this MAC up, two shapes are taken to be the same mode. */
export const SURE_MATCH = 0.8;
/** Below this they are different modes. Between the two, a curve goes on but is marked. */
const LEAST_MATCH = 0.4;
/** A mode that had left the set comes back only on a sure match, and yields to one that stayed. */
const RETURNING_WEIGHT = 0.75;
/** Values this close, against their size, are one repeated value. `unknown` is for a method with no estimate. */
const REPEATED = { least: 1e-5, most: 1e-2, unknown: 1e-3, errors: 3 };

type Shape = ArrayLike<number>;
/** Orthonormal shapes. A mode of a repeated value is known only to lie among them. */
type Space = Float64Array[];

export interface Spectrum {
  /** Rising. */
  values: number[];
  /** Each sampled at corresponding points. */
  shapes: Shape[];
  error: number | null;
}

export interface Link {
  track: number;
  /** With the same track at the point before; `null` where a track begins. */
  match: number | null;
  /** Its value is repeated, so its shape may be any mixture. */
  repeated: boolean;
}

interface Track {
  space: Space;
  /** After a poor match, the shape before it, which the mode takes again once it has veered past the other. */
  former?: Space;
  /** Whether the last point had it. */
  present: boolean;
}

const shrunk = (shape: Float64Array, by: number): Float64Array =>
  addScaled(new Float64Array(shape.length), 1 / by, shape);

/** What the shapes add to `known`, by Gram and Schmidt with the largest remainder first. */
function orthonormal(shapes: Shape[], known: Space = [], most = shapes.length): Space {
  const found: Space = [];
  const rests = shapes.map((shape) => {
    const copy = new Float64Array(shape);
    return shrunk(copy, Math.sqrt(dot(copy, copy)) || 1);
  });
  const remove = (unit: Float64Array): void => {
    for (const rest of rests) addScaled(rest, -dot(rest, unit), unit);
  };
  known.forEach(remove);
  while (found.length < most) {
    const sizes = rests.map((rest) => Math.sqrt(dot(rest, rest)));
    const largest = Math.max(...sizes);
    if (!(largest > 1e-6)) break;
    found.push(shrunk(rests[sizes.indexOf(largest)], largest));
    remove(found[found.length - 1]);
  }
  return found;
}

/** The share of the smaller space that lies in the larger. For two single shapes it is their MAC. */
function overlap(first: Space, second: Space): number {
  let sum = 0;
  for (const one of first) for (const other of second) sum += dot(one, other) ** 2;
  return sum && Math.min(1, sum / Math.min(first.length, second.length));
}

function projected(space: Space, onto: Space): Space {
  if (space.length >= onto.length) return onto;
  return orthonormal(
    space.map((shape) => {
      const image = new Float64Array(shape.length);
      for (const unit of onto) addScaled(image, dot(shape, unit), unit);
      return image;
    }),
  );
}

/** The ranks of the modes, gathered by repeated value. */
function repeatedGroups({ values, error }: Spectrum): number[][] {
  const gap =
    error === null ? REPEATED.unknown : Math.min(Math.max(REPEATED.errors * error, REPEATED.least), REPEATED.most);
  const rigid = RIGID * Math.abs(values[values.length - 1]);
  const groups: number[][] = [];
  values.forEach((value, rank) => {
    if (rank > 0 && value - values[rank - 1] <= Math.max(gap * Math.abs(value), rigid))
      groups[groups.length - 1].push(rank);
    else groups.push([rank]);
  });
  return groups;
}

export interface Follower {
  /** The track of each mode of the next point. */
  next(spectrum: Spectrum): Link[];
  /** Begins another curve of a family, whose first point is matched with the first of the curve before. */
  rewind(): void;
}

export function createFollower(): Follower {
  let tracks: Track[] = [];
  let atStart: Track[] = [];
  let starting = true;
  let last: { shapes: Shape[]; links: Link[] } | undefined;

  function next(spectrum: Spectrum): Link[] {
    const { shapes } = spectrum;
    // Interpolated points share the shapes of a solved one.
    if (shapes === last?.shapes && !starting) return last.links.map((link) => ({ ...link, match: 1 }));
    const groups = repeatedGroups(spectrum);
    const spaces = groups.map((ranks) => orthonormal(ranks.map((rank) => shapes[rank])));
    const overlaps = spaces.map((space) => tracks.map((track) => overlap(track.space, space)));
    const scores = groups.flatMap((ranks, group) =>
      ranks.map((rank) => {
        const own = orthonormal([shapes[rank]]);
        const offers = tracks.map(({ space, former, present }, track) => {
          const resumed = former ? overlap(former, spaces[group]) : 0;
          const match = Math.max(overlaps[group][track], resumed >= SURE_MATCH ? resumed : 0);
          // Two poor matches in a row must not hand a curve to a shape that it never resembled.
          const least = present && (!former || resumed >= LEAST_MATCH) ? LEAST_MATCH : SURE_MATCH;
          if (match < least) return -1;
          // Values that are only nearly repeated still have shapes of their own, which settle who takes which.
          return match * (present ? 1 : RETURNING_WEIGHT) + 1e-3 * overlap(space, own);
        });
        // The columns beyond the tracks stand for beginning a new one.
        return [...offers, ...shapes.map(() => 0)];
      }),
    );
    const chosen: number[] = [];
    for (const [rank, track] of munkres(scores.map((row) => row.map((score) => -score)))) chosen[rank] = track;
    const before = tracks;
    tracks = before.map((track) => ({ ...track, present: false }));
    const links = groups.flatMap((ranks, group) => {
      const old = ranks.map((rank) => chosen[rank]).filter((track) => track < before.length);
      for (const track of old) {
        const { space, former = space } = before[track];
        const settled = Math.max(overlaps[group][track], overlap(former, spaces[group])) >= SURE_MATCH;
        tracks[track] = { space: projected(space, spaces[group]), former: settled ? undefined : former, present: true };
      }
      const taken = orthonormal(old.flatMap((track) => tracks[track].space));
      const rest = orthonormal(spaces[group], taken, ranks.length - old.length);
      const repeated = ranks.length > 1;
      return ranks.map((rank): Link => {
        if (chosen[rank] < before.length)
          return { track: chosen[rank], match: overlaps[group][chosen[rank]], repeated };
        return { track: tracks.push({ space: rest, present: true }) - 1, match: null, repeated };
      });
    });
    if (starting) atStart = tracks;
    starting = false;
    last = { shapes, links };
    return links;
  }

  function rewind(): void {
    tracks = tracks.map(({ space }, track) => (atStart[track]?.present ? atStart[track] : { space, present: false }));
    starting = true;
  }

  return { next, rewind };
}
