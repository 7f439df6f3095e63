/** w = a particular solution + biharmonic polynomials, fitted to the edge conditions by least squares. */

import { PlateError } from '../../../model/failure';
import { describePoint } from '../../../model/format';
import type { Model, Point } from '../../../model/types';
import { leastSquares } from '../../../numerics/least-squares';
import { tabulate } from '../../../numerics/matrix';
import { dot } from '../../../numerics/vectors';
import type { MethodSolution, OptionValues } from '../../method';
import { pacer } from '../../pacer';
import type { SolveOptions } from '../../solution';
import { edgeOperators, vanishing } from '../common/edge-operators';
import { chebyshevNodes } from '../common/fitted/chebyshev';
import { joints, SMOOTH, type UnitPlate, unitPlate } from '../common/fitted/plate';
import { roughness, totalForce, unitPressure } from '../common/fitted/pressure';
import type { Target } from '../common/fitted/residual';
import { applyRows } from '../common/fitted/rows';
import { conditionWarnings, fittedSolution } from '../common/fitted/solution';
import { biharmonicBasis, combinePolynomials, evaluatePolynomial, partialsOf, termIndex } from '../common/polynomial';
import { pointCounts } from './counts';
import { boundingSquare, collocationPoints } from './layout';
import { particularSolution } from './particular';

/**
 * In SI units at a point of an edge of the outline: the deflection, the outward slope, Mn and the effective shear.
 * Only the two that the edge's support governs are read, and one that is left out is zero.
 */
export type EdgeValues = (edge: number, at: Point) => { w?: number; slope?: number; moment?: number; shear?: number };

const MOST_POINTS = 5000;
/** The outline turns by less than this at a corner of more than 95°. */
const OBTUSE = (85 * Math.PI) / 180;

function edgeTarget({ frame, rigidity, toModel }: UnitPlate, edgeValues: EdgeValues): Target {
  const scales = { w: 1, slope: frame.size, moment: frame.size ** 2 / rigidity, shear: frame.size ** 3 / rigidity };
  return (edge, quantity, { at }) => {
    const value = edgeValues(edge, toModel(at))[quantity] ?? 0;
    if (Number.isFinite(value)) return scales[quantity] * value;
    throw new PlateError('invalid-model', `edgeValues gives ${value} for ${quantity} on edge ${edge}. Give a number.`);
  };
}

/** A fit can round such a corner off and still meet the edge conditions closely, as in Babuška's paradox. */
function obtuseWarnings(plate: UnitPlate): string[] {
  const simple = plate.edges.map(({ condition }) => condition.translation > 0 && condition.rotation === 0);
  const corner = joints(plate).find(
    ({ angle }, k) => angle > SMOOTH && angle < OBTUSE && simple[k] && simple[(k + 1) % simple.length],
  );
  if (!corner) return [];
  return [
    `Polynomials round off the obtuse corner between simple edges at ${describePoint(plate.toModel(corner.at))}, so deflections may be far too large, whatever the edge residual. Use "lem" or "auto".`,
  ];
}

function gridStrokes(n: number): Point[] {
  return chebyshevNodes(n).flatMap((x): Point[] => [
    [x / 2, -0.5],
    [x / 2, 0.5],
    [-0.5, x / 2],
    [0.5, x / 2],
  ]);
}

export async function solveDqTrefftz(
  model: Model,
  options: OptionValues,
  control: SolveOptions,
  edgeValues?: EdgeValues,
): Promise<MethodSolution> {
  const pause = pacer(control.signal);
  const counts = pointCounts(model, options);
  const total = counts.reduce((sum, count) => sum + count, 0);
  if (total > MOST_POINTS) {
    const message = `The outline would have ${total} collocation points, and the limit is ${MOST_POINTS}. Lower "points".`;
    throw new PlateError('too-large', message, { path: 'method.points' });
  }
  const { frame, axis } = boundingSquare(model);
  const plate = unitPlate(model, frame, axis);
  const pressure = unitPressure(plate, 'dq-trefftz');
  const particular = particularSolution(pressure, Number(options.grid));
  await pause();

  const target = edgeValues && edgeTarget(plate, edgeValues);
  const points = collocationPoints(plate, counts);
  const rows = plate.edges.flatMap(({ condition }, edge) =>
    points[edge].flatMap((point) => {
      const operators = edgeOperators(plate.D, point.normal, point.curvature);
      return vanishing(condition).map((quantity) => ({
        at: point.at,
        operator: operators[quantity],
        value: target?.(edge, quantity, point) ?? 0,
      }));
    }),
  );
  for (const { at, force } of joints(plate)) if (force) rows.push({ at, operator: force, value: 0 });
  const basis = biharmonicBasis(Number(options.degree));
  const fit = leastSquares(
    applyRows(rows, basis),
    tabulate(rows.length, 1, (i) => rows[i].value - dot(rows[i].operator, particular(...rows[i].at, 3))),
  );
  await pause();

  const homogeneous = combinePolynomials(basis, fit.solution.data);
  const homogeneousPartials = partialsOf(homogeneous);
  const carried = (x: number, y: number): number => {
    const partials = particular(x, y, 4);
    return partials[termIndex(4, 0)] + 2 * partials[termIndex(2, 2)] + partials[termIndex(0, 4)];
  };
  return fittedSolution(plate, {
    deflection: (x, y) => particular(x, y, 0)[0] + evaluatePolynomial(homogeneous, x, y),
    partials(x, y) {
      const rest = homogeneousPartials(x, y);
      return particular(x, y, 3).map((value, k) => value + rest[k]);
    },
    target,
    unknowns: basis.length,
    load: totalForce(plate, pressure),
    nodes: points.flat().map(({ at }) => at),
    strokes: gridStrokes(Number(options.grid)),
    warnings: [
      ...obtuseWarnings(plate),
      ...conditionWarnings(fit, 'Lower "degree", or raise "points"'),
      ...roughness(plate, pressure, carried, 'grid'),
    ],
    cure: 'Raise "points" or "degree"',
  });
}
