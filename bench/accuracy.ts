/** Sets the reported errors of random plates against a much tighter solve: `npx tsx bench/accuracy.ts [count] [first seed]`. */
import { analyse } from '../src/engine/solve';
import { displayMesh } from '../src/geometry/display-mesh';
import { randomModel } from '../tests/support/random-models';

const [count = 100, firstSeed = 1] = process.argv.slice(2).map(Number);
const [TOLERANCE, TIGHT] = [1e-4, 1e-6];
const RESULTANTS = { momentError: ['Mx', 'My', 'Mxy'], shearError: ['Qx', 'Qy'] };

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const largestMiss = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

function trueErrors(solution, reference) {
  const [got, exact] = [solution.result, reference.result];
  if (got.modes)
    return { error: Math.max(...got.modes.map(({ omega }, k) => Math.abs(omega / exact.modes[k].omega - 1))) };
  const { points } = displayMesh(solution.model.outline, solution.model.holes, 500);
  const [state, exactState] = [solution.states[0], reference.states[0]];
  const errors = {
    error: largestMiss(state.deflection(points), exactState.deflection(points)) / Math.abs(exact.maxDeflection),
  };
  const resultants = exactState.resultants(points);
  for (const [kind, names] of Object.entries(RESULTANTS)) {
    const atProbes = ({ probes }) => probes.flatMap((probe) => names.map((name) => probe[name] ?? 0));
    // The top hundredth of the plate is left out of the scale, as it holds the singular points.
    const scale = quantile(
      names.flatMap((name) => [...resultants[name]].map(Math.abs)),
      0.99,
    );
    errors[kind] = largestMiss(atProbes(got), atProbes(exact)) / Math.max(scale, ...atProbes(exact).map(Math.abs));
  }
  return errors;
}

const ratios = { error: [], momentError: [], shearError: [] };
const [seconds, notes] = [[], []];
for (let seed = firstSeed; seed < firstSeed + count; seed++) {
  try {
    const model = randomModel(seed);
    const solution = await analyse({ ...model, tolerance: TOLERANCE });
    const reference = await analyse({ ...model, tolerance: TIGHT });
    seconds.push(solution.result.seconds);
    if (!solution.result.converged) notes.push(`seed ${seed} did not converge: ${solution.result.warnings[0]}`);
    for (const [kind, error] of Object.entries(trueErrors(solution, reference))) {
      const reported = solution.result[kind];
      if (!(reference.result[kind] < reported / 3)) continue;
      ratios[kind].push(error / reported);
      if (error > 3 * reported) notes.push(`seed ${seed} has ${(error / reported).toFixed(1)} times its ${kind}`);
    }
  } catch (error) {
    notes.push(`seed ${seed} failed: ${error.message}`);
  }
}

console.log(
  `${seconds.length} of ${count} solved; median ${(1000 * quantile(seconds, 0.5)).toFixed(0)} ms, longest ${Math.max(...seconds).toFixed(1)} s`,
);
for (const [kind, values] of Object.entries(ratios)) {
  const held = (100 * values.filter((ratio) => ratio <= 1).length) / values.length;
  console.log(
    `${kind}: ${values.length} plates, held on ${held.toFixed(1)} %, true ÷ reported median ${quantile(values, 0.5).toFixed(2)}, worst ${quantile(values, 1).toFixed(1)}`,
  );
}
console.log(notes.join('\n'));
