/** The triangles of a plate, joined. The sites are each node's w, then each node's u and v, then each seam's slope. */

import { collapsedGauss } from '../../../numerics/quadrature';
import { dot } from '../../../numerics/vectors';
import { ZERO } from '../../mechanics/symmetric3';
import type { Term } from '../../problem/terms/term';
import { Assembly, type Hold, type Solved } from '../elements/assembly';
import type { SectorMesh } from './sectors';
import { type Across, energy, linearise, lumpedTriangle, ORDER, type Stiffnesses, type Triangle } from './triangle';

export class LumpedPlate {
  readonly assembly: Assembly;
  readonly section: Stiffnesses;
  readonly triangles: Triangle[] = [];
  private readonly sites: number[][] = [];
  private readonly indices: number[][];

  /** Without `stretches` the plate only bends, and u and v are held. */
  constructor(
    private readonly mesh: SectorMesh,
    stretches: boolean,
  ) {
    const { nodes, elements, sides, seams, problem } = mesh;
    const { A, D } = problem.sections.at(...nodes[0]);
    this.section = { A: stretches ? A : ZERO, D };
    const slopeSites = new Map([...seams.keys()].map((side, k) => [side, 2 * nodes.length + k]));
    const holds: Hold[] = [];
    const holdInPlane = (node: number): void => {
      for (const weights of [[1], [0, 1]]) holds.push({ site: nodes.length + node, weights });
    };
    if (!stretches) for (const node of nodes.keys()) holdInPlane(node);
    for (const [side, site] of slopeSites) {
      const condition = seams.get(side);
      if (!condition) continue;
      holds.push({ site: sides[side].from, weights: [1] });
      holdInPlane(sides[side].from);
      if (condition.rotation === Infinity) holds.push({ site, weights: [1] });
    }
    this.assembly = new Assembly([...nodes.map(() => 1), ...nodes.map(() => 2), ...Array(seams.size).fill(1)], holds);

    elements.forEach((element, e) => {
      const beyond = element.sides.map((side): [site: number, across: Across] => {
        const [first, second] = sides[side].elements;
        const seam = slopeSites.get(side);
        if (seam !== undefined) return [seam, first === e ? 1 : -1];
        const neighbour = elements[first === e ? second : first];
        const far = neighbour.nodes[(neighbour.sides.indexOf(side) + 2) % 3];
        return [far, nodes[far]];
      });
      const across = beyond.map(([, own]) => own);
      this.triangles.push(lumpedTriangle(element.corners, across));
      this.sites.push([
        ...element.nodes,
        ...beyond.map(([site]) => site),
        ...element.nodes.map((node) => nodes.length + node),
      ]);
    });
    this.indices = this.sites.map((sites) => this.assembly.indices(sites));
  }

  unknownsOf(element: number, displacement: Float64Array, values = new Float64Array(ORDER)): Float64Array {
    const indices = this.indices[element];
    for (let k = 0; k < ORDER; k++) values[k] = displacement[indices[k]];
    return values;
  }

  /** Each corner takes a third of its triangle's load. */
  forces({ pressure: given }: Term): Float64Array {
    const pressure = given?.at ?? ((): number => 0);
    const { xi, eta, weights } = collapsedGauss(3);
    const forces = new Float64Array(this.assembly.length);
    this.mesh.elements.forEach(({ nodes, corners: [a, b, c] }, e) => {
      const place = (g: number, k: number): number => a[k] + xi[g] * (b[k] - a[k]) + eta[g] * (c[k] - a[k]);
      const mean = 2 * weights.reduce((sum, weight, g) => sum + weight * pressure(place(g, 0), place(g, 1)), 0);
      for (const node of nodes) forces[node] += (mean * this.triangles[e].area) / 3;
    });
    return forces;
  }

  potential(displacement: Float64Array, load: Float64Array): number {
    const values = new Float64Array(ORDER);
    return this.triangles.reduce(
      (sum, triangle, e) => sum + energy(triangle, this.section, this.unknownsOf(e, displacement, values)),
      -dot(displacement, load),
    );
  }

  /** Newton's correction to a displacement under each load, with the residual that it removes. */
  correct(
    displacement: Float64Array,
    loads: Float64Array[],
    initialStress = true,
  ): (Solved & { residual: Float64Array })[] {
    const values = new Float64Array(ORDER);
    const resisted = new Float64Array(displacement.length);
    const blocks = this.triangles.map((triangle, e) => {
      const { forces, stiffness } = linearise(
        triangle,
        this.section,
        this.unknownsOf(e, displacement, values),
        initialStress,
      );
      for (let k = 0; k < ORDER; k++) resisted[this.indices[e][k]] += forces[k];
      return { sites: this.sites[e], stiffness };
    });
    const residuals = loads.map((load) => load.map((force, k) => force - resisted[k]));
    return this.assembly.solve(blocks, residuals).map((solved, k) => ({ ...solved, residual: residuals[k] }));
  }
}
