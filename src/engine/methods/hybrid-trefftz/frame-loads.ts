/** The loads that act on the frame: along edges and marked lines, and forces on nodes and sides. */
import { fromUnit } from '../../../geometry/loops';
import { compileField } from '../../../model/expression';
import type { Assembly } from '../elements/assembly';
import type { Setting } from './build';
import { sideFrame } from './frame';
import { alongSide, sitesOfSide } from './supports';

/** Adds them to `forces` and gives their total, in unit coordinates. */
export function addFrameLoads(setting: Setting, assembly: Assembly, forces: Float64Array): number {
  const { layout, problem, order, factors, gravity, model } = setting;
  const { frame } = problem.domain;
  const { size } = frame;
  const loads = model.loads ?? [];
  let total = 0;
  layout.sides.forEach(({ segment }, side) => {
    for (const index of problem.segments[segment ?? -1]?.loads ?? []) {
      const load = loads[index];
      const given = load.type === 'line' ? { value: load.value } : load.type === 'edge' ? load : {};
      const [value, force, moment] = (['value', 'force', 'moment'] as const).map((name) =>
        compileField((given as Record<string, number | string | undefined>)[name] ?? 0, `loads.${index}.${name}`),
      );
      const sites = sitesOfSide(layout, side);
      for (const { at, w, across, length } of alongSide(layout, side, order)) {
        const [x, y] = fromUnit(frame, at);
        const share = factors[index] * length * (value(x, y) + force(x, y)) * size ** 3;
        assembly.scatter(sites, w, forces, share);
        assembly.scatter(sites, across, forces, -factors[index] * length * moment(x, y) * size ** 2);
        total += share;
      }
    }
  });
  for (const { list, index, node } of problem.points) {
    const load = loads[index];
    const weight = list === 'masses' ? gravity * (model.masses?.[index].mass ?? 0) : 0;
    const force = (list === 'loads' && load.type === 'point' ? factors[index] * load.value : weight) * size ** 2;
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
