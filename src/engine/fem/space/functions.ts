/**
 * Numbers every shape function of a mesh, and records which are held or tied. On an edge between two degrees, w and γ
 * take the lower one and α the higher, which is the minimum rule for the moment that α tests.
 */
import { triangleModes } from '../../../numerics/polynomials';
import type { Term } from '../element/layout';
import type { Element, FineMesh } from '../mesh/fine-mesh';

/** In `unknownOf`, a function that is held or wholly tied. */
export const NO_UNKNOWN = -1;

export type ScalarField = 'w' | 'u' | 'v';

function starts(first: number, counts: number[]): Int32Array {
  const result = new Int32Array(counts.length + 1).fill(first);
  for (let i = 0; i < counts.length; i++) result[i + 1] = result[i] + counts[i];
  return result;
}

function range(first: number, end: number): number[] {
  const list: number[] = [];
  for (let i = first; i < end; i++) list.push(i);
  return list;
}

/** Writes `count` functions of an edge or an element from `at`, with −1 for those it lacks, and gives the next place. */
function append(list: Int32Array, at: number, start: Int32Array, entity: number, count: number, shift: number): number {
  for (let k = 0, f = start[entity]; k < count; k++, f++) list[at + k] = f < start[entity + 1] ? f + shift : -1;
  return at + count;
}

export class FunctionTable {
  readonly unknownOf: Int32Array;
  /** What a function's coefficient is beyond its own unknown. Each index is an unknown. */
  readonly ties = new Map<number, Term[]>();
  /** How many unknowns there are so far. */
  size = 0;
  private readonly edgeStart: Int32Array;
  private readonly bubbleStart: Int32Array;
  private readonly rotationStart: Int32Array;
  private readonly edgeShearStart: Int32Array;
  private readonly innerShearStart: Int32Array;
  private readonly fieldStart: Record<ScalarField, number>;

  constructor(
    private readonly mesh: FineMesh,
    readonly mindlin: boolean,
    readonly membrane: boolean,
  ) {
    const { vertices, edges, elements } = mesh;
    const last = (list: Int32Array): number => list[list.length - 1];
    this.edgeStart = starts(
      vertices.length,
      edges.map(({ degree }) => degree - 1),
    );
    this.bubbleStart = starts(
      last(this.edgeStart),
      elements.map(({ degree }) => triangleModes(degree - 3)),
    );
    const scalars = last(this.bubbleStart);
    this.fieldStart = { w: 0, u: scalars, v: 2 * scalars };
    this.rotationStart = starts(
      (membrane ? 3 : 1) * scalars,
      edges.map(({ highestDegree }) => highestDegree),
    );
    this.edgeShearStart = starts(
      last(this.rotationStart),
      edges.map(({ degree }) => (mindlin ? degree : 0)),
    );
    this.innerShearStart = starts(
      last(this.edgeShearStart),
      elements.map(({ degree }) => (mindlin ? degree * (degree - 2) : 0)),
    );
    this.unknownOf = new Int32Array(last(this.innerShearStart));
  }

  vertex(vertex: number, field: ScalarField = 'w'): number {
    return this.fieldStart[field] + vertex;
  }

  edge(edge: number, field: ScalarField = 'w'): number[] {
    return range(this.fieldStart[field] + this.edgeStart[edge], this.fieldStart[field] + this.edgeStart[edge + 1]);
  }

  bubbles(element: number): number[] {
    return range(this.bubbleStart[element], this.bubbleStart[element + 1]);
  }

  rotation(edge: number): number[] {
    return range(this.rotationStart[edge], this.rotationStart[edge + 1]);
  }

  edgeShear(edge: number): number[] {
    return range(this.edgeShearStart[edge], this.edgeShearStart[edge + 1]);
  }

  innerShear(element: number): number[] {
    return range(this.innerShearStart[element], this.innerShearStart[element + 1]);
  }

  hold(functions: number[]): void {
    for (const f of functions) this.unknownOf[f] = NO_UNKNOWN;
  }

  /** Holds every function of w, α and γ. */
  holdBending(): void {
    this.unknownOf.fill(NO_UNKNOWN, 0, this.fieldStart.u).fill(NO_UNKNOWN, this.rotationStart[0]);
  }

  isHeld(f: number): boolean {
    return this.unknownOf[f] === NO_UNKNOWN;
  }

  /** Replaces a function's own unknown by a sum of others. */
  tie(f: number, terms: Term[]): void {
    this.unknownOf[f] = NO_UNKNOWN;
    const acting = terms.filter(({ weight }) => weight !== 0);
    if (acting.length > 0) this.ties.set(f, acting);
  }

  /** An unknown that belongs to no single function. */
  addUnknown(): number {
    return this.size++;
  }

  /** Gives an unknown to every function that is neither held nor tied. */
  numberTheRest(): void {
    const { unknownOf } = this;
    for (let f = 0; f < unknownOf.length; f++) if (unknownOf[f] !== NO_UNKNOWN) unknownOf[f] = this.size++;
  }

  /** A function's coefficient in terms of the unknowns, once they are numbered. */
  terms(f: number): Term[] {
    return [...(this.isHeld(f) ? [] : [{ index: this.unknownOf[f], weight: 1 }]), ...(this.ties.get(f) ?? [])];
  }

  /** The functions of an element in the order of its tables, with −1 for those that an edge of lower degree leaves out. */
  ofElement(index: number): Int32Array {
    const { degree, nodes, edges }: Element = this.mesh.elements[index];
    const fields = this.membrane ? 3 : 1;
    const list = new Int32Array(
      fields * triangleModes(degree) + (this.mindlin ? degree * (degree + 1) : 0) + 3 * degree,
    );
    let at = 0;
    for (let field = 0; field < fields; field++) {
      const shift = field * this.fieldStart.u;
      for (let i = 0; i < 3; i++) list[at++] = nodes[i].id + shift;
      for (let i = 0; i < 3; i++) at = append(list, at, this.edgeStart, edges[i], degree - 1, shift);
      at = append(list, at, this.bubbleStart, index, triangleModes(degree - 3), shift);
    }
    if (this.mindlin) {
      for (let i = 0; i < 3; i++) at = append(list, at, this.edgeShearStart, edges[i], degree, 0);
      at = append(list, at, this.innerShearStart, index, degree * (degree - 2), 0);
    }
    for (let i = 0; i < 3; i++) at = append(list, at, this.rotationStart, edges[i], degree, 0);
    return list;
  }
}
