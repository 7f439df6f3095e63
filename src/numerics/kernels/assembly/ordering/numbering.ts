// The position of each unknown in the order of elimination, and the positions that each front holds.
import { Tree } from './fronts';
import { Graph } from './graph';
import { List, listAt, newList } from './lists';

/** The first position of each node. Those of a front go in the order in which its subtree meets them, which makes long runs. */
export function numberNodes(graph: Graph, tree: Tree): List {
  const first = newList(graph.nodeCount, -1), next = newList(tree.frontCount + 1);
  for (let f = 0; f < tree.frontCount; f++) next[f + 1] = next[f] + tree.front(f).pivots;
  for (let f = 0; f < tree.frontCount; f++) {
    for (let element = tree.front(f).firstElement; element >= 0; element = tree.nextElement[element]) {
      for (let k = graph.elementStart[element]; k < graph.elementStart[element + 1]; k++) {
        const node = graph.elementNodes[k];
        if (first[node] >= 0) continue;
        first[node] = next[tree.home[node]];
        next[tree.home[node]] += graph.weight[node];
      }
    }
  }
  // A node in no element has a front to itself.
  for (let node = 0; node < graph.nodeCount; node++) if (first[node] < 0) first[node] = next[tree.home[node]];
  return first;
}

@inline function append(indices: List, end: List, f: i32, position: i32, count: i32): void {
  for (let k = 0, at = end[f]; k < count; k++) indices[at + k] = position + k;
  end[f] += count;
}

/** Each node in turn joins the fronts on the way from its elements to its home, so every list rises. */
export function listIndices(graph: Graph, tree: Tree, first: List, indices: List): void {
  const nodeAt = newList(graph.size), end = newList(tree.frontCount), passedBy = newList(tree.frontCount, -1);
  for (let node = 0; node < graph.nodeCount; node++) nodeAt[first[node]] = node;
  for (let f = 0; f < tree.frontCount; f++) end[f] = tree.front(f).firstIndex;
  for (let position = 0; position < graph.size; position += graph.weight[nodeAt[position]]) {
    const node = nodeAt[position], weight = graph.weight[node];
    passedBy[tree.home[node]] = node;
    append(indices, end, tree.home[node], position, weight);
    for (let k = graph.nodeStart[node]; k < graph.nodeStart[node + 1]; k++) {
      for (let f = tree.frontOf[graph.nodeElements[k]]; passedBy[f] != node; f = tree.above[f]) {
        passedBy[f] = node;
        append(indices, end, f, position, weight);
      }
    }
  }
}

/** Writes `indices` and `positions`, and turns the `count` `unknowns` of the elements into positions, with `size` where held. */
export function numberUnknowns(graph: Graph, tree: Tree, indices: i32, positions: i32, count: i32, unknowns: i32): void {
  const next = numberNodes(graph, tree), positionOf = listAt(positions), list = listAt(unknowns);
  listIndices(graph, tree, next, listAt(indices));
  for (let unknown = 0; unknown < graph.size; unknown++) {
    const node = graph.nodeOf[unknown];
    positionOf[unknown] = next[node];
    next[node] += 1;
  }
  for (let k = 0; k < count; k++) list[k] = list[k] < 0 ? graph.size : positionOf[list[k]];
}
