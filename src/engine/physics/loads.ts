/** The work of the loads on each element's own functions. */
import { compileField, constantValue } from '../../model/expression';
import { actsInPlane } from '../../model/load-cases';
import type { EdgeLoad, Field, LineLoad, Load } from '../../model/types';
import type { Elements } from '../fem/assembly/system';
import { lumpAlongEdges } from '../fem/element/edge-integrals';
import { sampleEdge } from '../fem/element/edge-samples';
import { integrateOver, total } from '../fem/element/integrals';
import { integrateKinked } from '../fem/element/kinked-integrals';
import { pointwiseView, type Site } from '../fem/element/view';
import { scatter } from '../fem/space/layout';
import { type PointAction, toModel } from '../problem/problem';
import { deflectionAtNode } from './springs';

export const STANDARD_GRAVITY = 9.80665;

/** What can put a kink or a sharp peak into an expression: these functions, a bracketed divisor, a negative power. */
const KINKED = /abs|min|max|sqrt|exp|log|tan|\/\s*\(|\^[\s(]*-/i;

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
  addPressure(element: number, pressure: (site: Site) => number, varies: boolean): void {
    const { problem, views, zones, space } = this.elements;
    const view = varies ? pointwiseView(problem, views[element], zones[element].section) : views[element];
    this.add(element, space.layouts[element].w, 1, integrateOver(view, pressure));
  }

  addPointForce({ node, disc }: PointAction, force: number): void {
    const { space } = this.elements;
    for (const [element, shares] of space.discs.get(disc) ?? [])
      this.add(element, space.layouts[element].w, force, shares);
    if (disc >= 0) return;
    const { element, column, weights } = deflectionAtNode(this.elements, node);
    this.add(element, column, force, weights);
  }

  /** Each bit of the plate's mass, the attached masses too, times a field. */
  addInertia(field: (x: number, y: number) => number, varies: boolean): void {
    const { problem, views } = this.elements;
    for (let e = 0; e < views.length; e++)
      this.addPressure(e, ({ section, x, y }) => section.mass * field(x, y), varies);
    for (const action of problem.points) {
      const attached = action.list === 'masses' && problem.model.masses?.[action.index];
      if (attached) this.addPointForce(action, attached.mass * field(...attached.at));
    }
  }

  /** The sum of the transverse forces. */
  resultant(): number {
    return this.forces.reduce((sum, forces, e) => sum + total(forces, this.elements.space.layouts[e].w), 0);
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

function addAlongEdges(elements: Elements, load: LineLoad | EdgeLoad, index: number, forces: ElementForces): void {
  const { problem, mesh, space } = elements;
  const compile = (field: Field | undefined, name: string): ReturnType<typeof lumpAlongEdges> =>
    lumpAlongEdges(problem, field ?? 0, `loads.${index}.${name}`);
  const force = load.type === 'line' ? compile(load.value, 'value') : compile(load.force, 'force');
  const moment = compile(load.type === 'edge' ? load.moment : 0, 'moment');
  for (const edge of mesh.edges) {
    if (edge.segment < 0 || !problem.segments[edge.segment].loads.includes(index)) continue;
    const layout = space.layouts[edge.element];
    const samples = sampleEdge(mesh, edge);
    const [pushes, turns] = [force(samples), moment(samples)];
    samples.forEach(({ values, rotations }, q) => {
      forces.add(edge.element, layout.w, pushes[q], values);
      forces.add(edge.element, layout.rotation + edge.side * rotations.length, -turns[q], rotations);
    });
  }
}

function addLoad(elements: Elements, load: Load, index: number, forces: ElementForces): void {
  const { problem, mesh, space } = elements;
  const isThisLoad = (source: { list: string; index: number }): boolean =>
    source.list === 'loads' && source.index === index;
  if (load.type === 'pressure') {
    const pressure = compileField(load.value, `loads.${index}.value`);
    const [patch, varies] = [problem.areas.findIndex(isThisLoad), constantValue(load.value) === null];
    const kinked = varies && KINKED.test(String(load.value));
    const centred = (x: number, y: number): number => pressure(...toModel(problem, [x, y]));
    mesh.elements.forEach((element, e) => {
      if (patch >= 0 && !mesh.plan.topology.triangles[element.triangle].areas.includes(patch)) return;
      if (kinked) forces.add(e, space.layouts[e].w, 1, integrateKinked(element, centred, 0.01 * problem.tolerance));
      else forces.addPressure(e, ({ x, y }) => pressure(x, y), varies);
    });
  } else if (load.type === 'point') {
    forces.addPointForce(problem.points.find(isThisLoad) as PointAction, load.value);
  } else if (load.type === 'self-weight') {
    forces.addInertia(() => load.gravity ?? STANDARD_GRAVITY, false);
  } else {
    addAlongEdges(elements, load, index, forces);
  }
}

/** Picks some of the model's loads. */
export type LoadFilter = (load: Load) => boolean;

export function transverseLoads(elements: Elements, chosen: LoadFilter = () => true): ElementForces {
  const forces = new ElementForces(elements);
  elements.problem.model.loads?.forEach((load, index) => {
    if (chosen(load)) addLoad(elements, load, index, forces);
  });
  return forces;
}

/** Adds to `forces`, where given. */
export function inPlaneLoads(
  elements: Elements,
  chosen: LoadFilter = () => true,
  forces = new ElementForces(elements),
): ElementForces {
  const { problem, mesh, space } = elements;
  problem.model.loads?.forEach((load, index) => {
    if (load.type !== 'edge' || !actsInPlane(load) || !chosen(load)) return;
    const [outward, along] = (['normal', 'tangential'] as const).map((name) =>
      lumpAlongEdges(problem, load[name] ?? 0, `loads.${index}.${name}`),
    );
    for (const edge of mesh.edges) {
      if (edge.segment < 0 || !problem.segments[edge.segment].loads.includes(index)) continue;
      const { u, v } = space.layouts[edge.element];
      const samples = sampleEdge(mesh, edge);
      const lumped = [outward(samples), along(samples)];
      for (const [q, { values, normal }] of samples.entries()) {
        const [n, t] = lumped.map((own) => own[q]);
        forces.add(edge.element, u, n * normal[0] - t * normal[1], values);
        forces.add(edge.element, v, n * normal[1] + t * normal[0], values);
      }
    }
  });
  return forces;
}

export function unitPressure(elements: Elements): Float64Array {
  const forces = new ElementForces(elements);
  for (let e = 0; e < elements.views.length; e++) forces.addPressure(e, () => 1, false);
  return forces.toVector();
}
