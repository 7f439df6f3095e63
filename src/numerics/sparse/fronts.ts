// The assembly tree (Duff and Reid, 1983): a node is eliminated in the first front that holds all its elements.
// A front joins its parent when the zeros this stores cost less than passing its update on (Ashcraft and Grimes, 1989).
import type { NodeGraph } from './graph';

/** Empirical costs, in floating-point operations: of a front, of an entry of its update, of an entry in later solves. */
const FRONT_COST = 1500;
const UPDATE_COST = 5;
const SOLVE_COST = 100;

export interface Front {
  /** The nodes it eliminates, and the number of unknowns in them. */
  pivotNodes: number[];
  pivots: number;
  /** The nodes it passes on, and the number of unknowns in them. */
  restNodes: number[];
  rest: number;
  /** For each node passed on, how many of its elements lie in this front or below. */
  covered: number[];
  elements: number[];
  children: Front[];
}

function emptyFront(): Front {
  return { pivotNodes: [], pivots: 0, restNodes: [], rest: 0, covered: [], elements: [], children: [] };
}

function adopt(parent: Front, child: Front): void {
  const order = parent.pivots + parent.rest;
  const zeros = child.pivots * (order - child.rest);
  const waste = zeros * (order + child.pivots + child.rest + SOLVE_COST);
  if (waste > FRONT_COST + UPDATE_COST * child.rest ** 2) {
    parent.children.push(child);
    return;
  }
  parent.pivots += child.pivots;
  for (const node of child.pivotNodes) parent.pivotNodes.push(node);
  for (const element of child.elements) parent.elements.push(element);
  for (const grandchild of child.children) parent.children.push(grandchild);
}

/** The roots of the assembly tree for a merge tree, given as each clique's parent. */
export function buildFronts(graph: NodeGraph, parent: Int32Array): Front[] {
  const { elementCount, nodeCount, elementStart, elementNodes, nodeStart, weight } = graph;
  const below: Front[][] = Array.from(parent, () => []);
  const covered = new Int32Array(nodeCount);
  const roots: Front[] = [];

  function place(front: Front, node: number, count: number): void {
    if (count === nodeStart[node + 1] - nodeStart[node]) {
      front.pivotNodes.push(node);
      front.pivots += weight[node];
    } else {
      front.restNodes.push(node);
      front.covered.push(count);
      front.rest += weight[node];
    }
  }

  function gather(front: Front, children: Front[]): void {
    for (const child of children) {
      for (let k = 0; k < child.restNodes.length; k++) covered[child.restNodes[k]] += child.covered[k];
    }
    for (const child of children) {
      for (const node of child.restNodes) {
        if (covered[node] > 0) place(front, node, covered[node]);
        covered[node] = 0;
      }
    }
    for (const child of children) adopt(front, child);
  }

  for (let clique = 0; clique < parent.length; clique++) {
    const front = emptyFront();
    if (clique < elementCount) {
      front.elements.push(clique);
      for (let k = elementStart[clique]; k < elementStart[clique + 1]; k++) place(front, elementNodes[k], 1);
    } else {
      gather(front, below[clique]);
    }
    if (parent[clique] >= 0) below[parent[clique]].push(front);
    else if (front.pivots > 0) roots.push(front);
  }

  // Unknowns in no element get a front too, so that the factorisation can name one as its failing pivot.
  for (let node = 0; node < nodeCount; node++) {
    if (nodeStart[node + 1] > nodeStart[node]) continue;
    const front = emptyFront();
    place(front, node, 0);
    roots.push(front);
  }
  return roots;
}

/** Every front after all those below it, and each subtree in one piece. */
export function postorder(roots: Front[]): Front[] {
  const reversed: Front[] = [];
  const waiting = [...roots];
  for (let front = waiting.pop(); front; front = waiting.pop()) {
    reversed.push(front);
    for (const child of front.children) waiting.push(child);
  }
  return reversed.reverse();
}

export function countOperations(fronts: Front[]): number {
  return fronts.reduce((sum, { pivots, rest }) => sum + ((pivots + rest) ** 3 - rest ** 3) / 3, 0);
}
