/** Bending, vibration and buckling of a thin rectangle with simple and clamped edges, by collocation on one grid. */

import { PlateError } from '../../../../model/failure';
import type { Model } from '../../../../model/types';
import { solveDense } from '../../../../numerics/lu';
import { accumulate } from '../../../../numerics/matrix';
import { sectionField } from '../../../mechanics/section';
import type { MethodSolution, OptionValues } from '../../../method';
import { pacer } from '../../../pacer';
import type { Result } from '../../../result';
import type { PlateState, SolveOptions } from '../../../solution';
import { flatState, unitState, withForces } from '../../../states';
import { pressureField } from '../../common/loads';
import { pointwiseState, summarise, unratedSolution } from '../../common/pointwise';
import { isOrthotropic, type Rectangle, rectangleOf } from '../../common/rectangle';
import { bucklingSpectrum, type Pencil, unlessSingular, vibrationSpectrum } from '../spectrum';
import { bendingShape, gridOverlay } from '../tensor-grid';
import { totalLoad } from '../total-load';
import { solveSplit, splitPencil } from './centrosymmetric';
import { rectangleOperators } from './operators';
import { prestressOf } from './prestress';
import { checkEdgeLayers, checkResolution } from './resolution';

const TWISTED =
  'Simple edges with bending and twisting coupled (D16, D26) make the corners singular, so more points help only slowly. At 15 points a deflection can be 10% off.';

const ERRATIC =
  'With bending and twisting coupled (D16, D26), this boundary treatment can be far off on clustered points. Use "substitution".';

const OFFSET =
  'A large delta moves the edge conditions into the plate, which can change the result by ten times delta.';

/** With `mayFold` false, a centrosymmetric problem is solved whole. */
export async function solveRectangle(
  model: Model,
  options: OptionValues,
  { signal }: SolveOptions,
  mayFold = true,
): Promise<MethodSolution> {
  const pause = pacer(signal);
  const frame = rectangleOf(model) as Rectangle;
  const centre = frame.place(0.5, 0.5);
  const section = sectionField(model.section).at(...centre);
  const D = frame.localStiffness(section.D);
  const { grid, points, symmetric, twisted, matrix, nodal } = rectangleOperators(frame, D, options);
  const prestress = prestressOf(model, frame, points);
  const membraneState = prestress && flatState(prestress.forces, centre);
  const folds = mayFold && symmetric && (prestress?.symmetric ?? true);
  const pencils = (pencil: Pencil): Pencil[] => (folds ? splitPencil(pencil) : [pencil]);
  const [d11, d12, d16, d22, d26, d66] = D;
  const stiffness = matrix([
    [d11, 4, 0],
    [4 * d16, 3, 1],
    [2 * (d12 + 2 * d66), 2, 2],
    [4 * d26, 1, 3],
    [d22, 0, 4],
    [model.foundation?.winkler ?? 0, 0, 0],
  ]);
  const softening = prestress && matrix(prestress.softening);
  const compressed = prestress?.compresses && softening ? { A: stiffness, B: softening } : null;
  await pause();

  const stateOf = (unknowns: Float64Array): PlateState => {
    const derivative = (r: number, s: number): Float64Array => nodal(unknowns, r, s);
    return pointwiseState(model, bendingShape(frame, grid, D, derivative(0, 0), derivative));
  };
  const modeStates = (vectors: Float64Array[]): PlateState[] => vectors.map((vector) => unitState(stateOf(vector)));
  const coarseness = (vectors: Float64Array[], name = (k: number): string => `Mode ${k}`): string[] =>
    checkResolution(
      grid,
      vectors.map((vector) => nodal(vector, 0, 0)),
      name,
    );
  const finish = (result: Partial<Result>, states: PlateState[], warnings: string[] = []): MethodSolution => {
    const erratic = !isOrthotropic(D) && options.boundary !== 'substitution' && options.grid !== 'uniform';
    const offset = ['delta', 'built-in'].includes(options.boundary as string) && (options.delta as number) > 1e-3;
    const cautions = [
      ...(offset ? [OFFSET] : []),
      ...(twisted ? [TWISTED] : []),
      ...(erratic ? [ERRATIC] : []),
      ...warnings,
    ];
    const solution = unratedSolution(model, { unknowns: points.length, ...result, warnings: cautions }, states, () =>
      gridOverlay(frame.place, grid[0].nodes, grid[1].nodes),
    );
    return { ...solution, ...(membraneState && { membraneState }) };
  };

  const { analysis } = model;
  if (analysis?.type === 'buckling') {
    const flat = [membraneState ?? flatState(() => [0, 0, 0], centre)];
    if (!compressed)
      return finish({ buckling: [] }, flat, ['The membrane forces compress no node of the grid, so nothing buckles.']);
    const { values, vectors, warnings } = bucklingSpectrum(pencils(compressed), analysis.count ?? 1);
    const buckling = values.map((factor) => ({ factor }));
    return finish({ buckling }, vectors.length > 0 ? modeStates(vectors) : flat, [...warnings, ...coarseness(vectors)]);
  }

  const [factor] = compressed ? bucklingSpectrum(pencils(compressed), 1).values : [];
  if (factor <= 1) {
    const message = `The plate buckles at ${factor.toPrecision(3)} times its prestress, so it cannot stay flat. Lower the compression, or run a buckling analysis.`;
    throw new PlateError('unsupported-plate', message, { path: 'prestress' });
  }
  const bedding = analysis?.type === 'modes' ? 0 : (model.foundation?.winkler ?? 0);
  const layers = checkEdgeLayers(
    points[0].map((fraction, k) => fraction * frame.sides[k]),
    [d11, d22].map((d, k) => Math.min(Math.sqrt(d / (prestress?.tension[k] ?? 0)), ((4 * d) / bedding) ** 0.25)),
  );
  if (softening) accumulate(stiffness, -1, softening);
  await pause();

  if (analysis?.type === 'modes') {
    if (!(section.mass > 0))
      throw new PlateError('invalid-model', 'The plate has no mass to vibrate. Give it a density.', {
        path: 'section',
      });
    const { values, vectors, warnings } = vibrationSpectrum(
      pencils({ A: stiffness, B: section.mass }),
      analysis.count ?? 6,
    );
    if (values.length === 0)
      throw new PlateError('no-convergence', 'This grid gives no real frequency. Use the Chebyshev grid.');
    const modes = values.map(Math.sqrt).map((omega) => ({ frequency: omega / (2 * Math.PI), omega }));
    return finish({ modes }, modeStates(vectors), [...warnings, ...layers, ...coarseness(vectors)]);
  }

  const pressure = pressureField(model);
  const data = Float64Array.from(points, (point) => pressure(...frame.place(...point)));
  const unknowns = unlessSingular(() =>
    folds ? solveSplit(stiffness, data) : solveDense(stiffness, { rows: data.length, columns: 1, data }).data,
  );
  const state = withForces(stateOf(unknowns), membraneState);
  const load = totalLoad(model, frame.place, () => frame.sides[0] * frame.sides[1]);
  return finish(
    { ...summarise(model, state), load },
    [state],
    [...layers, ...coarseness([unknowns], () => 'The deflection')],
  );
}
