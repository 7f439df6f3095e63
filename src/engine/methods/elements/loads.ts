/** The transverse loads on a mesh of bending elements. */
import { distance } from '../../../geometry/plane';
import { compileField } from '../../../model/expression';
import type { Load } from '../../../model/types';
import { gaussLegendre } from '../../../numerics/quadrature';
import { STANDARD_GRAVITY } from '../../physics/loads';
import type { Assembly } from './assembly';
import type { BendingElement } from './bending-element';
import type { Mesh, MeshElement } from './mesh-types';
import { areaPoints, sideOf } from './quadrilateral';

export interface Loading {
  forces: Float64Array;
  /** The mean over each element. */
  pressures: Float64Array;
}

function meanOver({ corners }: MeshElement, field: (x: number, y: number) => number): number {
  let [sum, area] = [0, 0];
  for (const { at, weight } of areaPoints(corners, 2)) {
    sum += weight * field(at[0], at[1]);
    area += weight;
  }
  return sum / area;
}

/** Of the model's loads, each times its factor. */
export function meshLoading(
  mesh: Mesh,
  elements: BendingElement[],
  assembly: Assembly,
  factorOf: (load: Load) => number,
): Loading {
  const { model, areas } = mesh.problem;
  const forces = new Float64Array(assembly.length);
  const pressures = new Float64Array(elements.length);
  const { points, weights } = gaussLegendre(3);
  model.loads?.forEach((load, index) => {
    const factor = factorOf(load);
    if (factor === 0) return;
    const isThisLoad = (source: { list: string; index: number }): boolean =>
      source.list === 'loads' && source.index === index;
    if (load.type === 'pressure') {
      const [field, patch] = [compileField(load.value, `loads.${index}.value`), areas.findIndex(isThisLoad)];
      mesh.elements.forEach((element, e) => {
        if (patch < 0 || element.areas.includes(patch)) pressures[e] += factor * meanOver(element, field);
      });
    } else if (load.type === 'self-weight') {
      const gravity = factor * (load.gravity ?? STANDARD_GRAVITY);
      mesh.elements.forEach((element, e) => {
        pressures[e] += gravity * meanOver(element, (x, y) => element.zone.section.at(x, y).mass);
      });
      for (const { list, index: mass, node } of mesh.points)
        if (list === 'masses') forces[assembly.start[node]] += gravity * (model.masses?.[mass].mass ?? 0);
    } else if (load.type === 'point') {
      for (const { node } of mesh.points.filter(isThisLoad)) forces[assembly.start[node]] += factor * load.value;
    } else {
      const force =
        load.type === 'line'
          ? compileField(load.value, `loads.${index}.value`)
          : compileField(load.force ?? 0, `loads.${index}.force`);
      const moment = compileField(load.type === 'edge' ? (load.moment ?? 0) : 0, `loads.${index}.moment`);
      mesh.sides.forEach(({ from, to, line, elements: beside }, side) => {
        if (!line?.condition.loads.includes(index)) return;
        const share = (factor * distance(mesh.nodes[from], mesh.nodes[to])) / beside.length;
        for (const e of beside) {
          const { nodes, sides, corners } = mesh.elements[e];
          const k = sides.indexOf(side);
          points.forEach((s, g) => {
            const [{ w, rotation }, at] = [elements[e].trace(k, s), sideOf(corners, k).at(s)];
            assembly.scatter(nodes, w, forces, share * weights[g] * force(...at));
            assembly.scatter(nodes, rotation, forces, -share * weights[g] * moment(...at));
          });
        }
      });
    }
  });
  mesh.elements.forEach(({ nodes }, e) => {
    assembly.scatter(nodes, elements[e].pressureLoad, forces, pressures[e]);
  });
  return { forces, pressures };
}
