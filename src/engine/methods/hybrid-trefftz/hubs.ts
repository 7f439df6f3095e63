/** From a feature of the model to the core and the rings of its element, in unit coordinates. */
import { toUnit } from '../../../geometry/loops';
import { constantValue } from '../../../model/expression';
import type { Model, Stiffness } from '../../../model/types';
import { edgeCondition } from '../../mechanics/edge-conditions';
import { plateSections } from '../../mechanics/plate-sections';
import type { SectionProperties } from '../../mechanics/section';
import type { Problem } from '../../problem/problem';
import type { Cell } from './cells';
import { type Landmark, NOT_RADIAL, refusal } from './features';
import type { Rigidity } from './polar';
import type { Core, Hub } from './rings';

export const rigidityOf = ({ D }: SectionProperties): Rigidity => ({ D: D[0], nu: D[1] / D[0] });

const stiffnessOf = (given: Stiffness = 0): number => (given === 'fixed' ? Infinity : given);

export function coreOf(
  { supports, holes }: Model,
  { column, hole, coreRadius }: Landmark,
  size: number,
): Core | undefined {
  const radius = coreRadius / size;
  const [support, loop] = [supports?.[column ?? -1], holes?.[hole ?? -1]];
  if (support?.type === 'column') {
    const translation = stiffnessOf(support.axial) * size ** 2;
    return { kind: 'column', radius, translation, rotation: stiffnessOf(support.bending) };
  }
  if (loop?.type !== 'circle') return undefined;
  const { translation, rotation } = edgeCondition(loop);
  return { kind: 'hole', radius, translation: translation * size ** 3, rotation: rotation * size };
}

export interface HubInput {
  model: Model;
  problem: Problem;
  /** On each of the model's loads. */
  factors: number[];
  gravity: number;
  rings: number;
}

export function hubOf({ model, problem, factors, gravity, rings }: HubInput, cell: Cell, feature: Landmark): Hub {
  const { centre, coreRadius, drops, forces, hole } = feature;
  const { frame } = problem.domain;
  const { size } = frame;
  const { at } = plateSections(model);
  // A drop may reach past the edge of a round plate that is one element.
  const edge = cell.whole && model.outline.type === 'circle' ? model.outline.radius : Infinity;
  const sectionAt = (radius: number): SectionProperties => {
    const around = [0, 1, 2, 3, 4, 5].map((angle) =>
      at(centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)),
    );
    if (around.some(({ D }) => Math.abs(D[0] / around[0].D[0] - 1) > 1e-4)) throw refusal(NOT_RADIAL);
    return around[0];
  };
  const steps: { from: number; section: SectionProperties }[] = [];
  let start = coreRadius;
  drops.forEach(({ radius }, k) => {
    const width = Math.min(radius, edge) - start;
    if (width <= 1e-9 * size) return;
    const count = drops.slice(k).some(({ varies }) => varies) ? rings : 1;
    for (let ring = 0; ring < count; ring++)
      steps.push({ from: start + (width * ring) / count, section: sectionAt(start + (width * (ring + 0.5)) / count) });
    start += width;
  });
  if (start < edge * (1 - 1e-8)) steps.push({ from: start, section: problem.zone(cell.areas).section.at(...centre) });

  const loop = model.holes?.[hole ?? -1];
  let [force, moment] = [0, 0];
  model.loads?.forEach((load, index) => {
    if (load.type === 'point' && forces.includes(index)) force += factors[index] * load.value * size ** 2;
    if (load.type !== 'edge' || loop?.type !== 'circle' || load.edge !== loop.id) return;
    force += factors[index] * Number(constantValue(load.force ?? 0)) * size ** 3;
    moment += factors[index] * Number(constantValue(load.moment ?? 0)) * size ** 2;
  });
  return {
    centre: toUnit(frame, centre),
    core: coreOf(model, feature, size),
    rings: steps.map(({ from, section }) => ({
      ...rigidityOf(section),
      from: from / size,
      pressure: section.mass * gravity * size ** 4,
    })),
    force,
    moment,
  };
}
