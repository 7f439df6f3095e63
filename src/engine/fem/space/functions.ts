/** Numbers every shape function of a mesh, field by field, and records which are held, tied or moved. */
import { range } from 'es-toolkit';
import type { SolvedField } from '../../problem/problem';
import { ALL_FIELDS, FIELD_SPACES, functionCount } from '../element/field-table';
import type { Weighted } from '../element/layout';
import type { FineMesh } from '../mesh/fine-mesh';

/** In `unknownOf`, a function that is held or wholly tied. */
const NO_UNKNOWN = -1;

/** Writes `count` functions of a vertex, edge or interior from `at`, with −1 for those it lacks, and gives the next place. */
function append(list: Int32Array, at: number, start: Int32Array, entity: number, count: number): number {
  for (let k = 0, f = start[entity]; k < count; k++, f++) list[at + k] = f < start[entity + 1] ? f : -1;
  return at + count;
}

export class FunctionTable {
  /** In the order of an element's columns. Where w is among them, its function on a vertex has the vertex's number. */
  readonly fields: SolvedField[];
  readonly unknownOf: Int32Array;
  /** What a function's coefficient is beyond its own unknown. Each index is an unknown or, below −1, an imposed motion. */
  readonly ties = new Map<number, Weighted[]>();
  /** How many unknowns there are so far. */
  size = 0;
  /** For each field, its first function on each vertex, then on each edge, then on each interior. */
  private readonly starts: Partial<Record<SolvedField, Int32Array>> = {};
  private readonly firstEdge: number;
  private readonly firstInterior: number;

  constructor(
    private readonly mesh: FineMesh,
    fields: readonly SolvedField[],
  ) {
    const { vertices, edges, elements } = mesh;
    this.fields = ALL_FIELDS.filter((field) => fields.includes(field));
    this.firstEdge = vertices.length;
    this.firstInterior = vertices.length + edges.length;
    let total = 0;
    for (const field of this.fields) {
      const { vertex, edge, interior, edgeDegree } = FIELD_SPACES[field];
      const start = new Int32Array(this.firstInterior + elements.length + 1).fill(total);
      let i = 0;
      for (; i < vertices.length; i++) start[i + 1] = start[i] + vertex;
      for (const own of edges) start[i + 1] = start[i++] + edge(own[edgeDegree]);
      for (const { degree } of elements) start[i + 1] = start[i++] + interior(degree);
      this.starts[field] = start;
      total = start[i];
    }
    this.unknownOf = new Int32Array(total);
  }

  /** None for a field that is not solved. */
  private functionsOn(entity: number, field: SolvedField): number[] {
    const start = this.starts[field];
    return start ? range(start[entity], start[entity + 1]) : [];
  }

  vertex(vertex: number, field: SolvedField = 'w'): number {
    return this.functionsOn(vertex, field)[0];
  }

  edge(edge: number, field: SolvedField = 'w'): number[] {
    return this.functionsOn(this.firstEdge + edge, field);
  }

  interior(element: number, field: SolvedField = 'w'): number[] {
    return this.functionsOn(this.firstInterior + element, field);
  }

  hold(functions: number[]): void {
    for (const f of functions) this.unknownOf[f] = NO_UNKNOWN;
  }

  /** Moves a held or tied function by `value` for each unit of an imposed motion. */
  impose(f: number, motion: number, value: number): void {
    if (!this.isHeld(f)) throw new RangeError('Only a held or tied function can be given a value.');
    if (value !== 0) this.ties.set(f, [...(this.ties.get(f) ?? []), { index: NO_UNKNOWN - 1 - motion, weight: value }]);
  }

  /** In a solution, the amounts of the imposed motions follow the unknowns. */
  placeOf(index: number): number {
    return index < NO_UNKNOWN ? this.size + (NO_UNKNOWN - 1 - index) : index;
  }

  isHeld(f: number): boolean {
    return this.unknownOf[f] === NO_UNKNOWN;
  }

  /** Replaces a function's own unknown by a sum of others. */
  tie(f: number, terms: Weighted[]): void {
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
  terms(f: number): Weighted[] {
    return [...(this.isHeld(f) ? [] : [{ index: this.unknownOf[f], weight: 1 }]), ...(this.ties.get(f) ?? [])];
  }

  /** The functions of an element in the order of its tables, with −1 for those that an edge of lower degree leaves out. */
  ofElement(
    index: number,
    list = new Int32Array(functionCount(this.fields, this.mesh.elements[index].degree)),
  ): Int32Array {
    const { degree, nodes, edges } = this.mesh.elements[index];
    let at = 0;
    for (const field of this.fields) {
      const { vertex, edge, interior } = FIELD_SPACES[field];
      const start = this.starts[field] as Int32Array;
      for (let i = 0; i < 3; i++) at = append(list, at, start, nodes[i].id, vertex);
      for (let i = 0; i < 3; i++) at = append(list, at, start, this.firstEdge + edges[i], edge(degree));
      at = append(list, at, start, this.firstInterior + index, interior(degree));
    }
    return list;
  }
}
