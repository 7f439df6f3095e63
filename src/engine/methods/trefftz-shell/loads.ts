/** Nodal forces. Loads act along z and are per unit of the plan, but self-weight is per unit of the surface. */
import { compileField } from '../../../model/expression';
import type { Load } from '../../../model/types';
import type { Mesh, MeshElement } from '../elements/mesh-types';
import { blend3, cross3, FACE_POINTS, LINE_POINTS } from './space';
import { PER_NODE, type ShellNode } from './strains';
import { W } from './supports';
import { lineAxes } from './surface';

const STANDARD_GRAVITY = 9.80665;

/** `stretch` is the surface's area over the plan's. */
type Intensity = (x: number, y: number, element: MeshElement, stretch: number) => number;

function addOverElements(elements: MeshElement[], lifted: ShellNode[], of: Intensity, forces: Float64Array): void {
  for (const element of elements) {
    const corners = element.nodes.map((node) => lifted[node].at);
    for (const { weight, values, byXi, byEta } of FACE_POINTS) {
      const [x, y] = blend3(values, corners);
      const normal = cross3(blend3(byXi, corners), blend3(byEta, corners));
      const force = weight * normal[2] * of(x, y, element, Math.hypot(...normal) / normal[2]);
      for (let k = 0; k < 4; k++) forces[PER_NODE * element.nodes[k] + W] += values[k] * force;
    }
  }
}

function addAlongSides(mesh: Mesh, lifted: ShellNode[], load: Load, index: number, forces: Float64Array): void {
  if (load.type !== 'line' && load.type !== 'edge') return;
  const path = `loads.${index}`;
  const force =
    load.type === 'line' ? compileField(load.value, `${path}.value`) : compileField(load.force ?? 0, `${path}.force`);
  const moment = compileField((load.type === 'edge' && load.moment) || 0, `${path}.moment`);
  for (const { from, to, line } of mesh.sides) {
    if (!line?.condition.loads.includes(index)) continue;
    [from, to].forEach((node, end) => {
      const { across } = lineAxes(lifted[node], line.curve, end);
      for (const { at, weight } of LINE_POINTS) {
        const t = (1 + at) / 2;
        const share = (weight / 2) * Math.hypot(...line.curve.velocity(t)) * (end ? t : 1 - t);
        const [x, y] = line.curve.point(t);
        forces[PER_NODE * node + W] += share * force(x, y);
        for (let k = 0; k < PER_NODE; k++) forces[PER_NODE * node + k] += share * moment(x, y) * across[k];
      }
    });
  }
}

/** Of the model's load at `index`. */
export function nodalForces(mesh: Mesh, lifted: ShellNode[], load: Load, index: number): Float64Array {
  const { model, areas } = mesh.problem;
  const forces = new Float64Array(PER_NODE * lifted.length);
  if (load.type === 'pressure') {
    const patch = areas.findIndex((area) => area.list === 'loads' && area.index === index);
    const loaded = mesh.elements.filter((element) => !load.over || element.areas.includes(patch));
    addOverElements(loaded, lifted, compileField(load.value, `loads.${index}.value`), forces);
  } else if (load.type === 'self-weight') {
    const { gravity = STANDARD_GRAVITY } = load;
    const weight: Intensity = (x, y, { zone }, stretch) => gravity * stretch * zone.section.at(x, y).mass;
    addOverElements(mesh.elements, lifted, weight, forces);
    for (const { list, index: own, node } of mesh.points)
      if (list === 'masses') forces[PER_NODE * node + W] += gravity * (model.masses?.[own].mass ?? 0);
  } else if (load.type === 'point') {
    for (const { list, index: own, node } of mesh.points)
      if (list === 'loads' && own === index) forces[PER_NODE * node + W] += load.value;
  } else {
    addAlongSides(mesh, lifted, load, index, forces);
  }
  return forces;
}
