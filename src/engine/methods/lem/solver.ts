/** Two Poisson problems, ∇²M = −q and ∇²w = −M, each solved by harmonic polynomials and line integrals alone. */
import type { Frame } from '../../../geometry/domain-types';
import { fromUnit, loopBounds } from '../../../geometry/loops';
import { PlateError } from '../../../model/failure';
import { toDecimals } from '../../../model/rounding';
import type { Model } from '../../../model/types';
import { leastSquares } from '../../../numerics/least-squares';
import { applyTo, type Matrix, product, tabulate } from '../../../numerics/matrix';
import type { MethodSolution, OptionValues } from '../../method';
import { pacer } from '../../pacer';
import { plateSize } from '../../post/probes';
import type { PolynomialResult } from '../../result';
import type { SolveOptions } from '../../solution';
import { boundaryEdges, edgeOperators, vanishing } from '../common/edge-operators';
import { areaIntegral, joints, linePoints, type UnitEdge, type UnitPlate, unitPlate } from '../common/fitted/plate';
import { applyRows, type Row } from '../common/fitted/rows';
import { conditionWarnings, fittedSolution } from '../common/fitted/solution';
import {
  combinePolynomials,
  degreeOf,
  evaluatePolynomial,
  harmonicBasis,
  type Polynomial,
  partialsOf,
  termPowers,
} from '../common/polynomial';
import { polynomialLoad } from './loads';
import { edgeFunctions, isStraightSimple, type OutlinePoint, outlinePieces } from './pieces';
import { poissonSolution } from './poisson';

/** Of the table of edge functions: points on the outline times unknowns. */
const MOST_ENTRIES = 4e6;
/** Several combinations of edge functions can give one deflection. What tells them apart below this is round-off. */
const SAME_DEFLECTION = 1e-11;
/** Against the largest deflection. */
const NEGLIGIBLE_TERM = 1e-11;

function centroidFrame(model: Model): Frame {
  const frame = { centre: loopBounds(model.outline).min, size: plateSize(model) };
  const [edges] = boundaryEdges(model, frame);
  const area = areaIntegral(edges, () => 1, 4);
  const centre = fromUnit(frame, [areaIntegral(edges, (x) => x, 4) / area, areaIntegral(edges, (_, y) => y, 4) / area]);
  // Round-off would otherwise show as the origin of a symmetric plate's polynomial.
  const digits = Math.min(100, Math.max(0, 12 - Math.ceil(Math.log10(frame.size))));
  return { centre: [toDecimals(centre[0], digits), toDecimals(centre[1], digits)], size: frame.size };
}

/** The particular solution of ∇²f = −source. */
const solveNegative = (source: Polynomial): Polynomial => poissonSolution(source).map((value) => -value);

/** The conditions that the two fits leave open, weighted so that their squares sum to line integrals. */
function remainingConditions(plate: UnitPlate, points: OutlinePoint[]): Row[] {
  const rows = points.flatMap(({ edge, at, normal, curvature, weight }): Row[] => {
    if (isStraightSimple(edge)) return [];
    const operators = edgeOperators(plate.D, normal, curvature);
    return vanishing(edge.condition)
      .filter((quantity) => quantity !== 'w')
      .map((quantity) => ({ at, operator: operators[quantity], factor: Math.sqrt(weight) }));
  });
  return [...rows, ...joints(plate).flatMap(({ at, force }) => (force ? [{ at, operator: force }] : []))];
}

const entry = ({ data, columns }: Matrix, i: number, j: number): number => data[i * columns + j];

function closedForm({ frame, covering }: UnitPlate, w: Polynomial, largest: number): PolynomialResult {
  const [reachX, reachY] = [0, 1].map((k) => Math.max(...covering.map((at) => Math.abs(at[k]))));
  const terms = termPowers(degreeOf(w))
    .map((powers, k) => ({ powers, coefficient: w[k] }))
    .filter(
      ({ powers: [i, j], coefficient }) =>
        Math.abs(coefficient) * reachX ** i * reachY ** j > NEGLIGIBLE_TERM * largest,
    );
  return { origin: frame.centre, scale: frame.size, terms };
}

export async function solveLem(model: Model, options: OptionValues, control: SolveOptions): Promise<MethodSolution> {
  const pause = pacer(control.signal);
  const plate = unitPlate(model, centroidFrame(model));
  const pieces = outlinePieces(plate);
  const order = Number(options.order);
  const momentOrder = Number(options.momentOrder ?? order);
  const usual = Math.max(0, Math.min(order, momentOrder) - 2);
  const edgeOrder = Number(options.edgeOrder ?? (pieces.length === 1 ? usual : Math.min(6, usual)));
  const load = polynomialLoad(plate, Number(options.loadDegree));

  const degree = Math.max(order, momentOrder + 2, degreeOf(load.pressure) + 4);
  const points = plate.edges.flatMap((edge) => linePoints(edge, degree).map((point) => ({ ...point, edge })));
  const within = (unknown: (edge: UnitEdge) => boolean): UnitEdge[][] =>
    pieces.map((piece) => piece.filter(unknown)).filter((piece) => piece.length > 0);
  const momentPieces = within((edge) => !isStraightSimple(edge));
  const freePieces = within(({ condition }) => condition.translation === 0);
  if (points.length * (momentPieces.length + freePieces.length) * (edgeOrder + 1) > MOST_ENTRIES) {
    const message = `An outline of ${pieces.length} pieces is too much for edge functions of degree ${edgeOrder}. Lower "edgeOrder", draw it with fewer corners, or use "auto".`;
    throw new PlateError('too-large', message, { path: 'method.edgeOrder' });
  }
  const edgeMoments = edgeFunctions(points, momentPieces, edgeOrder);
  const edgeDeflections = edgeFunctions(points, freePieces, edgeOrder);
  const unknowns = edgeMoments.columns + edgeDeflections.columns;
  const values = points.map(({ at, weight }) => ({ at, operator: [Math.sqrt(weight)] }));
  await pause();

  // Each fit is made for the load in column 0, then for every edge function on its own.
  const loadMoment = solveNegative(load.pressure);
  const loadMoments = applyRows(values, [loadMoment]).data;
  const momentBasis = harmonicBasis(momentOrder);
  const momentFit = leastSquares(
    applyRows(values, momentBasis),
    tabulate(points.length, 1 + edgeMoments.columns, (i, j) => (j ? entry(edgeMoments, i, j - 1) : -loadMoments[i])),
  );
  await pause();

  const particulars = [loadMoment, ...momentBasis].map(solveNegative);
  const shares = tabulate(particulars.length, 1 + unknowns, (k, j) => {
    if (k === 0) return Number(j === 0);
    return j <= edgeMoments.columns ? entry(momentFit.solution, k - 1, j) : 0;
  });
  const sag = product(applyRows(values, particulars), shares);
  const harmonics = harmonicBasis(order);
  const deflectionFit = leastSquares(
    applyRows(values, harmonics),
    tabulate(points.length, 1 + unknowns, (i, j) =>
      j <= edgeMoments.columns ? -entry(sag, i, j) : entry(edgeDeflections, i, j - 1 - edgeMoments.columns),
    ),
  );
  await pause();

  const basis = [...particulars, ...harmonics];
  const responses = tabulate(basis.length, 1 + unknowns, (k, j) =>
    k < particulars.length ? entry(shares, k, j) : entry(deflectionFit.solution, k - particulars.length, j),
  );
  const amounts = new Float64Array(1 + unknowns).fill(1);
  if (unknowns > 0) {
    const misses = product(applyRows(remainingConditions(plate, points), basis), responses);
    const { solution } = leastSquares(
      tabulate(misses.rows, unknowns, (i, j) => entry(misses, i, j + 1)),
      tabulate(misses.rows, 1, (i) => -entry(misses, i, 0)),
      { tolerance: SAME_DEFLECTION, scaleColumns: false },
    );
    amounts.set(solution.data, 1);
  }
  await pause();

  const w = combinePolynomials(basis, applyTo(responses, amounts));
  const forLoad = Math.min(degreeOf(load.pressure), Number(options.loadDegree)) + 4;
  const cure = `Raise "order"${order < forLoad ? ` to ${forLoad}` : unknowns > 0 ? ' and "edgeOrder"' : ''}`;
  const solution = fittedSolution(plate, {
    deflection: (x, y) => evaluatePolynomial(w, x, y),
    partials: partialsOf(w),
    unknowns: momentBasis.length + harmonics.length + unknowns,
    load: load.total,
    nodes: points.map(({ at }) => at),
    singularPoints: load.singularPoints,
    warnings: [
      ...(order >= momentOrder
        ? conditionWarnings(deflectionFit, 'Lower "order"')
        : conditionWarnings(momentFit, 'Lower "momentOrder"')),
      ...load.warnings,
    ],
    cure,
  });
  solution.result.polynomial = closedForm(plate, w, Math.abs(solution.result.maxDeflection ?? 0));
  return solution;
}
