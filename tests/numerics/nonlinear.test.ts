import fc from 'fast-check';
import { expect, test } from 'vitest';
import { heap } from '../../src/numerics/heap';
import { SingularMatrixError } from '../../src/numerics/lu';
import { stationNear, trace } from '../../src/numerics/nonlinear/arc-length';
import { followPath } from '../../src/numerics/nonlinear/continuation';
import { newton } from '../../src/numerics/nonlinear/newton';
import { finish, finishPaced } from '../../src/numerics/nonlinear/steps';

const one = (x) => Float64Array.of(x);

/** force(x) = λ. It notes where it takes each Jacobian, and gives up where a correction grows. */
function spring(force, stiffness, options = {}) {
  const taken = [];
  const correct = (x, load, slope) => {
    const step = (force(x) - load) / slope;
    return { step: one(step), size: Math.abs(step), settled: Math.abs(step) <= 1e-12 * Math.abs(x) };
  };
  const linearise = ([x], load, last) => {
    taken.push(x);
    const fresh = correct(x, load, stiffness(x));
    const chord = options.contraction && (([at], own) => correct(at, own, stiffness(x)));
    return fresh.size < last || chord ? { ...fresh, chord } : null;
  };
  return { taken, linearise, mostJacobians: 30, ...options };
}

const duffing = (options) =>
  spring(
    (x) => x + x ** 3,
    (x) => 1 + 3 * x * x,
    options,
  );

test('the error squares with each Jacobian, and a chord reaches the same root with fewer', () => {
  const [full, chord] = [duffing(), duffing({ contraction: 0.5 })];
  for (const equations of [full, chord]) expect(finish(newton(equations, { x: one(2.2) }, 10)).x[0]).toBeCloseTo(2, 11);
  const errors = full.taken.map((x) => x - 2);
  expect(errors[3] / errors[2] ** 2).toBeCloseTo(6 / 13, 3);
  expect(chord.taken).toEqual([2.2]);
});

test('a root is confirmed by a Jacobian that was taken on the way to it', () => {
  const equations = duffing({ contraction: 0.5, confirms: true });
  finish(newton(equations, { x: one(2.2) }, 10));
  expect(equations.taken).toEqual([2.2, expect.closeTo(2, 9)]);
});

test('a step that an old Jacobian gave is taken back if it gains too little', () => {
  const equations = duffing({ contraction: 0.5 });
  const flat = finish(newton(equations, { x: one(0) }, 0));
  expect(finish(newton(equations, { ...flat, x: one(1.5) }, 10)).x[0]).toBeCloseTo(2, 11);
  expect(equations.taken.slice(0, 2)).toEqual([0, 1.5]);
});

test('a singular Jacobian or a step that is no number gives no root, and other errors pass', () => {
  const run = (linearise) => finish(newton({ mostJacobians: 5, linearise }, { x: one(1) }));
  const failing = (error) => () => {
    throw error;
  };
  expect(run(failing(new SingularMatrixError()))).toBeNull();
  expect(run(() => ({ step: one(Number.NaN), size: 0, settled: true }))).toBeNull();
  expect(() => run(failing(new RangeError()))).toThrow(RangeError);
});

test('every target is reached, in any order and of either sign', () => {
  const stepping = fc.record({ fewest: fc.constantFrom(undefined, 1, 7), extrapolates: fc.boolean() });
  const property = fc.property(fc.array(fc.integer({ min: -50, max: 50 })), stepping, (targets, own) => {
    const { roots } = finish(followPath(duffing(), one(0), targets, { ...own, mostHalvings: 10 }));
    expect(roots.map(([x]) => x + x ** 3)).toEqual(targets.map((target) => expect.closeTo(target, 9)));
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});

test('the path ends just short of a limit point, and keeps what it has reached', () => {
  const softening = spring(Math.sin, Math.cos);
  const { roots, reached } = finish(followPath(softening, one(0), [0.5, 2, 0.7], { mostHalvings: 12 }));
  expect(roots.map(([x]) => x)).toEqual([expect.closeTo(Math.PI / 6, 11)]);
  expect(reached).toBeCloseTo(1, 2);
});

test('a root that is refused is tried again with a shorter step', () => {
  const moves = [];
  const accept = ([x], [before]) => x - before <= 0.25 && moves.push(x - before) > 0;
  expect(finish(followPath(duffing(), one(0), [10], { mostHalvings: 10, accept })).roots[0][0]).toBeCloseTo(2, 11);
  expect(moves.length).toBeGreaterThanOrEqual(8);
});

test('nothing is left on the heap while the work is paused', async () => {
  const [mark, marks, equations] = [heap.mark(), [], duffing()];
  const linearise = (...args) => heap.alloc(100) && equations.linearise(...args);
  await finishPaced(newton({ ...equations, linearise }, { x: one(3) }, 10), async () => marks.push(heap.mark()));
  expect(new Set(marks)).toEqual(new Set([mark]));
});

test('arc length passes both limit points of a shallow truss, from no load', () => {
  // λ = x (x − 1)(x − 2), with folds at x = 1 ∓ 1/√3.
  const curve = {
    scales: () => [1, 1],
    correct([x0, load0], [a, b]) {
      let [x, load, slope] = [x0, load0, 0];
      for (let iteration = 0; iteration < 8; iteration++) {
        slope = 3 * x * x - 6 * x + 2;
        const [miss, off] = [x * (x - 1) * (x - 2) - load, a * (x - x0) + b * (load - load0)];
        const step = (b * miss + off) / (a + b * slope);
        [x, load] = [x - step, load + miss - slope * step];
      }
      return { state: Float64Array.of(x, load), tangent: Float64Array.of(1, slope).map((t) => t / (a + b * slope)) };
    },
  };
  const stations = [];
  for (const station of trace(curve, stationNear(curve, Float64Array.of(0, 0)), [0.2], () => 1)) {
    if (station.state[0] > 2.3) break;
    stations.push(station);
  }
  const folds = stations.filter(({ fold }) => fold).map(({ state }) => state[0]);
  expect(folds).toEqual([-1, 1].map((sign) => expect.closeTo(1 + sign / Math.sqrt(3), 6)));
  expect(stations.filter(({ state }) => state[1] === 0.2)).toHaveLength(3);
});
