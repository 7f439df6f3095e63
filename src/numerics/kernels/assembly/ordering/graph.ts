// Unknowns that lie in exactly the same elements become one weighted node (Ashcraft, 1995), found by
// letting each element split the groups it touches (Duff and Reid, 1996). A mesh edge or an element's
// interior is then one node whatever the degree.
import { List, listAt, newList, newRecord } from './lists';

/** `graphAt` in `sparse/symbolic.ts` reads the first five fields. */
@unmanaged export class Graph {
  elementCount: i32;
  nodeCount: i32;
  /** The number of unknowns in each node. */
  weight: List;
  /** The nodes of each element. */
  elementStart: List;
  elementNodes: List;
  /** The elements of each node. */
  nodeStart: List;
  nodeElements: List;
  size: i32;
  nodeOf: List;
}

/** Labels the unknowns, with labels up to `size`, so that equal labels mean equal sets of elements. */
export function groupUnknowns(size: i32, elementCount: i32, start: List, unknowns: List, groupOf: List): bool {
  const members = newList(size + 1), splitInto = newList(size + 1), unused = newList(size + 1);
  const splitBy = newList(size + 1, -1), lastElement = newList(size, -1);
  let groupCount = 1, unusedCount = 0;
  members[0] = size;
  for (let element = 0; element < elementCount; element++) {
    for (let k = start[element], end = start[element + 1]; k < end; k++) {
      const unknown = unknowns[k];
      if (unknown == -1) continue;
      if (unknown < 0 || unknown >= size || lastElement[unknown] == element) return false;
      lastElement[unknown] = element;
      const group = groupOf[unknown];
      if (splitBy[group] != element) {
        splitBy[group] = element;
        splitInto[group] = unusedCount > 0 ? unused[--unusedCount] : groupCount++;
      }
      const next = splitInto[group];
      groupOf[unknown] = next;
      members[next] += 1;
      members[group] -= 1;
      if (members[group] == 0) unused[unusedCount++] = group;
    }
  }
  return true;
}

export function linkNodes(graph: Graph, start: List, unknowns: List): void {
  const elementCount = graph.elementCount, nodeCount = graph.nodeCount, nodeOf = graph.nodeOf;
  const elementStart = newList(elementCount + 1), elementNodes = newList(start[elementCount]);
  const nodeStart = newList(nodeCount + 1), lastElement = newList(nodeCount, -1);
  let entries = 0;
  for (let element = 0; element < elementCount; element++) {
    for (let k = start[element], end = start[element + 1]; k < end; k++) {
      if (unknowns[k] < 0) continue;
      const node = nodeOf[unknowns[k]];
      if (lastElement[node] == element) continue;
      lastElement[node] = element;
      elementNodes[entries++] = node;
      nodeStart[node] += 1;
    }
    elementStart[element + 1] = entries;
  }
  // Each node's list is filled from its end, which leaves `nodeStart` at its start.
  const nodeElements = newList(entries);
  for (let node = 0; node < nodeCount; node++) nodeStart[node + 1] += nodeStart[node];
  for (let element = elementCount - 1; element >= 0; element--) {
    for (let k = elementStart[element]; k < elementStart[element + 1]; k++) {
      const node = elementNodes[k];
      nodeStart[node] -= 1;
      nodeElements[nodeStart[node]] = element;
    }
  }
  graph.elementStart = elementStart;
  graph.elementNodes = elementNodes;
  graph.nodeStart = nodeStart;
  graph.nodeElements = nodeElements;
}

/** Null if an unknown is out of range, or repeats within an element. */
export function compress(size: i32, elementCount: i32, start: i32, unknowns: i32): Graph | null {
  const graph = newRecord<Graph>(), nodeOf = newList(size), weight = newList(size), nodeOfGroup = newList(size + 1, -1);
  if (!groupUnknowns(size, elementCount, listAt(start), listAt(unknowns), nodeOf)) return null;
  let nodeCount = 0;
  for (let unknown = 0; unknown < size; unknown++) {
    const group = nodeOf[unknown];
    if (nodeOfGroup[group] < 0) nodeOfGroup[group] = nodeCount++;
    nodeOf[unknown] = nodeOfGroup[group];
    weight[nodeOfGroup[group]] += 1;
  }
  graph.size = size;
  graph.elementCount = elementCount;
  graph.nodeCount = nodeCount;
  graph.nodeOf = nodeOf;
  graph.weight = weight;
  linkNodes(graph, listAt(start), listAt(unknowns));
  return graph;
}
