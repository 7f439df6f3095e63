/** The loads that act on the frame: along edges and marked lines, and forces on nodes and sides. */
import { fromUnit } from '../../../geometry/loops';
import type { Assembly } from '../elements/assembly';
import type { Setting } from './build';
import { sideFrame } from './frame';
import { alongSide, sitesOfSide } from './supports';

/** Adds them to `forces` and gives their total, in unit coordinates. */
export function addFrameLoads(setting: Setting, assembly: Assembly, forces: Float64Array): number {
  const { layout, problem, order, factors, gravity } = setting;
  const { frame } = problem.domain;
  const { size } = frame;
  let total = 0;
  layout.sides.forEach(({ segment }, side) => {
    for (const { index, bending } of problem.segments[segment ?? -1]?.loads ?? []) {
      if (!bending) continue;
      const sites = sitesOfSide(layout, side);
      for (const { at, w, across, length } of alongSide(layout, side, order)) {
        const [x, y] = fromUnit(frame, at);
        const share = factors[index] * length * bending.force.at(x, y) * size ** 3;
        assembly.scatter(sites, w, forces, share);
        assembly.scatter(sites, across, forces, -factors[index] * length * bending.moment.at(x, y) * size ** 2);
        total += share;
      }
    }
  });
  for (const { term, node } of problem.points) {
    const force = (term.force ? factors[term.index] * term.force : gravity * (term.mass ?? 0)) * size ** 2;
    forces[assembly.start[layout.domainNodes[node]]] += force;
    total += force;
  }
  for (const placed of layout.placed) {
    if ('exact' in placed) continue;
    const force = factors[placed.index] * placed.force;
    const { w } = sideFrame(layout.sides[placed.side].curve, order)(placed.t);
    assembly.scatter(sitesOfSide(layout, placed.side), w, forces, force);
    total += force;
  }
  return total;
}
