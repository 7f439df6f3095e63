import { describe, expect, test } from 'vitest';
import { findPeak } from '../../../src/engine/fem/fields/peak';
import { referenceElement } from '../../../src/engine/fem/reference/triangle';
import { solve } from '../../../src/engine/solve';
import { dubiner } from '../../../src/numerics/polynomials';
import { frequencies, plate, polygon, pressure, relativeError, rigidity, solid } from '../../support/plates';

/** Corners from x0, y0, x1, y1, … */
const corners = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));
const edge = (from, support, curve) => ({ from, support, ...(curve && { curve }) });
const path = (...edges) => ({ type: 'path', edges });
const arc = (...through) => ({ type: 'arc', through });
const squeezed = {
  theory: 'kirchhoff',
  prestress: { Nx: -rigidity(), Ny: -rigidity(), freeEdges: 'loaded' },
  analysis: { type: 'buckling' },
};

describe('a kink of a fraction of a degree', () => {
  // Under a load on a convex polygon the plate is a membrane loaded by a membrane, and so changes with its area alone.
  test('between simple edges keeps the frequency of the membrane', async () => {
    const rise = 0.001;
    const { converged, omegas } = await frequencies(
      plate(polygon(corners(0, 0, 0.5, -rise, 1, 0, 1, 1, 0, 1), 'simple')),
      1,
      1e-5,
    );
    // Hadamard's formula for the change of the membrane's eigenvalue.
    const eigenvalue = 2 * Math.PI ** 2 - rise * (Math.PI ** 2 + 4);
    expect(converged).toBe(true);
    expect(relativeError(omegas[0], eigenvalue * Math.sqrt(rigidity() / 78.5))).toBeLessThan(1e-5);
  });

  // At 8° layers alone resolve the corner, and at 1° its spring does nearly all, so the two must lie on one curve.
  test.each([
    ['kirchhoff', 'simple'],
    ['kirchhoff', 'guided'],
    ['mindlin', 'simple'],
  ])('in %s theory between %s edges agrees with the trend of sharper ones', async (theory, support) => {
    const frequency = async (rise) => {
      const outline = polygon(corners(0, 0, 0.5, rise, 1, 0, 1, 1, 0, 1), [
        support,
        support,
        'clamped',
        'clamped',
        'clamped',
      ]);
      const { converged, omegas } = await frequencies(plate(outline, { theory, section: solid(0.1) }), 1);
      expect(converged).toBe(true);
      return omegas[0];
    };
    const [flat, slight, sharp, sharper] = [
      await frequency(0),
      await frequency(0.004),
      await frequency(0.036),
      await frequency(0.072),
    ];
    const [first, second] = [(sharp - flat) / 0.036, (sharper - flat) / 0.072];
    expect(relativeError((slight - flat) / 0.004, first - ((second - first) * 8) / 9)).toBeLessThan(0.03);
  });
});

describe('needles have no false modes', () => {
  test('in a spike under compression', async () => {
    const outline = polygon(corners(0, 0, 0.3, 0, 0.25, -0.4, 0.301, 0, 1, 0, 1, 0.7, 0, 0.7), [
      'clamped',
      'free',
      'free',
      'clamped',
      'clamped',
      'clamped',
      'clamped',
    ]);
    const model = plate(outline, squeezed);
    const [rough, result] = [await solve(model, { preview: true }), await solve(model)];
    expect(result.converged).toBe(true);
    expect(relativeError(rough.buckling[0].factor, result.buckling[0].factor)).toBeLessThan(0.01);
  });

  test('in a Mindlin wedge no wider than its edge layers', async () => {
    const outline = polygon(corners(0, 0, 1, 0, 1, 0.0093), ['clamped', 'simple-soft', 'simple']);
    const { converged } = await frequencies(plate(outline, { theory: 'mindlin', section: solid(0.0075) }), 3);
    expect(converged).toBe(true);
  });
});

describe('a horn', () => {
  test('whose sides osculate is solved', async () => {
    const cubic = { type: 'bezier', controls: corners(0.74, 0, 0.28, 0) };
    const outline = path(edge([0, 0], 'simple'), edge([1, 0], 'free'), edge([1, 0.45], 'clamped', cubic));
    expect((await solve(plate(outline, { loads: [pressure(1)] }))).converged).toBe(true);
  });

  test('with a loose tip is within its estimate, and stays sound when its triangles are divided', async () => {
    const outline = path(
      edge([0, 0], 'free', arc(0.5, -0.1366138)),
      edge([0.8610653, -0.5084944], 'clamped'),
      edge([0.7455678, 0.6664298], 'guided', arc(0.5, 0.190892)),
    );
    const model = plate(outline, { loads: [pressure(1)], probes: corners(0.48, -0.09, 0.66, -0.25) });
    const [result, tight] = [await solve(model), await solve({ ...model, tolerance: 1e-7 })];
    expect(tight.converged).toBe(true);
    expect(relativeError(result.maxDeflection, tight.maxDeflection)).toBeLessThan(result.error);
    expect(result.momentError).toBeGreaterThan(result.error);
    expect(result.shearError).toBeGreaterThanOrEqual(result.momentError);
  });
});

test('the higher of two peaks in one element is found', () => {
  // A rounded peak of 1 that the samples show well, and a sharp one of 1.001 on an edge, between two of them.
  const { points } = referenceElement(8);
  const shape = (xi, eta) =>
    1 -
    40 * (xi - 0.1) ** 2 * (xi - 0.77) ** 2 -
    0.5 * (xi * eta) ** 2 -
    3 * xi * eta * (xi - 0.1) ** 2 +
    0.0015 * (xi - 0.1);
  const [modes, basis] = [new Float64Array(45), new Float64Array(45)];
  for (let q = 0; q < points.inside; q++) {
    dubiner(8, points.xi[q], points.eta[q], basis);
    for (let i = 0; i < 45; i++) modes[i] += points.weights[q] * basis[i] * (2 + shape(points.xi[q], points.eta[q]));
  }
  expect(findPeak([8], () => modes).w).toBeCloseTo(3.001, 4);
});

test('a mesh that cannot be refined does not vouch for its own answer', async () => {
  const [tip, foot] = corners(0, 0, 2.9295326980317635, -1.3176463345175133);
  const outline = path(
    edge(tip, 'free', arc(1.5497845025063353, -0.46980168702387487)),
    edge(foot, 'free'),
    edge([2.884860433355256, 1.4127752729171152], 'free', arc(1.6692466680490774, 0.24323272517216132)),
  );
  const supports = [
    { type: 'point', at: [0.9061178678344791, -0.023247615110313518], stiffness: 188454243.75873765 },
    { type: 'point', at: foot },
    { type: 'point', at: tip },
  ];
  const model = plate(outline, { theory: 'mindlin', section: solid(0.18417509891931058), supports });
  const { converged, warnings } = await frequencies(model, 6);
  expect([converged, warnings[0]]).toEqual([false, expect.stringContaining('no longer helped')]);
});

test('the tip of a Mindlin cusp on springs is said not to converge', async () => {
  const spring = { translation: 1e6 };
  const outline = path(
    edge([0, 0], spring),
    edge([1, 0], spring),
    edge([1, 1], spring, arc(Math.SQRT1_2, 1 - Math.SQRT1_2)),
  );
  const under = (theory) => solve(plate(outline, { theory, loads: [pressure(1000)], tolerance: 1e-2 }));
  const [thick, thin] = [await under('mindlin'), await under('kirchhoff')];
  expect([thick.converged, thin.converged]).toEqual([false, true]);
  expect(thick.warnings.join()).toContain('very tip');
});
