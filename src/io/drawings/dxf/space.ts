/** The three dimensions of a DXF file, and the plane in them on which the drawing lies. */
import { sumBy } from 'es-toolkit';
import { cross3, dot3, times3, type Vector } from '../../../geometry/space';
import type { Matrix } from '../matrix';

/** An affine map, as the places to which it takes the three axes and the origin. */
export type Space = [x: Vector, y: Vector, z: Vector, origin: Vector];

// biome-ignore format: a table
export const WORLD: Space = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 0]];
const [X, Y, Z, ORIGIN] = WORLD;

/** In radians. A tilt below this is rounding, and shortens a length by at most two millionths. */
const LEVEL = 2e-3;
/** Of the length of all curves: what must be parallel to another plane for it to replace xy. */
const CLEAR_MAJORITY = 2 / 3;
/** How many of the longest chords each suggest a plane. */
const SUGGESTIONS = 4;

const length = (a: Vector): number => Math.sqrt(dot3(a, a));
export const unit = (a: Vector): Vector | undefined => (length(a) > 0 ? times3(a, 1 / length(a)) : undefined);

export function turned([a, b, c]: Space, [x, y, z]: Vector): Vector {
  return [a[0] * x + b[0] * y + c[0] * z, a[1] * x + b[1] * y + c[1] * z, a[2] * x + b[2] * y + c[2] * z];
}

export function placed(space: Space, point: Vector): Vector {
  const [[x, y, z], origin] = [turned(space, point), space[3]];
  return [x + origin[0], y + origin[1], z + origin[2]];
}

/** The last acts first. */
export function nested(...spaces: Space[]): Space {
  return spaces.reduce(
    (outer, [x, y, z, origin]): Space => [turned(outer, x), turned(outer, y), turned(outer, z), placed(outer, origin)],
  );
}

/** A map of the plane, with a scale and a shift along z. */
export function raised([a, b, c, d, e, f]: Matrix, scale: number, rise: number): Space {
  // biome-ignore format: a table
  return [[a, b, 0], [c, d, 0], [0, 0, scale], [e, f, rise]];
}

/** The format's "arbitrary axis algorithm", for a unit normal. */
export function objectSpace(normal: Vector, elevation: number): Space {
  const nearZ = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64;
  const x = unit(cross3(nearZ ? Y : Z, normal)) ?? X;
  return [x, cross3(normal, x), normal, times3(normal, elevation)];
}

/** What a space does to its own xy plane, or undefined if it tilts it. A tilt by rounding leaves a circle round. */
export function flattened([x, y, , [e, f]]: Space): Matrix | undefined {
  const [nx, ny, nz] = unit(cross3(x, y)) ?? Z;
  if (Math.hypot(nx, ny) > LEVEL) return undefined;
  // The least rotation that takes the normal to the z axis.
  const lean = Math.sign(nz) / (1 + Math.abs(nz));
  const level = ([u, v, w]: Vector): [number, number] => [u - w * nx * lean, v - w * ny * lean];
  return [...level(x), ...level(y), e, f];
}

function chordsOf(curves: Vector[][]): Vector[] {
  return curves.flatMap((points) =>
    points.slice(1).map(([x, y, z], i): Vector => [x - points[i][0], y - points[i][1], z - points[i][2]]),
  );
}

function best<Item>(items: Item[], score: (item: Item) => number): Item {
  const scores = items.map(score);
  return items[scores.reduce((leader, value, i) => (value > scores[leader] ? i : leader), 0)];
}

/** The normal of the plane that most of the curves are parallel to, or undefined where that is xy or none. */
function commonNormal(chords: Vector[]): Vector | undefined {
  const total = chords.reduce((sum, chord) => sum + length(chord), 0);
  const share = (normal: Vector): number =>
    sumBy(chords, (chord) => (Math.abs(dot3(chord, normal)) < LEVEL * length(chord) ? length(chord) : 0)) / total;
  const level = share(Z);
  if (!(level < 0.999)) return undefined;
  const longest = [...chords].sort((a, b) => dot3(b, b) - dot3(a, a)).slice(0, SUGGESTIONS);
  const suggested = longest.map((chord) => {
    const across = best(chords, (other) => length(cross3(chord, other)));
    return unit(cross3(chord, across)) ?? Z;
  });
  const normal = best([Y, X, ...suggested], share);
  return share(normal) > Math.max(level, CLEAR_MAJORITY) ? normal : undefined;
}

/**
 * The rotation that lays the curves flat, if they are not. An upright plane is seen from the front or the right with
 * z up, and any other from above.
 */
export function faceOnView(curves: Vector[][]): Space | undefined {
  const found = commonNormal(chordsOf(curves));
  if (!found) return undefined;
  const facing = [found[2], -found[1], found[0]].find((part) => Math.abs(part) > LEVEL) ?? 1;
  const z = times3(found, Math.sign(facing));
  const x = unit(cross3(Math.abs(z[2]) > Math.SQRT1_2 ? Y : Z, z)) ?? X;
  const y = cross3(z, x);
  const column = (i: number): Vector => [x[i], y[i], z[i]];
  return [column(0), column(1), column(2), ORIGIN];
}

/** Whether the points differ in z by more than a tilt by rounding explains. */
export function atSeveralHeights(points: Vector[]): boolean {
  const [first = ORIGIN] = points;
  const farthest = (measure: (point: Vector) => number): number =>
    points.reduce((most, point) => Math.max(most, measure(point)), 0);
  const reach = farthest(([x, y]) => Math.abs(x - first[0]) + Math.abs(y - first[1]));
  return farthest(([, , z]) => Math.abs(z - first[2])) > LEVEL * reach;
}
