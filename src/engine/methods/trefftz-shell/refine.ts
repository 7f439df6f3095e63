/** `auto` on a surface: halves the shell elements until the estimated error meets the tolerance, or the mesh is too big. */

import { curveLength, loopCurves, netArea } from '../../../geometry/loops';
import { toleranceOf } from '../../../model/tolerance';
import type { Model } from '../../../model/types';
import { adapt, type Refinement } from '../../adapt/loop';
import { answerError, largestErrors, ratedFields } from '../../adapt/quantity';
import { explain } from '../../adapt/verdict';
import type { Solver } from '../../method';
import { pacer } from '../../pacer';
import { plateSize, requireProbesOnPlate } from '../../post/probes';
import { type LoadingErrors, type Reading, shellGauge } from './estimate';
import { type ShellPass, solveOnMesh } from './pass';
import { shellMesh, shellSolution, singularPointsOf } from './solver';

/** The elements that take a few seconds, and those allowed where one more halving may bring the deflections in. */
const MOST_ELEMENTS = { usual: 7000, decisive: 20_000 };

const COARSEST = 8;

/** A long or slender plan gets more along its length, so that its width is refined from the start too. */
function firstDivisions(model: Model): number[] {
  const { outline, holes = [] } = model;
  const even = (factor: number): number => 2 * Math.round((COARSEST / 2) * Math.min(6, factor));
  if (outline.type === 'path' && outline.edges.length === 4 && holes.length === 0) {
    const [a, b, c, d] = loopCurves(outline).map((curve) => curveLength(curve));
    const stretch = Math.sqrt((a + c) / (b + d));
    const pair = [stretch, 1 / stretch].map((factor) => even(Math.max(0.5, factor)));
    if (shellMesh(model, pair).structured) return pair;
  }
  const area = netArea(outline, holes);
  return [even((0.75 * plateSize(model)) / Math.sqrt(area))];
}

/** An error within this many times the tolerance is one that another halving may bring in. */
const NEAR = 5;

interface Pass {
  level: number;
  solved: ShellPass;
  /** Of this pass and up to two before it. */
  readings: Reading[][];
  /** Empty until there are three readings. */
  loadings: LoadingErrors[];
}

export const refineShell: Solver = async (model, _options, control) => {
  requireProbesOnPlate(model);
  const [pause, first] = [pacer(control.signal), firstDivisions(model)];
  const meshAt = (level: number): ReturnType<typeof shellMesh> =>
    shellMesh(
      model,
      first.map((count) => count * 2 ** level),
    );
  if (control.preview) {
    const solution = shellSolution(await solveOnMesh(meshAt(1), pause));
    return { ...solution, result: { ...solution.result, converged: false } };
  }
  const tolerance = toleranceOf(model);
  const coarsest = meshAt(0);
  const singularPoints = singularPointsOf(coarsest);
  const gauge = shellGauge(model, singularPoints);
  const solveOn = async (mesh: typeof coarsest, level: number, before: Reading[][]): Promise<Pass> => {
    const solved = await solveOnMesh(mesh, pause);
    const readings = [...before.slice(-2), gauge.read(solved)];
    return { level, solved, readings, loadings: readings.length < 3 ? [] : gauge.errors(solved, readings) };
  };
  const refinement: Refinement<Pass> = {
    tolerance,
    mostPasses: Infinity,
    estimate: ({ solved, loadings }) => ({
      unknowns: solved.unknowns,
      errors: largestErrors(loadings.map(({ errors }) => errors)),
      checked: loadings.length > 0,
    }),
    refine({ pass: { level, solved, readings }, estimate: { errors, checked } }) {
      const [count, error] = [solved.mesh.elements.length, answerError(errors)];
      const isNear = error > tolerance && error < NEAR * tolerance;
      if (checked && 4 * count > (isNear ? MOST_ELEMENTS.decisive : MOST_ELEMENTS.usual)) return 'time';
      // Small features can fix most of a coarse mesh. A pass that is hardly finer says nothing of the error.
      for (let next = level + 1; ; next++) {
        const mesh = meshAt(next);
        if (mesh.elements.length >= Math.min(2 * count, MOST_ELEMENTS.usual / 2)) return solveOn(mesh, next, readings);
      }
    },
  };
  const { pass, errors, stop } = await adapt(await solveOn(coarsest, 0, []), refinement, control);
  const { result, ...solution } = shellSolution(pass.solved, singularPoints);
  return {
    ...solution,
    result: { ...result, ...ratedFields(errors, [stop && explain(errors, tolerance, stop)], result.warnings) },
    fieldErrors: (state = 0) => pass.loadings[state].fields,
  };
};
