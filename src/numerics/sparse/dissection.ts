// Nested dissection (George, 1973) by straight cuts through the elements' centres. It only fixes the
// separators and their order; the greedy ordering does the rest (Liu, 1989).

/** A node is the unknowns that lie in the same elements. */
export interface NodeGraph {
  elementCount: number;
  nodeCount: number;
  /** The number of unknowns in each node. */
  weight: Int32Array;
  /** The nodes of each element. */
  elementStart: Int32Array;
  elementNodes: Int32Array;
}

/** These three are empirical. */
const DIRECTIONS = 4;
const SMALLEST_PART = 64;
const LEAST_SHARE = 0.25;
const DEEPEST = 64;

interface Cut {
  cost: number;
  direction: number;
  /** The number of elements before it. */
  at: number;
}

/** The stage of each node: 0 inside the smallest parts, and higher on the separators of larger ones. */
export function dissect(graph: NodeGraph, centres: Float64Array): Int32Array {
  const { elementCount, nodeCount, elementStart, elementNodes, weight } = graph;
  const stage = new Int32Array(nodeCount);
  const firstRank = new Int32Array(nodeCount);
  const lastRank = new Int32Array(nodeCount);
  const seenIn = new Int32Array(nodeCount);
  const nodes = new Int32Array(nodeCount);
  const before = new Uint8Array(elementCount);
  let pass = 0;

  /** Lists the part's nodes that are on no separator yet, with the first and last of `elements` to hold each. */
  function span(elements: Int32Array): number {
    let count = 0;
    pass++;
    for (let rank = 0; rank < elements.length; rank++) {
      for (let k = elementStart[elements[rank]]; k < elementStart[elements[rank] + 1]; k++) {
        const node = elementNodes[k];
        lastRank[node] = rank;
        if (seenIn[node] === pass || stage[node] > 0) continue;
        seenIn[node] = pass;
        firstRank[node] = rank;
        nodes[count++] = node;
      }
    }
    return count;
  }

  function bestCut(elements: Int32Array, direction: number): Cut {
    const total = elements.length;
    const change = new Int32Array(total + 1);
    for (let k = span(elements) - 1; k >= 0; k--) {
      change[firstRank[nodes[k]] + 1] += weight[nodes[k]];
      change[lastRank[nodes[k]] + 1] -= weight[nodes[k]];
    }
    const best = { cost: Infinity, direction, at: 0 };
    for (let at = 1, separator = 0; at <= (1 - LEAST_SHARE) * total; at++) {
      separator += change[at];
      const cost = separator / (at * (total - at));
      if (at < LEAST_SHARE * total || cost >= best.cost) continue;
      best.cost = cost;
      best.at = at;
    }
    return best;
  }

  /** `sorted` holds the part's elements once for each direction, in order along it. */
  function split(sorted: Int32Array[], level: number): void {
    const total = sorted[0].length;
    if (total <= SMALLEST_PART) return;
    const { direction, at } = sorted.map(bestCut).reduce((best, cut) => (cut.cost < best.cost ? cut : best));
    for (let k = span(sorted[direction]) - 1; k >= 0; k--) {
      if (firstRank[nodes[k]] < at && lastRank[nodes[k]] >= at) stage[nodes[k]] = level;
    }
    for (let rank = 0; rank < total; rank++) before[sorted[direction][rank]] = rank < at ? 1 : 0;
    for (const elements of sorted) {
      let low = 0;
      let high = at;
      for (const element of elements.slice()) elements[before[element] ? low++ : high++] = element;
    }
    split(
      sorted.map((elements) => elements.subarray(0, at)),
      level - 1,
    );
    split(
      sorted.map((elements) => elements.subarray(at)),
      level - 1,
    );
  }

  split(
    Array.from({ length: DIRECTIONS }, (_, k) => sortAlong(centres, elementCount, (Math.PI * k) / DIRECTIONS)),
    DEEPEST,
  );
  return stage;
}

function sortAlong(centres: Float64Array, count: number, angle: number): Int32Array {
  const distance = new Float64Array(count);
  const elements = new Int32Array(count);
  for (let element = 0; element < count; element++) {
    distance[element] = centres[2 * element] * Math.cos(angle) + centres[2 * element + 1] * Math.sin(angle);
    elements[element] = element;
  }
  return elements.sort((a, b) => distance[a] - distance[b]);
}
