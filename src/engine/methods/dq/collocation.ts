/** The static, vibration and buckling analyses of a thin plate whose equation and edge conditions are written as rows. */

import { PlateError } from '../../../model/failure';
import { formatNumber } from '../../../model/format';
import type { Model, Point } from '../../../model/types';
import { solveDense } from '../../../numerics/lu';
import { combination, type Matrix, rowOf, zeros } from '../../../numerics/matrix';
import { prestressField } from '../../mechanics/prestress';
import { principal } from '../../mechanics/stresses';
import { stretches } from '../../mechanics/traits';
import type { MethodSolution } from '../../method';
import { pacer } from '../../pacer';
import type { Result } from '../../result';
import type { Overlay, PlateState, SolveOptions } from '../../solution';
import { flatState, unitState, withForces } from '../../states';
import { pressureField } from '../common/loads';
import { type PointwiseShape, pointwiseState, summarise, unratedSolution } from '../common/pointwise';
import { solveSplit, splitPencil } from './rectangle/centrosymmetric';
import { checkEdgeLayers, checkResolution } from './rectangle/resolution';
import { bucklingSpectrum, type Pencil, unlessSingular, vibrationSpectrum } from './spectrum';
import type { TensorGrid } from './tensor-grid';

/** (bending + k·I − geometric) w = q + ρhω² I w, where I is 1 in the first rows, one for each of `points`. */
export interface CollocatedPlate {
  grid: TensorGrid;
  points: Point[];
  bending: Matrix;
  /** Null without prestress. */
  geometric: Matrix | null;
  /** ρh */
  mass: number;
  /** In each direction. */
  rigidity: number[];
  /** The greatest in each direction, where the directions are straight. Otherwise the greatest of all counts for both. */
  tension?: number[];
  /** Whether a half turn leaves the equations as they are, so that they split into an even and an odd half. */
  folds?: boolean;
  /** In each direction, the distance from an edge to the nearest collocation point. */
  margins: number[];
  /** Set where the supports leave a rigid motion: D over the fourth power of the plate's size. */
  looseScale?: number;
  warnings: string[];
  /** The deflection at every node of the grid, less whatever moves the rim. */
  nodal(unknowns: Float64Array): Float64Array;
  shape(unknowns: Float64Array): PointwiseShape;
  /** What a static result says beside its probes. */
  statics(state: PlateState): Partial<Result>;
  overlay(): Overlay;
}

/** Some rows of X ⊗ Y, each given by its node. */
export function kroneckerRows(x: Matrix, y: Matrix, nodes: number[], columns = x.columns * y.columns): Matrix {
  const rows = zeros(nodes.length, columns);
  for (const [k, node] of nodes.entries()) {
    const [along, across] = [rowOf(x, Math.floor(node / y.rows)), rowOf(y, node % y.rows)];
    for (let i = 0, at = k * columns; i < along.length; i++)
      for (let j = 0; j < across.length; j++) rows.data[at++] = along[i] * across[j];
  }
  return rows;
}

export function stacked(blocks: Matrix[]): Matrix {
  const whole = zeros(
    blocks.reduce((rows, block) => rows + block.rows, 0),
    blocks[0].columns,
  );
  let start = 0;
  for (const { data } of blocks) {
    whole.data.set(data, start);
    start += data.length;
  }
  return whole;
}

export async function solveCollocated(
  model: Model,
  plate: CollocatedPlate,
  { signal }: SolveOptions,
): Promise<MethodSolution> {
  const pause = pacer(signal);
  const { analysis = { type: 'static' } } = model;
  const { points, geometric } = plate;
  const winkler = model.foundation?.winkler ?? 0;
  const size = plate.bending.rows;
  const plusDiagonal = (matrix: Matrix, value: number): Matrix => {
    const data = matrix.data.slice();
    for (let i = 0; i < points.length; i++) data[i * (size + 1)] += value;
    return { ...matrix, data };
  };
  const elastic = winkler ? plusDiagonal(plate.bending, winkler) : plate.bending;
  const pencils = (pencil: Pencil): Pencil[] => (plate.folds ? splitPencil(pencil) : [pencil]);
  const { looseScale = 0 } = plate;
  if (looseScale && !winkler && analysis.type !== 'modes')
    throw new PlateError('unsupported-plate', 'The plate can move as a rigid body. Support more edges or corners.');

  const forces = prestressField(model);
  const membraneState = forces && flatState(forces, points[0], stretches(model) ? Number.NaN : 0);
  const pulls = forces ? points.map((at) => forces(...at)) : [];
  const greatest = Math.max(0, ...pulls.flatMap((pull) => pull.slice(0, 2)));
  const tension = analysis.type === 'buckling' ? [0, 0] : (plate.tension ?? [greatest, greatest]);
  const bedding = analysis.type === 'modes' ? 0 : winkler;
  const widths = plate.rigidity.map((D, way) => Math.min(Math.sqrt(D / tension[way]), ((4 * D) / bedding) ** 0.25));
  const layers = checkEdgeLayers(plate.margins, widths);
  const stateOf = (unknowns: Float64Array): PlateState => pointwiseState(model, plate.shape(unknowns));
  const finish = (result: Partial<Result>, states: PlateState[], warnings: string[] = []): MethodSolution => ({
    ...unratedSolution(
      model,
      { unknowns: points.length, ...result, warnings: [...plate.warnings, ...layers, ...warnings] },
      states,
      plate.overlay,
    ),
    ...(membraneState && { membraneState }),
  });
  const coarseness = (vectors: Float64Array[]): string[] =>
    checkResolution(plate.grid, vectors.map(plate.nodal), (k) =>
      analysis.type === 'static' ? 'The deflection' : `Mode ${k}`,
    );
  // Where every principal force pulls, any positive factor would be the grid's invention.
  const noise = 1e-9 * Math.max(...pulls.map((pull) => Math.hypot(...pull)));
  const compressed = pulls.some((pull) => principal(pull).second < -noise);
  await pause();

  if (analysis.type === 'buckling') {
    if (!geometric || !compressed) {
      const warning = 'The membrane forces compress no node of the grid, so nothing buckles.';
      return finish({ buckling: [] }, [membraneState ?? stateOf(new Float64Array(size))], [warning]);
    }
    const { values, vectors, warnings } = bucklingSpectrum(pencils({ A: elastic, B: geometric }), analysis.count ?? 1);
    const states = vectors.map((vector) => unitState(stateOf(vector)));
    const buckling = values.map((factor) => ({ factor }));
    return finish({ buckling }, states.length === 0 && membraneState ? [membraneState] : states, [
      ...warnings,
      ...coarseness(vectors),
    ]);
  }

  if (geometric && compressed) {
    const [factor] = bucklingSpectrum(pencils({ A: elastic, B: geometric }), 1).values;
    if (factor <= 1) {
      const message = `The plate buckles at ${formatNumber(factor, 3)} times its prestress, so it cannot stay flat. Lower the compression, or run a buckling analysis.`;
      throw new PlateError('unsupported-plate', message, { path: 'prestress' });
    }
    await pause();
  }
  const stiffness = geometric ? combination([1, elastic], [-1, geometric]) : elastic;

  if (analysis.type === 'modes') {
    if (!(plate.mass > 0))
      throw new PlateError('invalid-model', 'The plate has no mass to vibrate. Give it a density.', {
        path: 'section',
      });
    // Rigid motions come out as exact zeros without the foundation, which then raises every ω² alike.
    const floats = looseScale > 0 && !geometric;
    const B = size === points.length ? plate.mass : plusDiagonal(zeros(size, size), plate.mass);
    const shift = floats ? (-10 * looseScale) / plate.mass : 0;
    const pencil = { A: floats ? plate.bending : stiffness, B };
    const { values, vectors, warnings } = vibrationSpectrum(pencils(pencil), analysis.count ?? 6, shift);
    if (values.length === 0)
      throw new PlateError('no-convergence', 'This grid gives no real frequency. Use more Chebyshev points.');
    const modes = values
      .map((value) => Math.sqrt(value + (floats ? winkler / plate.mass : 0)))
      .map((omega) => ({ frequency: omega / (2 * Math.PI), omega }));
    const states = vectors.map((vector) => unitState(stateOf(vector)));
    return finish({ modes }, states, [...warnings, ...coarseness(vectors)]);
  }

  const load = zeros(size, 1);
  const pressure = pressureField(model);
  load.data.set(points.map(([x, y]) => pressure(x, y)));
  const data = unlessSingular(() =>
    plate.folds ? solveSplit(stiffness, load.data) : solveDense(stiffness, load).data,
  );
  const state = withForces(stateOf(data), membraneState);
  return finish({ ...summarise(model, state), ...plate.statics(state) }, [state], coarseness([data]));
}
