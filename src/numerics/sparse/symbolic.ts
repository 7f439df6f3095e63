// Everything about a multifrontal factorisation (Liu, 1992) that depends only on the pattern:
// the order of elimination, the fronts, and where each is stored. The work is done in `kernels/assembly/ordering`.
import { heap } from '../heap';
import { kernels } from '../kernels';
import { dissect, type NodeGraph } from './dissection';
import type { ElementPattern } from './element-matrix';

/**
 * Dissection saves a tenth to a quarter of the operations on meshes of thousands of elements, and nothing on
 * smaller ones. These are the sizes from which that repays a second ordering. Empirical.
 */
const DISSECTION_ELEMENTS = 3000;
const DISSECTION_OPERATIONS_PER_ELEMENT = 1.5e6;

/** The integers in a `Front` of `kernels/assembly/layout.ts`. */
const FRONT_FIELDS = 8;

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

/** Sets room aside for the lists of the next kernel. */
function makeRoom(integers: number): void {
  const doubles = 64 + (integers >> 1);
  kernels.setRoom(heap.allocRaw(doubles), doubles);
}

/** Records, and the lists that they point to, are given by their addresses in bytes. */
const fieldsAt = (address: number, count: number): Int32Array => heap.i32.slice(address / 4, address / 4 + count);

function graphAt(graph: number): NodeGraph {
  const [elementCount, nodeCount, weight, starts, nodes] = fieldsAt(graph, 5);
  const elementStart = fieldsAt(starts, elementCount + 1);
  const elementNodes = fieldsAt(nodes, elementStart[elementCount]);
  return { elementCount, nodeCount, weight: fieldsAt(weight, nodeCount), elementStart, elementNodes };
}

function chooseTree(graph: number, centres?: Float64Array): number {
  const nodes = graphAt(graph);
  const { elementCount, nodeCount, elementNodes } = nodes;
  const build = (stage: Int32Array): number => {
    makeRoom(32 * (elementCount + nodeCount) + 2 * elementNodes.length);
    return kernels.buildFronts(graph, heap.storeIntegers(stage));
  };
  const operations = (tree: number): number => heap.f64[tree / 8];
  const greedy = build(new Int32Array(nodeCount));
  const large =
    elementCount >= DISSECTION_ELEMENTS && operations(greedy) >= DISSECTION_OPERATIONS_PER_ELEMENT * elementCount;
  if (!centres || !large) return greedy;
  const dissected = build(dissect(nodes, centres));
  return operations(dissected) < operations(greedy) ? dissected : greedy;
}

/** `centres` holds x and y of each element, and lets a large problem try nested dissection as well. */
export function orderPattern(pattern: ElementPattern, centres?: Float64Array): Symbolic {
  const { size, start, unknowns } = pattern;
  const elementCount = start.length - 1;
  return heap.scope(() => {
    const renumbered = heap.storeIntegers(unknowns);
    makeRoom(10 * size + 2 * unknowns.length + elementCount);
    const graph = kernels.compress(size, elementCount, heap.storeIntegers(start), renumbered);
    if (!graph) throw new RangeError('An unknown is out of range, or repeats within an element.');
    const tree = chooseTree(graph, centres);
    const [operations, factorSize, largestPanel, stackSize, indexCount] = heap.f64.slice(tree / 8, tree / 8 + 5);
    const [frontCount, fronts, nextElement] = fieldsAt(tree + 5 * 8, 3);
    const [indices, positions] = [heap.allocRaw(indexCount / 2), heap.allocRaw(size / 2)];
    makeRoom(2 * size + 3 * frontCount);
    kernels.numberUnknowns(graph, tree, indices, positions, unknowns.length, renumbered);
    return {
      pattern,
      positions: fieldsAt(8 * positions, size),
      elementPositions: fieldsAt(8 * renumbered, unknowns.length),
      frontCount,
      fronts: fieldsAt(fronts, FRONT_FIELDS * frontCount),
      indices: fieldsAt(8 * indices, indexCount),
      nextElement: fieldsAt(nextElement, elementCount),
      factorSize,
      largestPanel,
      stackSize,
      operations,
    };
  });
}
