// Unknowns that lie in exactly the same elements become one weighted node (Ashcraft, 1995), found by
// letting each element split the groups it touches (Duff and Reid, 1996). A mesh edge or an element's
// interior is then one node whatever the degree, and ordering costs next to nothing.
import type { ElementPattern } from './element-matrix';

export interface NodeGraph {
  elementCount: number;
  nodeCount: number;
  nodeOf: Int32Array;
  /** The number of unknowns in each node. */
  weight: Int32Array;
  /** The nodes of each element. */
  elementStart: Int32Array;
  elementNodes: Int32Array;
  /** The elements of each node. */
  nodeStart: Int32Array;
  nodeElements: Int32Array;
}

/** Labels the unknowns, with labels up to `size`, so that equal labels mean equal sets of elements. */
function groupUnknowns({ size, start, unknowns }: ElementPattern): Int32Array {
  const groupOf = new Int32Array(size);
  const members = new Int32Array(size + 1);
  const splitBy = new Int32Array(size + 1).fill(-1);
  const splitInto = new Int32Array(size + 1);
  const lastElement = new Int32Array(size).fill(-1);
  const unused: number[] = [];
  let groupCount = 1;
  members[0] = size;
  for (let element = 0; element + 1 < start.length; element++) {
    for (let k = start[element]; k < start[element + 1]; k++) {
      const unknown = unknowns[k];
      if (unknown === -1) continue;
      if (!(unknown >= 0 && unknown < size) || lastElement[unknown] === element) {
        throw new RangeError(`Unknown ${unknown} of element ${element} is repeated or out of range.`);
      }
      lastElement[unknown] = element;
      const group = groupOf[unknown];
      if (splitBy[group] !== element) {
        splitBy[group] = element;
        splitInto[group] = unused.pop() ?? groupCount++;
      }
      groupOf[unknown] = splitInto[group];
      members[splitInto[group]]++;
      if (--members[group] === 0) unused.push(group);
    }
  }
  return groupOf;
}

export function compress(pattern: ElementPattern): NodeGraph {
  const { size, start, unknowns } = pattern;
  const elementCount = start.length - 1;
  const nodeOf = groupUnknowns(pattern);
  const nodeOfGroup = new Int32Array(size + 1).fill(-1);
  let nodeCount = 0;
  for (let unknown = 0; unknown < size; unknown++) {
    if (nodeOfGroup[nodeOf[unknown]] < 0) nodeOfGroup[nodeOf[unknown]] = nodeCount++;
    nodeOf[unknown] = nodeOfGroup[nodeOf[unknown]];
  }
  const weight = new Int32Array(nodeCount);
  for (let unknown = 0; unknown < size; unknown++) weight[nodeOf[unknown]]++;

  const elementStart = new Int32Array(elementCount + 1);
  const elementNodes = new Int32Array(unknowns.length);
  const nodeStart = new Int32Array(nodeCount + 1);
  const lastElement = new Int32Array(nodeCount).fill(-1);
  let entries = 0;
  for (let element = 0; element < elementCount; element++) {
    for (let k = start[element]; k < start[element + 1]; k++) {
      if (unknowns[k] < 0) continue;
      const node = nodeOf[unknowns[k]];
      if (lastElement[node] === element) continue;
      lastElement[node] = element;
      elementNodes[entries++] = node;
      nodeStart[node + 1]++;
    }
    elementStart[element + 1] = entries;
  }

  for (let node = 0; node < nodeCount; node++) nodeStart[node + 1] += nodeStart[node];
  const nodeElements = new Int32Array(entries);
  const next = nodeStart.slice();
  for (let element = 0; element < elementCount; element++) {
    for (let k = elementStart[element]; k < elementStart[element + 1]; k++)
      nodeElements[next[elementNodes[k]]++] = element;
  }
  return { elementCount, nodeCount, nodeOf, weight, elementStart, elementNodes, nodeStart, nodeElements };
}
