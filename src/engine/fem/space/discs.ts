/**
 * In Mindlin theory a point support acts on the mean deflection of a disc. That mean takes the place of one bubble
 * function as an unknown, so a rigid support holds it exactly, with no penalty.
 */

import type { PointAction, Problem } from '../../problem/problem';
import { integrateOver, total } from '../element/integrals';
import type { ElementView } from '../element/view';
import type { FineMesh } from '../mesh/fine-mesh';
import { firstBubble } from '../reference/shape-functions';
import type { FunctionTable } from './functions';

/** The share of a point action that each function of w takes, for each element under its disc. */
export type DiscShares = Map<number, Float64Array>;

export interface DiscSupport {
  node: number;
  shares: DiscShares;
  /** The element whose first bubble gives way to the mean. */
  pivot: number;
  /** The unknown of the mean, or −1 where it is held. */
  mean: number;
}

/** By marked area. */
export function shareDiscs(problem: Problem, mesh: FineMesh, views: ElementView[]): Map<number, DiscShares> {
  const discs = new Map(
    problem.points.filter(({ disc }) => disc >= 0).map(({ disc }): [number, DiscShares] => [disc, new Map()]),
  );
  if (discs.size === 0) return discs;
  mesh.elements.forEach(({ triangle }, element) => {
    for (const area of mesh.plan.topology.triangles[triangle].areas)
      discs.get(area)?.set(
        element,
        integrateOver(views[element], () => 1),
      );
  });
  for (const shares of discs.values()) {
    const area = [...shares.values()].reduce((sum, integrals) => sum + total(integrals), 0);
    for (const [element, integrals] of shares)
      shares.set(
        element,
        integrals.map((integral) => integral / area),
      );
  }
  return discs;
}

/** Reserves a bubble that no other support's disc covers. Null if there is none, as under the head of a column. */
export function reserveDisc(
  action: PointAction,
  others: DiscShares[],
  shares: DiscShares,
  table: FunctionTable,
  rigid: boolean,
  inHead: (element: number) => boolean,
): DiscSupport | null {
  const area = (element: number): number => total(shares.get(element) as Float64Array);
  const own = [...shares.keys()].filter((element) => !inHead(element) && !others.some((other) => other.has(element)));
  if (own.length === 0) return null;
  const pivot = own.reduce((best, element) => (area(element) > area(best) ? element : best));
  table.hold([table.interior(pivot)[0]]);
  return { node: action.node, shares, pivot, mean: rigid ? -1 : table.addUnknown() };
}

export function tieDisc({ shares, pivot, mean }: DiscSupport, mesh: FineMesh, table: FunctionTable): void {
  const own = (shares.get(pivot) as Float64Array)[firstBubble(mesh.elements[pivot].degree)];
  const weights = new Map<number, number>(mean < 0 ? [] : [[mean, 1 / own]]);
  for (const [element, values] of shares) {
    const functions = table.ofElement(element);
    values.forEach((share, f) => {
      for (const { index, weight } of functions[f] < 0 ? [] : table.terms(functions[f])) {
        weights.set(index, (weights.get(index) ?? 0) - (weight * share) / own);
      }
    });
  }
  table.tie(
    table.interior(pivot)[0],
    [...weights].map(([index, weight]) => ({ index, weight })),
  );
}
