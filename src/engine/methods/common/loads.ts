/** The load terms as the papers read them. Each method integrates them in its own way. */
import type { Model } from '../../../model/types';
import { forceAt, pressureAt } from '../../problem/terms/forces';
import { loadTerms } from '../../problem/terms/table';
import type { Term } from '../../problem/terms/term';
import type { Mesh, MeshSide } from '../elements/mesh-types';

/** Of all the loads, on a plate of this mass per area. */
export function pressureField(model: Model, mass = 0): (x: number, y: number) => number {
  const loads = loadTerms(model);
  return (x, y) => pressureAt(loads, [x, y], mass);
}

export interface LoadIntegrals {
  /** The pressure is per area in plan. `stretch` is the area of a curved surface over that. */
  overElement(element: number, pressure: (x: number, y: number, stretch?: number) => number): void;
  alongSide(side: Required<MeshSide>, index: number, load: Required<Term>['bending']): void;
  atNode(node: number, force: number): void;
}

export function integrateLoad({ problem, elements, sides, points }: Mesh, load: Term, integrals: LoadIntegrals): void {
  const { pressure, acceleration, bending } = load;
  elements.forEach(({ areas, zone }, e) => {
    if (pressure && problem.covers(load, areas)) integrals.overElement(e, pressure.at);
    if (acceleration)
      integrals.overElement(e, (x, y, stretch = 1) => acceleration * stretch * zone.section.at(x, y).mass);
  });
  sides.forEach(({ line, ...side }, index) => {
    if (bending && line?.condition.loads.includes(load)) integrals.alongSide({ ...side, line }, index, bending);
  });
  for (const { term, node } of points) integrals.atNode(node, forceAt(load, term));
}
