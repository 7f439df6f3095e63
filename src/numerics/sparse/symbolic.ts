// Everything about a multifrontal factorisation (Liu, 1992) that depends only on the pattern:
// the order of elimination, the fronts, and where each is stored.
import { dissect } from './dissection';
import type { ElementPattern } from './element-matrix';
import { buildFronts, countOperations, type Front, postorder } from './fronts';
import { compress, type NodeGraph } from './graph';
import { mergeTree } from './minimum-fill';

/**
 * Dissection saves a tenth to a quarter of the operations on meshes of thousands of elements, and nothing on
 * smaller ones. These are the sizes from which that repays a second ordering. Empirical.
 */
const DISSECTION_ELEMENTS = 3000;
const DISSECTION_OPERATIONS_PER_ELEMENT = 1.5e6;

/** The fields of a front's record, as `Front` in `kernels/assembly/layout.ts` reads them. */
const PIVOTS = 0;
const ORDER = 1;
const FIRST_INDEX = 2;
const PANEL_OFFSET = 3;
const UPDATE_OFFSET = 4;
const FIRST_CHILD = 5;
const NEXT_SIBLING = 6;
const FIRST_ELEMENT = 7;
const FIELDS = 8;

/** Plain data: it holds nothing on the heap. */
export interface Symbolic {
  pattern: ElementPattern;
  /** The position of each unknown in the order of elimination. */
  positions: Int32Array;
  /** The pattern's unknowns by position, with `size` where held. */
  elementPositions: Int32Array;
  frontCount: number;
  fronts: Int32Array;
  /** The rising positions of each front in turn. */
  indices: Int32Array;
  /** Links the elements assembled in one front. */
  nextElement: Int32Array;
  /** Sizes in doubles. */
  factorSize: number;
  largestPanel: number;
  stackSize: number;
  /** Floating-point operations in one factorisation. */
  operations: number;
}

function chooseFronts(graph: NodeGraph, centres?: Float64Array): Front[] {
  const greedy = postorder(buildFronts(graph, mergeTree(graph)));
  const operations = countOperations(greedy);
  const { elementCount } = graph;
  const large = elementCount >= DISSECTION_ELEMENTS && operations >= DISSECTION_OPERATIONS_PER_ELEMENT * elementCount;
  if (!centres || !large) return greedy;
  const dissected = postorder(buildFronts(graph, mergeTree(graph, dissect(graph, centres))));
  return countOperations(dissected) < operations ? dissected : greedy;
}

/** The first position of each node. */
function numberNodes(graph: NodeGraph, fronts: Front[]): Int32Array {
  const first = new Int32Array(graph.nodeCount);
  let position = 0;
  for (const front of fronts) {
    for (const node of front.pivotNodes) {
      first[node] = position;
      position += graph.weight[node];
    }
  }
  return first;
}

function listIndices(graph: NodeGraph, fronts: Front[], first: Int32Array): Int32Array {
  const indices = new Int32Array(fronts.reduce((sum, front) => sum + front.pivots + front.rest, 0));
  let end = 0;
  for (const { pivotNodes, pivots, restNodes } of fronts) {
    for (let k = 0; k < pivots; k++) indices[end++] = first[pivotNodes[0]] + k;
    // The lists are short and nearly sorted, which suits insertion.
    for (let i = 1; i < restNodes.length; i++) {
      const node = restNodes[i];
      let j = i;
      for (; j > 0 && first[restNodes[j - 1]] > first[node]; j--) restNodes[j] = restNodes[j - 1];
      restNodes[j] = node;
    }
    for (const node of restNodes) for (let k = 0; k < graph.weight[node]; k++) indices[end++] = first[node] + k;
  }
  return indices;
}

/**
 * Links children to parents and places the updates, and returns the room they need. Fronts at even and odd
 * depths stack from opposite ends, so an update is built in its final place while its children's are still alive.
 */
function stackUpdates(fronts: Front[], records: Int32Array): number {
  const unclaimed: number[] = [];
  const parent = new Int32Array(fronts.length).fill(-1);
  for (let f = 0; f < fronts.length; f++) {
    for (let k = 0; k < fronts[f].children.length; k++) {
      const child = unclaimed.pop() as number;
      parent[child] = f;
      records[FIELDS * child + NEXT_SIBLING] = records[FIELDS * f + FIRST_CHILD];
      records[FIELDS * f + FIRST_CHILD] = child;
    }
    unclaimed.push(f);
  }
  const side = new Uint8Array(fronts.length);
  for (let f = fronts.length - 1; f >= 0; f--) if (parent[f] >= 0) side[f] = 1 - side[parent[f]];

  const height = [0, 0];
  let room = 0;
  for (let f = 0; f < fronts.length; f++) {
    records[FIELDS * f + UPDATE_OFFSET] = side[f] ? -height[1] - fronts[f].rest ** 2 : height[0];
    height[side[f]] += fronts[f].rest ** 2;
    room = Math.max(room, height[0] + height[1]);
    for (const child of fronts[f].children) height[1 - side[f]] -= child.rest ** 2;
  }
  for (let f = 0; f < fronts.length; f++) if (side[f]) records[FIELDS * f + UPDATE_OFFSET] += room;
  return room;
}

function numberUnknowns(graph: NodeGraph, first: Int32Array): Int32Array {
  const next = first.slice();
  const positions = new Int32Array(graph.nodeOf.length);
  for (let unknown = 0; unknown < positions.length; unknown++) positions[unknown] = next[graph.nodeOf[unknown]]++;
  return positions;
}

function renumber({ size, unknowns }: ElementPattern, positions: Int32Array): Int32Array {
  const renumbered = new Int32Array(unknowns.length);
  for (let k = 0; k < unknowns.length; k++) renumbered[k] = unknowns[k] < 0 ? size : positions[unknowns[k]];
  return renumbered;
}

/** `centres` holds x and y of each element, and lets a large problem try nested dissection as well. */
export function orderPattern(pattern: ElementPattern, centres?: Float64Array): Symbolic {
  const graph = compress(pattern);
  const fronts = chooseFronts(graph, centres);
  const first = numberNodes(graph, fronts);
  const positions = numberUnknowns(graph, first);
  const records = new Int32Array(FIELDS * fronts.length).fill(-1);
  const nextElement = new Int32Array(graph.elementCount);
  let indexCount = 0;
  let factorSize = 0;
  let largestPanel = 0;
  for (let f = 0; f < fronts.length; f++) {
    const { pivots, rest, elements } = fronts[f];
    const record = FIELDS * f;
    const order = pivots + rest;
    records[record + PIVOTS] = pivots;
    records[record + ORDER] = order;
    records[record + FIRST_INDEX] = indexCount;
    records[record + PANEL_OFFSET] = factorSize;
    for (const element of elements) {
      nextElement[element] = records[record + FIRST_ELEMENT];
      records[record + FIRST_ELEMENT] = element;
    }
    indexCount += order;
    factorSize += pivots * order;
    largestPanel = Math.max(largestPanel, pivots * order);
  }
  return {
    pattern,
    positions,
    elementPositions: renumber(pattern, positions),
    frontCount: fronts.length,
    fronts: records,
    indices: listIndices(graph, fronts, first),
    nextElement,
    factorSize,
    largestPanel,
    stackSize: stackUpdates(fronts, records),
    operations: countOperations(fronts),
  };
}
