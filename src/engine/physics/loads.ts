/** The work of the loads on each element's own functions. */

import { sum, sumBy } from 'es-toolkit';
import { constantValue } from '../../model/expression';
import type { Load } from '../../model/types';
import type { Elements } from '../fem/assembly/system';
import { lumpAlongEdges } from '../fem/element/edge-integrals';
import { type EdgeSample, sampleEdge } from '../fem/element/edge-samples';
import { integrateOver, total } from '../fem/element/integrals';
import { integrateKinked } from '../fem/element/kinked-integrals';
import { scatter } from '../fem/element/layout';
import type { Site } from '../fem/element/view';
import type { FineEdge } from '../fem/mesh/fine-mesh';
import { type PointAction, type Problem, toModel } from '../problem/problem';
import type { Intensity, Term } from '../problem/terms/term';
import { spreadOverDisc } from './spread';
import { deflectionAtNode } from './springs';

/** What can put a kink or a sharp peak into an expression: these functions, a bracketed divisor, a negative power. */
const KINKED = /abs|min|max|sqrt|exp|log|tan|\/\s*\(|\^[\s(]*-/i;

const CANCELLED = 1e-10;

/** For each element, a force on each column of its layout but the extras. */
export class ElementForces {
  readonly forces: Float64Array[];

  constructor(private readonly elements: Elements) {
    const { start } = elements.pattern;
    const all = new Float64Array(start[start.length - 1]);
    this.forces = elements.views.map((_, e) => all.subarray(start[e], start[e + 1]));
  }

  add(element: number, column: number, scale: number, values: ArrayLike<number>): void {
    const forces = this.forces[element];
    for (let k = 0; k < values.length; k++) forces[column + k] += scale * values[k];
  }

  /** A pressure on one element, which `varies` if it depends on more than the section. */
  addPressure(element: number, pressure: (site: Site, index: number) => number, varies: boolean): void {
    const { views, space } = this.elements;
    integrateOver(views[element], pressure, varies, this.forces[element], space.layouts[element].w);
  }

  addPointForce({ node, disc }: PointAction, force: number): void {
    const { space } = this.elements;
    for (const [element, shares] of space.discs.get(disc) ?? [])
      this.add(element, space.layouts[element].w, force, shares);
    if (disc >= 0) return;
    const { element, column, weights } = deflectionAtNode(this.elements, node);
    this.add(element, column, force, weights);
  }

  addSpread(action: PointAction, fields: ('w' | 'u' | 'v')[]): void {
    for (const { element, along } of spreadOverDisc(this.elements, action))
      for (const field of fields) this.add(element, this.elements.space.layouts[element][field], 1, along(field));
  }

  /** Each bit of the plate's mass, the attached masses too, times a field. */
  addInertia(field: (x: number, y: number) => number, varies: boolean): void {
    const { problem, views } = this.elements;
    for (let e = 0; e < views.length; e++)
      this.addPressure(e, ({ section, x, y }) => section.mass * field(x, y), varies);
    for (const action of problem.points) {
      const { mass, point } = action.term;
      if (mass && point) this.addPointForce(action, mass * field(...point));
    }
  }

  private get byElement(): number[] {
    return this.forces.map((forces, e) => total(forces, this.elements.space.layouts[e].w));
  }

  /** A net force, or none if it is only the round-off of these forces, as that of a couple is. */
  unlessCancelled(net: number): number {
    return Math.abs(net) < CANCELLED * sumBy(this.byElement, Math.abs) ? 0 : net;
  }

  /** The sum of the transverse forces. */
  resultant(): number {
    return this.unlessCancelled(sum(this.byElement));
  }

  toVector(): Float64Array {
    const { size, layouts } = this.elements.space;
    const vector = new Float64Array(size);
    this.forces.forEach((forces, e) => {
      scatter(layouts[e], forces, vector);
    });
    return vector;
  }
}

/** Calls `visit` at each sample of the edges of the mesh that carry a term, with what two of its intensities put there. */
function visitLine(
  { problem, mesh }: Elements,
  term: Term,
  intensities: Intensity[],
  visit: (edge: FineEdge, sample: EdgeSample, first: number, second: number) => void,
): void {
  const lumps = intensities.map(({ field, path }) => lumpAlongEdges(problem, field, path));
  for (const edge of mesh.edges) {
    if (edge.segment < 0 || !problem.segments[edge.segment].loads.includes(term)) continue;
    const samples = sampleEdge(mesh, edge);
    const [first, second] = lumps.map((lump) => lump(samples));
    for (const [q, sample] of samples.entries()) visit(edge, sample, first[q], second[q]);
  }
}

function addPressure(
  { problem, mesh, space }: Elements,
  term: Term,
  { field, at }: Intensity,
  forces: ElementForces,
): void {
  const varies = constantValue(field) === null;
  const kinked = varies && KINKED.test(String(field));
  const centred = (x: number, y: number): number => at(...toModel(problem, [x, y]));
  mesh.elements.forEach((element, e) => {
    if (!problem.covers(term, mesh.plan.topology.triangles[element.triangle].areas)) return;
    if (kinked) forces.add(e, space.layouts[e].w, 1, integrateKinked(element, centred, 0.01 * problem.tolerance));
    else forces.addPressure(e, ({ x, y }) => at(x, y), varies);
  });
}

const pointOf = ({ points }: Problem, term: Term): PointAction =>
  points.find((own) => own.term === term) as PointAction;

/** Picks some of the model's loads. */
export type LoadFilter = (load: Load) => boolean;

export function transverseLoads(elements: Elements, chosen: LoadFilter = () => true): ElementForces {
  const { problem, space } = elements;
  const forces = new ElementForces(elements);
  for (const term of problem.loads.filter(({ load }) => chosen(load))) {
    const { pressure, force, acceleration, bending, spread } = term;
    if (pressure) addPressure(elements, term, pressure, forces);
    if (force) forces.addPointForce(pointOf(problem, term), force);
    if (spread?.couple) forces.addSpread(pointOf(problem, term), ['w']);
    if (acceleration) forces.addInertia(() => acceleration, false);
    if (!bending) continue;
    visitLine(
      elements,
      term,
      [bending.force, bending.moment],
      ({ element, side }, { values, rotations }, push, turn) => {
        const { w, rotation } = space.layouts[element];
        forces.add(element, w, push, values);
        forces.add(element, rotation + side * rotations.length, -turn, rotations);
      },
    );
  }
  return forces;
}

/** Adds to `forces`, where given. */
export function inPlaneLoads(
  elements: Elements,
  chosen: LoadFilter = () => true,
  forces = new ElementForces(elements),
): ElementForces {
  const { problem, space } = elements;
  for (const term of problem.loads.filter(({ load }) => chosen(load))) {
    const { traction, spread } = term;
    if (spread?.inPlane) forces.addSpread(pointOf(problem, term), ['u', 'v']);
    if (!traction) continue;
    visitLine(elements, term, [traction.normal, traction.tangential], ({ element }, { values, normal }, n, t) => {
      const { u, v } = space.layouts[element];
      forces.add(element, u, n * normal[0] - t * normal[1], values);
      forces.add(element, v, n * normal[1] + t * normal[0], values);
    });
  }
  return forces;
}

export function unitPressure(elements: Elements): Float64Array {
  const forces = new ElementForces(elements);
  for (let e = 0; e < elements.views.length; e++) forces.addPressure(e, () => 1, false);
  return forces.toVector();
}
