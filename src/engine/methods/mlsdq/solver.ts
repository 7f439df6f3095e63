/** Static bending by moving least-squares differential quadrature (Liew, Huang and Reddy 2004). */

import { validateOutline } from '../../../geometry/domain';
import type { Frame } from '../../../geometry/domain-types';
import { fromUnit, loopBounds, toUnit } from '../../../geometry/loops';
import { minus, times } from '../../../geometry/plane';
import { curveSpans, spansEnclose } from '../../../geometry/spans';
import type { Model, Point } from '../../../model/types';
import { sectionField } from '../../mechanics/section';
import { scaled } from '../../mechanics/symmetric3';
import type { MethodSolution, OptionValues } from '../../method';
import { pacer } from '../../pacer';
import { ontoPlate } from '../../post/probes';
import { toPoints } from '../../probes';
import type { SolveOptions } from '../../solution';
import { bendingResultants, boundaryEdges, requireHeld } from '../common/edge-operators';
import { pointwiseState, summarise, unratedSolution } from '../common/pointwise';
import { termPowers } from '../common/polynomial';
import { balanceWarnings, steadinessWarnings } from './checks';
import { collocate, stationsOf } from './collocation';
import { gridNodes, scatteredNodes } from './nodes';
import { takesGrid } from './outline';
import { nodalPressures } from './pressure';

const ILL_CONDITIONED = 1e11;
const DERIVATIVE_ORDERS = termPowers(3).map(([i, j]) => i + j);

export async function solveByMovingLeastSquares(
  model: Model,
  options: OptionValues,
  { signal }: SolveOptions,
): Promise<MethodSolution> {
  validateOutline(model.outline, []);
  const { min, max } = loopBounds(model.outline);
  const size = Math.max(...minus(max, min));
  const frame: Frame = { centre: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2], size };
  const [edges] = boundaryEdges(model, frame);
  requireHeld(edges);

  const onGrid = options.nodes === undefined ? takesGrid(model) : options.nodes === 'grid';
  const { points, order = onGrid ? 5 : 6, support = order + 2 } = options as Record<string, number>;
  const given = Array.isArray(options.nodes) ? options.nodes : undefined;
  const nodes = onGrid
    ? gridNodes(edges, points)
    : scatteredNodes(model, edges, frame, times(minus(max, min), 1 / size), points, given);
  const { D } = sectionField(model.section).at(...frame.centre);
  const inModel = (at: Point): Point => fromUnit(frame, at);
  const loads = nodalPressures(model, nodes.inner.map(inModel), size).map((q) => (q * size ** 4) / D[0]);
  const stations = stationsOf(edges, nodes, scaled(1 / D[0], D), loads);
  const pause = pacer(signal);
  const { deflection, condition } = await collocate(stations, order, support * nodes.spacing, pause);

  const spans = edges.flatMap(({ curve }) => curveSpans(curve));
  const locate = (at: Point): Point =>
    toUnit(frame, spansEnclose(spans, toUnit(frame, at)) ? at : ontoPlate(model, at));
  const partials = (at: Point, derivatives: number): number[] =>
    deflection(locate(at), derivatives).map((value, k) => value / size ** DERIVATIVE_ORDERS[k]);
  const state = pointwiseState(model, {
    deflection: (x, y) => partials([x, y], 0)[0],
    resultants: (x, y) => bendingResultants(D, partials([x, y], 3)),
  });
  const places = stations.map(({ at }) => at);
  const other = order === 6 || order === 7 ? order - 1 : order + 1;
  const radius = (support + other - order) * nodes.spacing;
  const warnings = [
    ...(condition > ILL_CONDITIONED
      ? ['The equations are ill-conditioned, so digits are lost. Lower the support.']
      : []),
    ...balanceWarnings(model, D, (at) => partials(at, 2)),
    ...(await steadinessWarnings(places, deflection, other, () => collocate(stations, other, radius, pause))),
  ];
  return unratedSolution(model, { unknowns: stations.length, ...summarise(model, state), warnings }, [state], () => ({
    strokes: new Float64Array(),
    nodes: toPoints(places.map(inModel)),
  }));
}
