import { sliceStroke } from '../../../src/io/drawings/cutting/tracks';
import type { Stroke } from '../../../src/io/drawings/drawing';
import { rotation } from '../../../src/io/drawings/matrix';
import { extent, reversed, transformed, withEnds } from '../../../src/io/drawings/strokes';
import { box, circle, dxf, polygon, regular, svg } from './samples';

const round = Math.SQRT2 - 1;
export const CLEAN = {
  bracket: dxf([
    polygon([
      [0, 0],
      [100, 0],
      [100, 30],
      [40, 30],
      [40, 80],
      [0, 80],
    ]),
    circle(20, 60, 6),
    circle(85, 15, 2),
    box(10, 10, 30, 8),
  ]),
  'filleted panel': dxf([
    polygon([
      [5, 0],
      [95, 0, round],
      [100, 5],
      [100, 55, round],
      [95, 60],
      [5, 60, round],
      [0, 55],
      [0, 5, round],
    ]),
    polygon([
      [30, 20],
      [60, 20, 1],
      [60, 30],
      [30, 30, 1],
    ]),
  ]),
  'faceted flange': dxf([polygon(regular(36, 50)), polygon(regular(6, 10)), circle(35, 0, 4)]),
  star: dxf([polygon(regular(14, 50).map(([x, y], i) => (i % 2 ? [x / 3, y / 3] : [x, y])))]),
  'overlapping cut-outs': dxf([
    box(0, 0, 100, 60),
    box(30, 23, 14, 14),
    box(40, 25, 13, 10),
    circle(20, 15, 6),
    circle(13, 15, 4),
  ]),
  notched: dxf([box(0, 0, 100, 60), circle(50, 1, 8), box(90, 20, 15, 10)]),
  splines: svg(
    '<path fill="none" stroke="red" d="M0 0C30 -20 70 20 100 0C120 20 110 60 80 60Q40 80 0 60z"/><ellipse fill="none" stroke="red" cx="50" cy="35" rx="20" ry="9"/>',
  ),
};

/** The strokes as a CAD program may save them: loose, split, reversed, doubled and shuffled, with their ends off by up to a `share` of the size. */
export function roughen(clean: Stroke[], seed: number, share: number, angle: number): Stroke[] {
  const [strokes, error, random] = [transformed(clean, rotation(angle)), share * extent(clean), seeded(seed)];
  const off = ([x, y]) => {
    const [length, angle] = [error * random(), 2 * Math.PI * random()];
    return [x + length * Math.cos(angle), y + length * Math.sin(angle)];
  };
  const split = (stroke) => {
    const t = 0.1 + 0.8 * random();
    return random() < 0.3 ? [sliceStroke(stroke, 0, t), sliceStroke(stroke, t, 1)] : [stroke];
  };
  const runOn = () => ((2 * random() - 1) * error) / 4;
  const missEnds = (stroke) => {
    const [kind, size] = [random(), extent([stroke])];
    if (kind < 0.4) return withEnds(stroke, off(stroke.from), off(stroke.to));
    return kind < 0.7 ? sliceStroke(stroke, runOn() / size, 1 + runOn() / size) : stroke;
  };
  return strokes
    .flatMap(split)
    .flatMap((stroke) => (random() < 0.25 ? [stroke, stroke] : [stroke]))
    .flatMap(split)
    .map((stroke) => ({ stroke: missEnds(random() < 0.5 ? reversed(stroke) : stroke), rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ stroke }) => stroke);
}

const seeded = (seed: number) => () => {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return seed / 2 ** 32;
};
