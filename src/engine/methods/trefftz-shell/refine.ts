/** `auto` on a surface: halves the shell elements until the estimated error meets the tolerance, or the mesh is too big. */

import { curveLength, loopCurves, netArea } from '../../../geometry/loops';
import { toleranceOf } from '../../../model/tolerance';
import type { Model } from '../../../model/types';
import type { Solver } from '../../method';
import { pacer } from '../../pacer';
import { plateSize, requireProbesOnPlate } from '../../post/probes';
import { type Errors, type Reading, shellGauge } from './estimate';
import { solveOnMesh } from './pass';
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

type Verdict = Pick<Errors, 'error' | 'momentError' | 'shearError'>;

function shortfall({ error, momentError, shearError }: Verdict, tolerance: number): string | null {
  const limit = 'a finer mesh of the shell would take too long';
  if (error > tolerance)
    return `The error is ${error.toExponential(1)}, above the tolerance of ${tolerance.toExponential()}, and ${limit}.`;
  return momentError <= 10 * tolerance && shearError <= 100 * tolerance
    ? null
    : `The deflections meet the tolerance, but the moments, membrane forces or shears at the probes do not, and ${limit}.`;
}

export const refineShell: Solver = async (model, _options, { signal, preview, onProgress }) => {
  requireProbesOnPlate(model);
  const [pause, first] = [pacer(signal), firstDivisions(model)];
  const meshAt = (level: number): ReturnType<typeof shellMesh> =>
    shellMesh(
      model,
      first.map((count) => count * 2 ** level),
    );
  if (preview) {
    const solution = shellSolution(await solveOnMesh(meshAt(1), pause));
    return { ...solution, result: { ...solution.result, converged: false } };
  }
  const tolerance = toleranceOf(model);
  let mesh = meshAt(0);
  const singularPoints = singularPointsOf(mesh);
  const gauge = shellGauge(model, singularPoints);
  const readings: Reading[][] = [];
  const sizes: number[] = [];
  for (let level = 1; ; level++) {
    const pass = await solveOnMesh(mesh, pause);
    // Small features can fix most of a coarse mesh. A pass that is hardly finer says nothing of the error.
    if (mesh.elements.length < 2 * (sizes.at(-1) ?? 0) && 2 * mesh.elements.length < MOST_ELEMENTS.usual) {
      mesh = meshAt(level);
      continue;
    }
    sizes.push(mesh.elements.length);
    readings.push(gauge.read(pass));
    const errors = readings.length < 3 ? null : gauge.errors(pass, readings.slice(-3));
    const worst = (name: keyof Verdict): number => Math.max(...(errors ?? []).map((own) => own[name]));
    onProgress?.({ pass: readings.length, unknowns: pass.unknowns, error: errors && worst('error') });
    await pause();
    if (errors) {
      const verdict = { error: worst('error'), momentError: worst('momentError'), shearError: worst('shearError') };
      const reason = shortfall(verdict, tolerance);
      const isNear = verdict.error > tolerance && verdict.error < 5 * tolerance;
      const most = isNear ? MOST_ELEMENTS.decisive : MOST_ELEMENTS.usual;
      if (reason === null || 4 * mesh.elements.length > most) {
        const { result, ...solution } = shellSolution(pass, singularPoints);
        const warnings = reason ? [reason, ...result.warnings] : result.warnings;
        return {
          ...solution,
          result: { ...result, ...verdict, converged: reason === null, warnings },
          fieldErrors: (state = 0) => errors[state].fields,
        };
      }
    }
    mesh = meshAt(level);
  }
};
