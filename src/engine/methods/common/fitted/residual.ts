/** How well a deflection meets the edge conditions, measured all along the edges and not only where it was fitted. */

import { describePoint, formatPercent } from '../../../../model/format';
import type { Point } from '../../../../model/types';
import { dot } from '../../../../numerics/vectors';
import { bendingResultants, type EdgePoint, edgeOperators, vanishing } from '../edge-operators';
import { joints, type UnitPlate } from './plate';

export type EdgeValue = 'w' | 'slope' | 'moment' | 'shear';

/** The partial derivatives of w up to the third, in unit coordinates. */
export type Partials = (x: number, y: number) => Float64Array;

/** What a quantity should be at a point of an edge, in unit coordinates. */
export type Target = (edge: number, quantity: EdgeValue, point: EdgePoint) => number;

export interface Miss {
  share: number;
  quantity: EdgeValue | 'corner';
  at: Point;
}

const NAMES = {
  w: 'deflection',
  slope: 'slope',
  moment: 'moment',
  shear: 'shear',
  corner: 'twisting moment',
};

/** Past these shares, deflections may be a few per cent off. Moments and shears stray first, and mostly at corners. */
const LARGE = { w: 0.005, slope: 0.02, moment: 0.04, shear: 0.04, corner: 0.01 };
/** Points on the whole outline, and the fewest on one edge. */
const SAMPLES = 600;
const EDGE_SAMPLES = 8;

function largestValues({ covering, D }: UnitPlate, partials: Partials): Record<EdgeValue, number> {
  const largest = { w: 0, slope: 0, moment: 0, shear: 0 };
  for (const at of covering) {
    const values = partials(...at);
    const { Mx, My, Mxy, Qx, Qy } = bendingResultants(D, values);
    largest.w = Math.max(largest.w, Math.abs(values[0]));
    largest.slope = Math.max(largest.slope, Math.hypot(values[1], values[2]));
    largest.moment = Math.max(largest.moment, Math.abs(Mx + My) / 2 + Math.hypot((Mx - My) / 2, Mxy));
    largest.shear = Math.max(largest.shear, Math.hypot(Qx, Qy));
  }
  // Under given edge values a plate may move without bending, or bend without shear.
  largest.slope = Math.max(largest.slope, 1e-6 * largest.w);
  largest.moment = Math.max(largest.moment, 1e-3 * largest.slope);
  largest.shear = Math.max(largest.shear, 1e-3 * largest.moment);
  return largest;
}

/** The largest miss of each kind, against the largest value of its kind on the plate. */
export function largestMisses(plate: UnitPlate, partials: Partials, target?: Target): Miss[] {
  const largest = largestValues(plate, partials);
  const worst = new Map<Miss['quantity'], Miss>();
  const consider = (miss: number, scale: number, quantity: Miss['quantity'], at: Point): void => {
    const share = miss === 0 ? 0 : Math.abs(miss) / Math.max(scale, Math.abs(miss));
    if (!(share <= (worst.get(quantity)?.share ?? -1))) worst.set(quantity, { share, quantity, at });
  };
  const steps = Math.max(EDGE_SAMPLES, Math.ceil(SAMPLES / plate.edges.length));
  plate.edges.forEach(({ sample, condition }, edge) => {
    for (let k = 0; k <= steps; k++) {
      const point = sample(k / steps);
      const [operators, values] = [edgeOperators(plate.D, point.normal, point.curvature), partials(...point.at)];
      for (const quantity of vanishing(condition)) {
        const miss = dot(operators[quantity], values) - (target?.(edge, quantity, point) ?? 0);
        consider(miss, largest[quantity], quantity, point.at);
      }
    }
  });
  for (const { at, force } of joints(plate))
    if (force) consider(dot(force, partials(...at)) / 2, largest.moment, 'corner', at);
  return [...worst.values()];
}

export function missWarnings({ toModel }: UnitPlate, misses: Miss[], cure: string): string[] {
  const large = misses.filter(({ share, quantity }) => share > LARGE[quantity]);
  if (large.length === 0) return [];
  const { share, quantity, at } = large.reduce((a, b) => (b.share > a.share ? b : a));
  return [
    `The edge conditions are met poorly: at ${describePoint(toModel(at))} the ${NAMES[quantity]} is off by ${formatPercent(share)} of its largest value. ${cure}, and compare with "auto".`,
  ];
}
