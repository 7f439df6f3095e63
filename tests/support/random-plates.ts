/** Seeded random plates with every kind of edge, and the similarity transformations of a loop. */
import type { Edge, EdgeCurve, Loop, Point } from '../../src/model/types';

/** Numbers between `low` and `high` from the Mulberry32 generator. */
export function seededRandom(seed: number): (low?: number, high?: number) => number {
  let state = seed | 0;
  return (low = 0, high = 1) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return low + ((high - low) * ((bits ^ (bits >>> 14)) >>> 0)) / 2 ** 32;
  };
}

type Random = ReturnType<typeof seededRandom>;

function randomCurve(random: Random, from: Point, to: Point): EdgeCurve | undefined {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const beside = (along: number, most: number): Point => {
    const out = random(-0.6 * most, most);
    return [from[0] + along * dx + out * dy, from[1] + along * dy - out * dx];
  };
  switch (Math.floor(random(0, 6))) {
    case 0:
      return { type: 'arc', through: beside(0.5, 0.15) };
    case 1:
      return { type: 'bezier', controls: [beside(random(0.4, 0.6), 0.22)], weights: [random(0.6, 1.6)] };
    case 2:
      return { type: 'bezier', controls: [beside(0.3, 0.16), beside(0.7, 0.16)] };
    case 3:
      return { type: 'spline', through: [beside(0.35, 0.08), beside(0.65, 0.08)] };
    default:
      return undefined;
  }
}

/** A loop that stays between about 0.4 and 1.1 times `radius` from its centre. */
export function randomLoop(random: Random, center: Point, radius: number): Loop {
  const kind = random();
  if (kind < 0.15) return { type: 'circle', center, radius };
  if (kind < 0.3) return { type: 'ellipse', center, radii: [radius, radius * random(0.5, 0.9)], angle: random(0, 180) };
  const count = Math.floor(random(5, 9));
  const phase = random(0, count);
  const corners = Array.from({ length: count }, (_, i): Point => {
    const angle = (2 * Math.PI * (i + phase + random(-0.15, 0.15))) / count;
    const reach = radius * random(0.7, 1);
    return [center[0] + reach * Math.cos(angle), center[1] + reach * Math.sin(angle)];
  });
  const edges = corners.map((from, i): Edge => {
    const curve = randomCurve(random, from, corners[(i + 1) % count]);
    return curve ? { from, curve } : { from };
  });
  const loop: Loop = { type: 'path', edges };
  // Mirrored about its own centre, it runs clockwise.
  return random() < 0.5 ? loop : transformLoop(loop, { mirror: true, shift: [0, 2 * center[1]] });
}

/** A valid plate about 2 across with free edges and up to three holes, none of which covers the origin. */
export function randomPlate(seed: number): { outline: Loop; holes: Loop[] } {
  const random = seededRandom(seed);
  const outline = randomLoop(random, [0, 0], 1);
  const phase = random(0, 2 * Math.PI);
  const holes = Array.from({ length: Math.floor(random(0, 4)) }, (_, i) => {
    const angle = phase + (2 * Math.PI * i) / 3;
    return randomLoop(random, [0.22 * Math.cos(angle), 0.22 * Math.sin(angle)], random(0.06, 0.13));
  });
  return { outline, holes };
}

/** Applied in this order: `mirror` (y → −y), `scale`, `angle` (degrees) and `shift`. */
export interface Similarity {
  angle?: number;
  mirror?: boolean;
  scale?: number;
  shift?: Point;
}

export function transformPoint([x, given]: Point, similarity: Similarity): Point {
  const { angle = 0, mirror = false, scale = 1, shift = [0, 0] } = similarity;
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const y = mirror ? -given : given;
  return [shift[0] + scale * (cos * x - sin * y), shift[1] + scale * (sin * x + cos * y)];
}

/** Edges keep their order, supports and names. */
export function transformLoop(loop: Loop, similarity: Similarity): Loop {
  const { angle = 0, mirror = false, scale = 1 } = similarity;
  const move = (point: Point): Point => transformPoint(point, similarity);
  if (loop.type === 'circle') return { ...loop, center: move(loop.center), radius: scale * loop.radius };
  if (loop.type === 'ellipse') {
    const radii: [number, number] = [scale * loop.radii[0], scale * loop.radii[1]];
    return { ...loop, center: move(loop.center), radii, angle: angle + (mirror ? -1 : 1) * (loop.angle ?? 0) };
  }
  const moveCurve = (curve: EdgeCurve): EdgeCurve => {
    if (curve.type === 'arc') return { ...curve, through: move(curve.through) };
    if (curve.type === 'bezier') return { ...curve, controls: curve.controls.map(move) };
    return { ...curve, through: curve.through.map(move) };
  };
  const edges = loop.edges.map((edge) => ({
    ...edge,
    from: move(edge.from),
    ...(edge.curve && { curve: moveCurve(edge.curve) }),
  }));
  return { ...loop, edges };
}
