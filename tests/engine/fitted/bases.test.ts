import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bendingResultants, edgeOperators } from '../../../src/engine/methods/common/edge-operators';
import {
  biharmonicBasis,
  evaluatePolynomial,
  harmonicBasis,
  monomialRow,
  partialsOf,
  termCount,
  termIndex,
} from '../../../src/engine/methods/common/polynomial';
import { particularSolution } from '../../../src/engine/methods/dq-trefftz/particular';
import { poissonSolution } from '../../../src/engine/methods/lem/poisson';
import { dot } from '../../../src/numerics/vectors';
import { laplacian } from '../../support/laplacian';

const number = fc.integer({ min: -100, max: 100 }).map((n) => n / 100);
const polynomial = fc
  .array(number, { minLength: termCount(6), maxLength: termCount(6) })
  .map((a) => Float64Array.from(a));
const check = (property) => fc.assert(property, { seed: 7, numRuns: 25 });
const vanishes = (terms) => terms.every((value) => value === 0);

test('the harmonic and biharmonic bases satisfy their equations exactly', () => {
  expect(harmonicBasis(20).map(laplacian).filter(vanishes)).toHaveLength(41);
  expect(biharmonicBasis(20).map(laplacian).map(laplacian).filter(vanishes)).toHaveLength(78);
});

test('the particular solution of Poisson’s equation gives its source back', () => {
  check(
    fc.property(polynomial, (source) => {
      for (const [k, value] of laplacian(poissonSolution(source)).entries()) expect(value).toBeCloseTo(source[k], 12);
    }),
  );
});

test('the particular solution by integration carries a smooth load between its nodes', () => {
  const load = (x, y) => Math.exp(x) * Math.cos(2 * y) + x * y;
  const particular = particularSolution(load, 16);
  check(
    fc.property(number, number, (x, y) => {
      const d = particular(x / 2, y / 2, 4);
      expect(d[termIndex(4, 0)] + 2 * d[termIndex(2, 2)] + d[termIndex(0, 4)]).toBeCloseTo(load(x / 2, y / 2), 4);
    }),
  );
});

test('the effective shear is Qn + ∂Mnt/∂s along a circle, for any stiffness', () => {
  const D = [3, 0.7, 0.4, 2, -0.3, 0.9];
  check(
    fc.property(polynomial, number, (w, turn) => {
      const [radius, angle, step] = [0.8, 3 * turn, 1e-5];
      const on = (t) => {
        const normal = [Math.cos(t), Math.sin(t)];
        const at = normal.map((part) => radius * part);
        return { normal, at, partials: partialsOf(w)(...at), ...edgeOperators(D, normal, 1 / radius) };
      };
      const [before, here, after] = [angle - step, angle, angle + step].map(on);
      const change = dot(after.twist, after.partials) - dot(before.twist, before.partials);
      const { Qx, Qy } = bendingResultants(D, here.partials);
      const shear = Qx * here.normal[0] + Qy * here.normal[1] + change / (2 * step * radius);
      expect(dot(here.shear, here.partials)).toBeCloseTo(shear, 5);
      expect(dot(monomialRow(6, ...here.at, here.shear), w)).toBeCloseTo(shear, 5);
      expect(dot(monomialRow(6, ...here.at), w)).toBeCloseTo(evaluatePolynomial(w, ...here.at), 12);
    }),
  );
});
