import fc from 'fast-check';
import { expect } from 'vitest';
import { curveLength, loopCurves } from '../../src/geometry/loops';
import { findParts } from '../../src/io/drawings/parts';
import { readDrawing } from '../../src/io/drawings/read';
import { extent } from '../../src/io/drawings/strokes';
import { CLEAN, roughen } from '../io/drawings/roughen';
import { fuzz } from './fuzz';

const edgesOf = ({ outline, holes }) => [outline, ...holes].flatMap(loopCurves);
const makeUp = (part) => ({
  holes: part.holes.length,
  circles: [part.outline, ...part.holes].filter(({ type }) => type === 'circle').length,
  lines: edgesOf(part).filter(({ straight }) => straight).length,
});

const habits = fc.tuple(
  fc.noShrink(fc.nat()),
  fc.constantFrom(1e-4, 1e-4, 3e-5, 3e-6, 1e-8),
  fc.constantFrom(0, 30, 77),
);

for (const [name, text] of Object.entries(CLEAN)) {
  const drawing = readDrawing(Buffer.from(text));
  const [clean] = findParts(drawing).parts;
  const strokes = drawing.figures.flatMap((figure) => figure.strokes);
  const size = extent(strokes);
  fuzz(`the ${name} comes back from a rough export`, 25, habits, ([seed, share, angle]) => {
    const figures = roughen(strokes, seed, share, angle).map((stroke) => ({ strokes: [stroke] }));
    const { parts, doubt } = findParts({ ...drawing, figures });
    expect(doubt).toBeUndefined();
    expect(makeUp(parts[0])).toEqual(makeUp(clean));
    expect(Math.abs(parts[0].area - clean.area)).toBeLessThan(4 * share * size ** 2);
    expect(Math.min(...edgesOf(parts[0]).map(curveLength))).toBeGreaterThan(5e-4 * size);
  });
}
