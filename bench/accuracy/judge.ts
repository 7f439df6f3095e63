/** Solves one plate and its reference, and says what came of it. */
import { analyse } from '../../src/engine/solve';
import { displayMesh } from '../../src/geometry/display-mesh';
import { PlateError } from '../../src/model/failure';
import { transformPoint } from '../../tests/support/random-plates';
import { turnTensor } from './plates';

export const TOLERANCE = 1e-4;

export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const largestMiss = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));
const spectrum = ({ modes, buckling }) => modes?.map(({ omega }) => omega) ?? buckling?.map(({ factor }) => factor);

const allFinite = (value) =>
  typeof value === 'number'
    ? Number.isFinite(value)
    : typeof value !== 'object' || Object.values(value ?? {}).every(allFinite);

/** A harmonic deflection as its parts in and out of phase. */
const phasor = ({ amplitude, phase }) => [Math.cos, Math.sin].map((part) => amplitude * part((phase * Math.PI) / 180));
const motion = ({ history, response }) =>
  history?.flatMap(({ probes }) => probes.map(({ w }) => w)) ??
  response?.flatMap(({ probes }) => probes.flatMap(phasor));

const forces = ({ supports }) => supports.map(({ force }) => force);
const largestForce = (result) => Math.max(...forces(result).map(Math.abs));

function trueErrors({ place, twin }, solution, reference) {
  const [got, exact] = [solution.result, reference.result];
  const values = spectrum(exact);
  if (values) {
    const found = spectrum(got);
    if (found.length !== values.length) return { error: 1 };
    return {
      error: Math.max(0, ...found.map((value, k) => (value === values[k] ? 0 : Math.abs(value / values[k] - 1)))),
    };
  }
  if (motion(exact)) {
    const { w, amplitude } = exact.largestAnywhere;
    return { error: largestMiss(motion(got), motion(exact)) / Math.abs(w ?? amplitude) };
  }
  // A mirror between two turns is its own inverse, so this leads from either plate to the other.
  const across = { mirror: true, angle: place.angle + twin.place.angle };
  const { points } = displayMesh(solution.model.outline, solution.model.holes, 500);
  const twinPoints = new Float64Array(points.length);
  for (let i = 0; i < points.length; i += 2) {
    twinPoints.set(transformPoint([points[i] - place.shift[0], points[i + 1] - place.shift[1]], across), i);
  }
  const [state, exactState] = [solution.states[0], reference.states[0]];
  const miss = Math.max(
    largestMiss(state.deflection(points), exactState.deflection(twinPoints)),
    Math.abs(Math.abs(got.maxDeflection) - Math.abs(exact.maxDeflection)),
  );
  const errors = { error: miss / Math.abs(exact.maxDeflection) };
  if (got.supports.length > 0) errors.reactionError = largestMiss(forces(got), forces(exact)) / largestForce(exact);
  const resultants = exactState.resultants(twinPoints);
  for (const [kind, names, turn] of [
    ['momentError', ['Mx', 'My', 'Mxy'], turnTensor],
    ['shearError', ['Qx', 'Qy'], transformPoint],
  ]) {
    const read = (probe) => names.map((name) => probe[name] ?? 0);
    const wanted = exact.probes.flatMap((probe) => turn(read(probe), across));
    // The top hundredth of the plate is left out of the scale, as it holds the singular points.
    const scale = quantile(
      names.flatMap((name) => [...resultants[name]].map(Math.abs)),
      0.99,
    );
    errors[kind] = largestMiss(got.probes.flatMap(read), wanted) / Math.max(scale, ...wanted.map(Math.abs));
  }
  return errors;
}

function estimates(result) {
  const { error, momentError, shearError, supports = [] } = result;
  const reactionError =
    supports.length > 0 ? Math.max(...supports.map((own) => own.error)) / largestForce(result) : null;
  return { error, momentError, shearError, reactionError };
}

function classOf(result, mechanism) {
  if (!allFinite(result)) return 'not a number';
  // A loose plate still vibrates, and tension can hold it until it buckles.
  if (mechanism && !spectrum(result) && !motion(result)) return 'mechanism solved';
  if (!result.converged) return 'unconverged';
  return Math.abs(result.reaction - result.load) > TOLERANCE * Math.abs(result.load) ? 'unbalanced' : 'converged';
}

function refusal(error, mechanism) {
  if (!(error instanceof PlateError)) return { class: 'crash', note: error.stack };
  const right = mechanism && error.code === 'unsupported-plate';
  return { class: right ? 'rightly refused' : 'wrongly refused', note: error.message };
}

/** Yields the outcome of the solve, and then that with the comparison, which may be stopped without losing the first. */
export async function* judge(plate, tolerance = TOLERANCE) {
  const start = process.cpuUsage();
  const solution = await analyse({ ...plate.model, tolerance }).catch((error) => error);
  if (solution instanceof Error) return yield refusal(solution, plate.mechanism);
  const { result } = solution;
  const outcome = {
    class: classOf(result, plate.mechanism),
    seconds: process.cpuUsage(start).user / 1e6,
    unknowns: result.unknowns,
    reported: estimates(result),
    note: result.converged ? undefined : result.warnings[0],
    imbalance: result.load && Math.abs(result.reaction / result.load - 1),
  };
  yield outcome;
  try {
    const reference = await analyse({ ...plate.twin.model, tolerance: tolerance / 100 });
    yield { ...outcome, reference: estimates(reference.result), actual: trueErrors(plate, solution, reference) };
  } catch (error) {
    yield { ...outcome, referenceFailure: error instanceof PlateError ? error.message : error.stack };
  }
}
