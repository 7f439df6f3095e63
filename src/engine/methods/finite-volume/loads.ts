/** The force and the two moments that each load puts on each control volume. */
import { cross, distance, minus } from '../../../geometry/plane';
import { compileField } from '../../../model/expression';
import type { Load, Point } from '../../../model/types';
import { collapsedGauss, gaussLegendre } from '../../../numerics/quadrature';
import { STANDARD_GRAVITY } from '../../physics/loads';
import type { Mesh, MeshElement } from '../elements/mesh-types';
import { between, rightNormal } from './balance';

type Field = (x: number, y: number) => number;

class VolumeForces {
  readonly vector: Float64Array;

  constructor(private readonly mesh: Mesh) {
    this.vector = new Float64Array(3 * mesh.nodes.length);
  }

  add(node: number, force: number, at: Point = this.mesh.nodes[node]): void {
    const [dx, dy] = minus(at, this.mesh.nodes[node]);
    this.vector[3 * node] += force;
    this.vector[3 * node + 1] += force * dx;
    this.vector[3 * node + 2] += force * dy;
  }

  addPressure(elements: MeshElement[], pressure: Field): void {
    const { xi, eta, weights } = collapsedGauss(3);
    for (const { nodes, corners, centre } of elements) {
      corners.forEach((corner, k) => {
        for (const step of [1, corners.length - 1]) {
          const middle = between(corner, corners[(k + step) % corners.length], 0.5);
          const [a, b] = [minus(middle, corner), minus(centre, corner)];
          for (let g = 0; g < weights.length; g++) {
            const at: Point = [corner[0] + xi[g] * a[0] + eta[g] * b[0], corner[1] + xi[g] * a[1] + eta[g] * b[1]];
            this.add(nodes[k], weights[g] * Math.abs(cross(a, b)) * pressure(at[0], at[1]), at);
          }
        }
      });
    }
  }

  /** Along the sides that carry the load with this index. */
  addLine(index: number, force: Field, moment: Field): void {
    const { points, weights } = gaussLegendre(3);
    const { nodes, sides } = this.mesh;
    for (const { from, to, line } of sides) {
      if (!line?.condition.loads.includes(index)) continue;
      const [half, [nx, ny]] = [distance(nodes[from], nodes[to]) / 2, rightNormal(nodes[from], nodes[to])];
      [from, to].forEach((node, end) => {
        points.forEach((t, g) => {
          const [at, length] = [between(nodes[from], nodes[to], (end + t) / 2), weights[g] * half];
          this.add(node, length * force(...at), at);
          this.vector[3 * node + 1] -= length * moment(...at) * nx;
          this.vector[3 * node + 2] -= length * moment(...at) * ny;
        });
      });
    }
  }
}

export function volumeForces(mesh: Mesh, load: Load, index: number): Float64Array {
  const { elements, points, problem } = mesh;
  const forces = new VolumeForces(mesh);
  const field = (value: number | string | undefined, name: string): Field =>
    compileField(value ?? 0, `loads.${index}.${name}`);
  const isOwn = (mark: { list: string; index: number }): boolean => mark.list === 'loads' && mark.index === index;
  if (load.type === 'point') for (const { node } of points.filter(isOwn)) forces.add(node, load.value);
  else if (load.type === 'line') forces.addLine(index, field(load.value, 'value'), () => 0);
  else if (load.type === 'edge') forces.addLine(index, field(load.force, 'force'), field(load.moment, 'moment'));
  else if (load.type === 'pressure') {
    const covered = elements.filter(({ areas }) => !load.over || areas.some((area) => isOwn(problem.areas[area])));
    forces.addPressure(covered, field(load.value, 'value'));
  } else {
    const gravity = load.gravity ?? STANDARD_GRAVITY;
    const { mass } = problem.sections.at(...elements[0].centre);
    forces.addPressure(elements, () => gravity * mass);
    for (const { list, index: k, node } of points)
      if (list === 'masses') forces.add(node, gravity * (problem.model.masses?.[k].mass ?? 0));
  }
  return forces.vector;
}
