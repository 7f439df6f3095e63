import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { amplitudeOf } from '../../src/app/viewer/amplitude';
import { colourScale, colourTable, NO_UNIT } from '../../src/app/viewer/colour-scale';
import { toI420 } from '../../src/app/viewer/film/i420';
import { contourPixels } from '../../src/app/viewer/flat/contours';
import { legendLayout } from '../../src/app/viewer/legend-layout';
import { blend, drape } from '../../src/app/viewer/locate';
import { LABEL_HEIGHT, layOutPins } from '../../src/app/viewer/pin-layout';
import { framed, project } from '../../src/app/viewer/projection';
import { pixelOf, pointAt } from '../../src/app/viewer/stage';
import { zeroCrossings } from '../../src/app/viewer/zero-crossings';
import { analyse } from '../../src/engine/solve';
import type { Model, Point } from '../../src/model/types';
import { colourRange } from '../../src/worker/calls/colour-range';
import { picture } from '../../src/worker/calls/picture';
import { VIEWER_CALLS } from '../../src/worker/calls/viewer-calls';
import { hold } from '../../src/worker/held';

const RUNS = { seed: 3, numRuns: 40 };
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

/** 2 m by 1 m, far from the origin. */
const PLATE: Model = {
  version: 1,
  outline: {
    type: 'path',
    edges: (
      [
        [5000, 0],
        [5002, 0],
        [5002, 1],
        [5000, 1],
      ] as Point[]
    ).map((from) => ({ from, support: 'simple' })),
  },
  section: { type: 'solid', material: { E: 210e9, nu: 0.3, density: 7850 }, thickness: 0.02 },
  analysis: { type: 'modes', count: 2 },
};
const held = hold(await analyse(PLATE), false);
const { surface } = held;
const second = picture(held, { state: 1, field: 'w' });
const scale = colourScale(second, NO_UNIT);
const sampled = (field: (x: number, y: number) => number) =>
  surface.thickness.map((_, vertex) => field(surface.points[2 * vertex], surface.points[2 * vertex + 1]));

describe('the camera', () => {
  test('frames the whole plate, as large as it can, in any pane', () => {
    const viewpoints = fc.constantFrom('home', 'top', 'front', 'side', 'isometric' as const);
    fc.assert(
      fc.property(viewpoints, between(40, 3000), between(40, 3000), between(0, 2), (viewpoint, width, height, rise) => {
        const projection = framed(surface, rise, viewpoint, { width, height }, { side: 0, above: 0, below: 0 });
        const reaches = [...surface.boundaries[0]].flatMap((vertex) =>
          [-rise, rise].flatMap((z) => {
            const [x, y] = project(projection, surface.points[2 * vertex], surface.points[2 * vertex + 1], z);
            return [Math.abs((2 * x) / width - 1), Math.abs((2 * y) / height - 1)];
          }),
        );
        expect(Math.max(...reaches)).toBeCloseTo(1, 6);
      }),
      RUNS,
    );
  });

  test('finds the point of the deflected plate that shows at a pixel', () => {
    const amplitude = { height: 0.04, note: null };
    const shown = { surface, picture: second, scale, title: '', amplitude, sand: false };
    const pose = {
      shown,
      projection: framed(surface, 0.1, 'home', { width: 600, height: 500 }),
      lift: 0.04,
      face: 0.5,
    };
    fc.assert(
      fc.property(between(5000.01, 5001.99), between(0.01, 0.99), (x, y) => {
        expect(pointAt(pose, pixelOf(pose, [x, y]) ?? [0, 0])).toEqual([expect.closeTo(x, 4), expect.closeTo(y, 4)]);
      }),
      RUNS,
    );
    expect(pointAt(pose, [2, 2])).toBeNull();
    expect(pixelOf(pose, [5003, 0.5])).toBeNull();
  });
});

describe('marks', () => {
  test('a stroke follows the shape and stops at the edges', () => {
    const ends = drape(surface, Float64Array.of(4999, 0.5, 5003, 0.5));
    const xs = ends.map((spot) => blend(spot, (vertex) => surface.points[2 * vertex]));
    expect([xs[0], xs.at(-1)]).toEqual([expect.closeTo(-0.5, 1), expect.closeTo(0.5, 1)]);
    ends.forEach((spot, index) => {
      const w = blend(spot, (vertex) => second.shape[3 * vertex]);
      expect(Math.abs(w)).toBeCloseTo(Math.abs(Math.sin(2 * Math.PI * xs[index])), 2);
    });
  });

  test('labels stay in the pane and clear of each other', () => {
    const pins = layOutPins(
      ['max 1.5 mm', 'Probe 1', 'Probe 2'].map((label) => ({ label, dot: [298, 5] })),
      { width: 300, height: 200 },
    );
    expect(pins).toHaveLength(3);
    pins.forEach(({ left, top, width }, index) => {
      expect(left + width).toBeLessThanOrEqual(300);
      expect(top).toBeGreaterThanOrEqual(index ? pins[index - 1].top + LABEL_HEIGHT : 0);
    });
  });
});

describe('the colour range', () => {
  const spike = (x: number, y: number) => 1e-3 / (Math.hypot(x + 0.5, y + 0.25) + 1e-6);
  const hill = (x: number, y: number) => Math.exp(-(((x - 0.2) ** 2 + y ** 2) / 0.03 ** 2));

  test('leaves out a singular spike, but keeps a true peak however narrow', () => {
    const values = sampled((x, y) => spike(x, y) + hill(x, y));
    const range = colourRange(surface, values, [{ at: [5000, 0], radius: 0.05 * surface.frame.size }]);
    expect(range).toEqual([0, expect.closeTo(1, 1)]);
    const clipped = { ...second, values, range, clipped: true };
    const { labels } = legendLayout({ picture: clipped, scale: colourScale(clipped, NO_UNIT) });
    expect([labels[0].text, labels.at(-1)?.text]).toEqual(['0', expect.stringMatching(/^≥ /)]);
  });

  test('spans everything where theory says that the field is bounded', () => {
    const values = sampled(spike);
    expect(colourRange(surface, values, [])).toEqual([0, Math.max(...values)]);
  });
});

describe('modes', () => {
  test('a thumbnail has its nodal line down the middle, and none along the supports', () => {
    const thumbnail = VIEWER_CALLS.thumbnail(held, 1);
    if (!thumbnail) throw new Error('The second mode has no thumbnail.');
    const size = { width: 100, height: 60 };
    const projection = framed(thumbnail.surface, 0, 'top', size, { side: 0, above: 0, below: 0 });
    const pixels = contourPixels({ ...thumbnail, scale, lines: { contour: 0, nodal: 2 } }, projection, size);
    const at = (x: number, y: number) => [...pixels.subarray(4 * (100 * y + x), 4 * (100 * y + x + 1))];
    const columns = Array.from({ length: 100 }, (_, x) => x);
    expect(columns.filter((x) => Math.max(...at(x, 30).slice(0, 3)) < 90)).toEqual([49, 50]);
    expect(Math.sign(at(25, 30)[0] - at(25, 30)[2])).toBe(-Math.sign(at(75, 30)[0] - at(75, 30)[2]));
    expect(at(50, 1)[3]).toBe(0);
    expect(VIEWER_CALLS.thumbnail(held, 2)).toBeNull();
  });

  test('the first mode crosses zero nowhere', () => {
    expect(zeroCrossings(surface, picture(held, { state: 0, field: 'w' }).values, 1)).not.toContain(1);
  });

  test('the modes have their effective masses', () => {
    // (8 / π²)² for the first mode of a simply supported rectangle.
    const masses = held.solution.result.modes?.map(({ effectiveMass }) => effectiveMass);
    expect(masses).toEqual([expect.closeTo(0.657, 3), expect.closeTo(0, 3)]);
  });
});

test('the stated magnification is the one drawn', () => {
  fc.assert(
    fc.property(between(1e-9, 10), between(0.1, 3), (peak, exaggeration) => {
      const { height, note } = amplitudeOf(peak, { exaggeration, trueScale: false });
      expect((Number(note?.split('× ')[1] ?? 1) * peak) / height).toBeCloseTo(1, 9);
    }),
    RUNS,
  );
  expect(amplitudeOf(0.002, { exaggeration: 2, trueScale: true })).toEqual({
    height: 0.002,
    note: 'Deflection at true scale',
  });
});

test('the surface carries the thickness, and the colour table the map', () => {
  expect(surface.thickness[0]).toBeCloseTo(0.01, 8);
  expect([...colourTable('sequential').subarray(0, 4)]).toEqual([0x44, 0x01, 0x54, 255]);
});

test('video frames are in the limited range of BT.601', () => {
  const [white, black, red] = [
    [255, 255, 255, 255],
    [0, 0, 0, 255],
    [255, 0, 0, 255],
  ];
  const data = Uint8ClampedArray.from([white, black, black, white, red, red, red, red].flat());
  expect([...toI420({ data, width: 2, height: 4 })]).toEqual([235, 16, 16, 235, 81, 81, 81, 81, 128, 90, 128, 240]);
});
