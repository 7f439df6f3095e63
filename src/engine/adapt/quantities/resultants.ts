/** The errors of the moments and shears at the probes of one pass, and what would reduce them. */
import { clamp } from 'es-toolkit';
import { distance } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { keptWith } from '../../../numerics/memoise';
import { largestMagnitude } from '../../../numerics/vectors';
import type { HpFields } from '../../fem/fields/hp-fields';
import type { Element } from '../../fem/mesh/fine-mesh';
import { determinant } from '../../fem/mesh/shape';
import { SMOOTH } from '../../mechanics/corner-exponents';
import { fromModel } from '../../problem/problem';
import type { ProbeResult } from '../../result';
import type { PlateFields, Points } from '../../solution';
import type { CellError, Indicators } from '../errors/indicators';
import { demandFor, localErrors, narrowness } from '../errors/local-errors';
import { findScales, NAMES } from '../errors/scales';
import type { Measure } from '../estimate';
import type { Demand } from '../plan/refine';
import { MOMENTS, type Quantity, SHEARS } from '../quantity';

/** The share of a neighbour's error that reaches a probe, which falls quickly with the distance in its own sizes. */
function shareOf({ origin, jacobian }: Element, [x, y]: Point): number {
  const size = Math.sqrt(Math.abs(determinant(jacobian)));
  const gap = Math.hypot(
    origin[0] + (jacobian[0] + jacobian[1]) / 3 - x,
    origin[1] + (jacobian[2] + jacobian[3]) / 3 - y,
  );
  return 0.6 * (size / (size + gap)) ** 3;
}

/** What the error of the whole mesh adds at a probe, against the share of the energy that it misses. */
const POLLUTION = 1;

const [ELEMENTS_AT_PROBE, WIDEST_MARGIN] = [25, 4];

/** What one element adds to the relative error at a probe. */
interface Influence {
  cell: CellError;
  /** Whether the probe lies in the element. */
  holds: boolean;
  error: number;
}

export interface ProbeMeasure extends Measure<ProbeResult[]> {
  /** The relative difference of any two readings of the probes. */
  between(now: ProbeResult[], before: ProbeResult[]): number;
}

/** For each probe, the elements near it and the share of their error that it gets. */
const surroundings = keptWith((fields: HpFields, points: Points): { element: number; share: number }[][] => {
  const { elements } = fields.mesh;
  const { start, hits } = fields.locate(points);
  return Array.from({ length: points.length / 2 }, (_, i) => {
    const at = fromModel(fields.problem, [points[2 * i], points[2 * i + 1]]);
    const holding = hits.slice(start[i], start[i + 1]).map(({ element }) => element);
    const corners = holding.flatMap((held) => elements[held].nodes.map(({ id }) => id));
    const triangles = holding.map((held) => elements[held].triangle);
    const near = [];
    for (let element = 0; element < elements.length; element++) {
      const { nodes, triangle } = elements[element];
      // Those that touch it and, deep in a graded corner, the larger ones that it was cut from.
      if (triangles.includes(triangle) || nodes.some(({ id }) => corners.includes(id)))
        near.push({ element, share: holding.includes(element) ? 1 : shareOf(elements[element], at) });
    }
    return near;
  });
});

function demandsOf(influences: Influence[], kind: 'moment' | 'shear', target: number): Demand[] {
  return influences.flatMap(({ cell, holds, error }) => [
    // The change at a probe tells its error only if its own element changes.
    ...(holds ? [{ cell, degrees: 1, layers: (cell.exponent ?? SMOOTH) < SMOOTH ? 1 : 0 }] : []),
    ...(error > target ? [demandFor(cell, kind, error / target)] : []),
  ]);
}

/** A kind that no probe reports has no measure. Membrane forces count with the moments. */
export function measureResultants(
  fields: HpFields,
  plate: PlateFields,
  { cellOf, total }: Indicators,
  solution: number,
  points: Points,
  probes: ProbeResult[],
  deflection: number,
): ProbeMeasure[] {
  if (probes.length === 0) return [];
  const scales = findScales(fields, solution, probes, deflection);
  const [moments, shears]: Influence[][] = [[], []];
  surroundings(fields, points).forEach((near, i) => {
    const { at, Mx, Qx } = probes[i];
    const known = (kind: 'moments' | 'shears'): boolean =>
      plate.singularPoints.some((point) => point[kind] === 'zero' && distance(point.at, at) <= point.radius);
    const [hasMoments, hasShears] = [Mx !== null && !known('moments'), Qx !== null && !known('shears')];
    for (const { element, share } of near) {
      const [cell, holds] = [cellOf[element], share === 1];
      const { moment, force, shear } = localErrors(fields, cell, element, solution);
      if (hasMoments)
        moments.push({ cell, holds, error: share * Math.max(moment / scales.moment, force / scales.force) });
      if (hasShears) shears.push({ cell, holds, error: (share * shear * narrowness(fields, element)) / scales.shear });
    }
  });
  // Where the probes' cells are few among many, aiming lower costs little and may save a pass.
  const margin = clamp(cellOf.length / (ELEMENTS_AT_PROBE * probes.length), 1, WIDEST_MARGIN);
  const measure = (
    quantity: Quantity,
    influences: Influence[],
    ...kinds: ['moment', 'force'] | ['shear']
  ): ProbeMeasure[] => {
    if (influences.length === 0) return [];
    const predicted = influences.reduce((most, { error }) => Math.max(most, error), POLLUTION * total);
    const between: ProbeMeasure['between'] = (now, before) =>
      largestMagnitude(
        kinds.flatMap((kind) =>
          now.flatMap((probe, i) =>
            NAMES[kind].map((name) => ((probe[name] ?? 0) - (before[i][name] ?? 0)) / scales[kind]),
          ),
        ),
      );
    const demands = (reduction: number): Demand[] => demandsOf(influences, kinds[0], predicted / (margin * reduction));
    return [{ quantity, found: probes, predicted, between, changeFrom: (before) => between(probes, before), demands }];
  };
  return [...measure(MOMENTS, moments, 'moment', 'force'), ...measure(SHEARS, shears, 'shear')];
}
