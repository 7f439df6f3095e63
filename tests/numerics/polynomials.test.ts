import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dubiner, triangleModes } from '../../src/numerics/polynomials';
import { collapsedGauss, gaussLegendre, gaussLobatto } from '../../src/numerics/quadrature';

test.each([2, 3, 7, 20])('line rules of %i points reach their degree', (count) => {
  const integral = ({ points, weights }, power) => points.reduce((sum, x, i) => sum + weights[i] * x ** power, 0);
  expect(integral(gaussLegendre(count), 2 * count - 1)).toBeCloseTo(1 / (2 * count), 14);
  expect(integral(gaussLobatto(count), 2 * count - 3)).toBeCloseTo(1 / (2 * count - 2), 14);
});

test("Dubiner's basis is orthonormal", () => {
  const [degree, modes] = [9, triangleModes(9)];
  const { xi, eta, weights } = collapsedGauss(degree + 1);
  const gram = new Float64Array(modes * modes);
  const values = new Float64Array(modes);
  weights.forEach((weight, q) => {
    dubiner(degree, xi[q], eta[q], values);
    for (let k = 0; k < gram.length; k++) gram[k] += weight * values[Math.floor(k / modes)] * values[k % modes];
  });
  expect(Math.max(...gram.map((entry, k) => Math.abs(entry - (k % (modes + 1) === 0 ? 1 : 0))))).toBeLessThan(1e-13);
});

test("the derivatives of Dubiner's basis match differences, up to the vertices", () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const at = (xi, eta) => {
    const [values, byXi, byEta] = [0, 1, 2].map(() => new Float64Array(triangleModes(6)));
    dubiner(6, xi, eta, values, 0, byXi, byEta);
    return { values, byXi, byEta };
  };
  fc.assert(
    fc.property(share, share, (across, eta) => {
      const [xi, step] = [across * (1 - eta), 1e-6];
      const { byXi, byEta } = at(xi, eta);
      byXi.forEach((slope, k) => {
        expect((at(xi + step, eta).values[k] - at(xi - step, eta).values[k]) / (2 * step)).toBeCloseTo(slope, 5);
        expect((at(xi, eta + step).values[k] - at(xi, eta - step).values[k]) / (2 * step)).toBeCloseTo(byEta[k], 5);
      });
    }),
    { seed: 1, numRuns: 20 },
  );
});
