/** The random choices and the pieces of outline that the families of plates are made of. */
import { seededRandom } from '../../tests/support/random-plates';

/** Every plate has a stream of its own, so that one can be made without those before it. */
export function dice(seed, index) {
  const mixer = seededRandom(Math.imul(seed, 0x9e3779b1) ^ Math.imul(index + 1, 0x85ebca6b));
  const between = seededRandom(Math.floor(mixer(0, 2 ** 32)));
  return {
    between,
    /** Even in the logarithm. */
    decades: (low, high) => low * (high / low) ** between(),
    chance: (share) => between() < share,
    pick: (choices) => choices[Math.floor(between(0, choices.length))],
  };
}

export const line = (x, y) => ({ from: [x, y] });
export const arc = (x, y, through) => ({ from: [x, y], curve: { type: 'arc', through } });
export const bezier = (x, y, ...controls) => ({ from: [x, y], curve: { type: 'bezier', controls } });
export const path = (...edges) => ({ type: 'path', edges });
export const polygon = (...corners) => path(...corners.map(([x, y]) => line(x, y)));
export const circle = (x, y, radius) => ({ type: 'circle', center: [x, y], radius });
export const box = (left, bottom, right, top) => polygon([left, bottom], [right, bottom], [right, top], [left, top]);

export const polar = (radius, angle, [x, y] = [0, 0]) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];

/** An arc between two points that turns left by `sweep` radians. */
export function turning([x, y], to, sweep) {
  const [dx, dy, bulge] = [to[0] - x, to[1] - y, Math.tan(sweep / 4) / 2];
  return arc(x, y, [x + dx / 2 + bulge * dy, y + dy / 2 - bulge * dx]);
}

/** A polygon whose corner i is cut `setback(i)` back along both sides, by a tangent arc or by a chamfer. */
export function cutCorners(corners, setback, round) {
  const edges = corners.flatMap((corner, i) => {
    if (setback(i) === 0) return [line(...corner)];
    const [back, ahead] = [corners.at(i - 1), corners[(i + 1) % corners.length]].map(([x, y]) =>
      Math.atan2(y - corner[1], x - corner[0]),
    );
    const [start, end] = [polar(setback(i), back, corner), polar(setback(i), ahead, corner)];
    const sweep = Math.atan2(-Math.sin(ahead - back), -Math.cos(ahead - back));
    return [round ? turning(start, end, sweep) : line(...start), line(...end)];
  });
  return path(...edges);
}

/** A rectangle, an L or a convex polygon, about 1 across, with no side under 0.25. It covers (0.2, 0.2). */
export function plainCorners({ between, pick }) {
  const height = between(0.6, 1);
  const kind = pick(['rectangle', 'L', 'convex']);
  if (kind === 'convex') {
    const count = pick([3, 4, 5, 6]);
    const angle = (i) => (2 * Math.PI * (i + between(-0.15, 0.15))) / count;
    return Array.from({ length: count }, (_, i) => polar(0.55, angle(i), [0.2, 0.2]));
  }
  const [x, y] = [between(0.35, 0.7), between(0.3, height - 0.26)];
  const farCorner = kind === 'L' ? [line(1, y), line(x, y), line(x, height)] : [line(1, height)];
  return [line(0, 0), line(1, 0), ...farCorner, line(0, height)].map(({ from }) => from);
}
