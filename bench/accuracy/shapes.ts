/** Families of valid plates about 1 across. Each shape gives its loops, the outline first. */
import { randomPlate, transformLoop } from '../../tests/support/random-plates';
import { arc, bezier, box, circle, cutCorners, line, path, plainCorners, polar, polygon, turning } from './draw';

const { PI, sin, tan } = Math;

const thin = ({ decades }) => decades(1e-3, 0.1);
const gap = ({ decades }) => decades(1e-6, 1e-2);
const tiny = ({ decades }) => decades(1e-5, 1e-2);

/** A rectangle with more edges on the way from (0, 0) to (1, 0). */
const along = ({ between }, ...edges) => {
  const height = between(0.6, 1);
  return path(line(0, 0), ...edges, line(1, 0), line(1, height), line(0, height));
};

const ordinary = {
  plate({ between }) {
    const { outline, holes } = randomPlate(Math.floor(between(0, 2 ** 31)));
    return [outline, ...holes].map((loop) => transformLoop(loop, { scale: 0.5 }));
  },
};

const slivers = {
  strip(dice) {
    const width = thin(dice);
    const [left, right] = dice.chance(0.5) ? [0, 0] : [dice.between(-2, 2), dice.between(-2, 2)];
    return [polygon([0, 0], [1, 0], [1 + right * width, width], [left * width, width])];
  },
  needle: (dice) => [polygon([0, 0], [1, 0], [dice.pick([1, dice.between(0.9, 1.1)]), thin(dice)])],
  cap: (dice) => [polygon([0, 0], [1, 0], [dice.between(0.2, 0.8), thin(dice)])],
  crescent(dice) {
    const [rise, width] = [dice.pick([0, dice.between(0.05, 0.4)]), thin(dice)];
    return [path(arc(0, 0, [0.5, rise - width / 2]), arc(1, 0, [0.5, rise + width / 2]))];
  },
  bow(dice) {
    const [inner, sweep] = [0.5 - thin(dice), dice.between(1, 4)];
    const [outerEnd, innerEnd] = [polar(0.5, sweep), polar(inner, sweep)];
    const [out, back] = [turning([0.5, 0], outerEnd, sweep), turning(innerEnd, [inner, 0], -sweep)];
    return [path(out, line(...outerEnd), back, line(inner, 0))];
  },
  ellipse: (dice) => [{ type: 'ellipse', center: [0, 0], radii: [0.5, thin(dice) / 2] }],
  spike(dice) {
    const [x, length] = [dice.between(0.2, 0.7), dice.between(0.2, 0.6)];
    return [along(dice, line(x, 0), line(x + dice.between(-0.1, 0.1), -length), line(x + length * thin(dice), 0))];
  },
};

const cusps = {
  'arc and line'({ between }) {
    const sweep = between(0.4, PI / 2);
    const end = [1, tan(sweep / 2)];
    return [path(line(0, 0), line(1, 0), turning(end, [0, 0], -sweep))];
  },
  'two arcs'({ between, pick }) {
    const upper = between(0.7, 1.5);
    const lower = upper * pick([between(-1, -0.2), between(0.2, 0.8)]);
    const [low, high] = [lower, upper].map((sweep) => polar(1, sweep / 2));
    return [path(turning([0, 0], low, lower), line(...low), turning(high, [0, 0], -upper))];
  },
  arbelos({ between }) {
    const x = between(0.25, 0.75);
    return [path(turning([0, 0], [x, 0], -PI), turning([x, 0], [1, 0], -PI), turning([1, 0], [0, 0], PI))];
  },
  'inward arcs'({ between }) {
    const x = between(0.25, 0.75);
    return [path(turning([0, 0], [x, 0], PI), turning([x, 0], [1, 0], PI), turning([1, 0], [0, 0], PI))];
  },
  // The gap opens as the power 2, 3 or 1.5 of the distance from the tip.
  'Bézier horn'({ between, pick }) {
    const [near, far] = [between(0.2, 0.4), between(0.5, 0.8)];
    const controls = pick([[far], [far, near], [far, 0]]).map((x) => [x, 0]);
    return [path(line(0, 0), line(1, 0), bezier(1, between(0.3, 0.9), ...controls))];
  },
  'Bézier heart'({ between, chance }) {
    const [inward, reach] = [chance(0.5), () => between(0.15, 0.4)];
    const [tip, y] = inward ? [0.35, () => 0.35 - reach()] : [-0.45, () => reach() - 0.45];
    const stalls = chance(0.4);
    const [down, up] = stalls ? [[[0.5, y()]], [[0.5, y()]]] : [[], []];
    const [into, outOf] = stalls
      ? [
          [0.5, tip],
          [0.5, tip],
        ]
      : [
          [0.5, y()],
          [0.5, y()],
        ];
    return [path(bezier(0, 0, ...down, into), bezier(0.5, tip, outOf, ...up), line(1, 0), line(1, 0.7), line(0, 0.7))];
  },
  'cusped hole'({ between, pick }) {
    const [count, radius, phase] = [pick([3, 4]), between(0.1, 0.3), between(0, PI)];
    const corner = (i) => polar(radius, phase + (2 * PI * i) / count, [0.5, 0.4]);
    const sides = Array.from({ length: count }, (_, i) => turning(corner(i), corner(i + 1), (2 * PI) / count - PI));
    return [box(0, 0, 1, 0.8), path(...sides)];
  },
};

const gaps = {
  'hole by an edge'(dice) {
    const radius = dice.between(0.05, 0.25);
    return [along(dice), circle(dice.between(0.3, 0.7), radius + gap(dice), radius)];
  },
  'hole by a rim'(dice) {
    const radius = dice.between(0.05, 0.4);
    return [circle(0, 0, 0.5), circle(...polar(0.5 - radius - gap(dice), dice.between(0, 2 * PI)), radius)];
  },
  'two holes'(dice) {
    const [first, second, angle] = [dice.between(0.04, 0.14), dice.between(0.04, 0.14), dice.between(0, PI)];
    const hole = (offset, radius) => circle(...polar(offset, angle, [0.5, 0.4]), radius);
    return [box(0, 0, 1, 0.8), hole(-first, first), hole(second + gap(dice), second)];
  },
  'corner by an edge'(dice) {
    const x = dice.between(0.3, 0.7);
    return [
      along(dice),
      polygon([x, gap(dice)], [x + dice.between(0.05, 0.25), 0.3], [x - 0.2, dice.between(0.1, 0.4)]),
    ];
  },
  ligament(dice) {
    const [x, length] = [dice.between(0.1, 0.5), dice.between(0.1, 0.4)];
    return [along(dice), box(x, length * thin(dice), x + length, 0.3)];
  },
  slit(dice) {
    const [x, width, depth] = [dice.between(0.2, 0.8), gap(dice), dice.between(0.1, 0.5)];
    if (dice.chance(0.3)) return [box(0, 0, 1, 0.8), box(x, 0.15, x + width, 0.15 + depth)];
    const end = dice.chance(0.5) ? [line(x, depth)] : [line(x, depth), line(x + width, depth)];
    return [along(dice, line(x, 0), ...end, line(x + width, 0))];
  },
  neck(dice) {
    const [x, depth] = [dice.between(0.35, 0.65), 0.25 - dice.decades(1e-4, 3e-2) / 2];
    const round = dice.chance(0.5);
    const notch = (start, y, tip) => (round ? [arc(start, y, [x, tip])] : [line(start, y), line(x, tip)]);
    const bottom = [line(0, 0), ...notch(x - 0.28, 0, depth), line(x + 0.28, 0), line(1, 0)];
    return [path(...bottom, line(1, 0.5), ...notch(x + 0.28, 0.5, 0.5 - depth), line(x - 0.28, 0.5), line(0, 0.5))];
  },
};

function tinyCorners(dice, round) {
  const corners = plainCorners(dice);
  const certain = dice.pick(corners);
  const setbacks = corners.map((corner) => (corner === certain || dice.chance(0.25) ? tiny(dice) : 0));
  return [cutCorners(corners, (i) => setbacks[i], round)];
}

const tinyEdges = {
  chamfer: (dice) => tinyCorners(dice, false),
  fillet: (dice) => tinyCorners(dice, true),
  step(dice) {
    const [x, rise] = [dice.between(0.2, 0.8), tiny(dice)];
    return [polygon([0, 0], [x, 0], [x, rise], [1, rise], [1, 0.7], [0, 0.7])];
  },
  nick(dice) {
    const [x, size] = [dice.between(0.2, 0.8), tiny(dice)];
    const depth = size * dice.pick([-1, 1]) * dice.between(0.3, 2);
    return [along(dice, line(x, 0), line(x + size / 2, depth), line(x + size, 0))];
  },
  'short piece'(dice) {
    const x = dice.between(0.2, 0.8);
    return [along(dice, line(x, 0), line(x + tiny(dice), 0))];
  },
  pinhole(dice) {
    const size = tiny(dice);
    const hole = dice.chance(0.6) ? circle(0.2, 0.2, size / 2) : box(0.2, 0.2, 0.2 + size, 0.2 + size);
    return [polygon(...plainCorners(dice)), hole];
  },
};

/** A slot whose ends miss the tangent by `kink` radians. */
function slot(left, right, bottom, top, kink = 0) {
  const [out, back] = [
    turning([right, bottom], [right, top], PI + 2 * kink),
    turning([left, top], [left, bottom], PI + 2 * kink),
  ];
  return path(line(left, bottom), out, line(right, top), back);
}

const kink = ({ decades, pick }) => pick([-1, 1]) * decades(1e-6, 0.05);

const tangents = {
  fillets(dice) {
    const setback = dice.between(0.02, 0.12);
    return [cutCorners(plainCorners(dice), () => setback, true)];
  },
  stadium: ({ between }) => [slot(0, between(0.1, 0.7), 0, between(0.2, 0.6))],
  slot: (dice) => [along(dice), slot(0.3, dice.between(0.35, 0.7), 0.25, 0.25 + dice.decades(0.01, 0.25))],
  'S curve'(dice) {
    const [sweep, x] = [dice.between(0.3, 2), dice.between(0.35, 0.65)];
    const size = Math.min(1, 0.8 / sin(sweep / 2));
    const [start, end] = [0.5 - 0.4 * size, 0.5 + 0.4 * size];
    const [joint, rise] = [start + x * (end - start), (end - start) * tan(sweep / 2)];
    const middle = [joint, x * rise];
    const curves = [turning([start, 0], middle, sweep), turning(middle, [end, rise], -sweep)];
    return [path(line(0, 0), ...curves, line(end, rise), line(1, rise), line(1, rise + 0.4), line(0, rise + 0.4))];
  },
  oval({ between }) {
    const [x, y] = [between(0.3, 0.5), between(0.2, 0.5)];
    const [corners, sweep] = [box(-x, -y, x, y).edges.map(({ from }) => from), between(0.5, 1.5)];
    return [path(...corners.map((from, i) => turning(from, corners[(i + 1) % 4], i % 2 ? PI - sweep : sweep)))];
  },
  'nearly tangent': (dice) => [slot(0, dice.between(0.1, 0.7), 0, dice.between(0.2, 0.6), kink(dice))],
  'nearly straight'(dice) {
    const x = dice.between(0.2, 0.8);
    return [along(dice, line(x, kink(dice) * x * (1 - x)))];
  },
};

export const FAMILIES = {
  ordinary,
  slivers,
  cusps,
  'narrow gaps': gaps,
  'tiny edges': tinyEdges,
  'tangent arcs': tangents,
};
