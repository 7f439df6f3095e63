// Greedy ordering on the quotient graph, with the approximate degrees of Amestoy, Davis and Duff (1996).
// The next node is the one of least mean fill, (d² − c²) / weight, where d is its degree and c the part
// of that in its largest clique (Rothberg and Eisenstat, 1998).
// The elements are the first cliques, and eliminating a node merges the cliques around it into a new one.
import type { NodeGraph } from './graph';
import { PriorityQueue } from './queue';

/** Larger than any fill, so that a stage is finished before the next begins. */
const STAGE_KEY = 2 ** 36;

class QuotientGraph {
  readonly queue: PriorityQueue;
  readonly parent: Int32Array;
  cliqueCount = 0;
  /** Zero once a node has been eliminated or merged into another. */
  private readonly weight: Int32Array;
  private readonly stage: Int32Array;
  private readonly nodeStart: Int32Array;
  private readonly nodeEnd: Int32Array;
  private readonly nodeCliques: Int32Array;
  private readonly cliqueStart: Int32Array;
  private readonly cliqueNodes: number[] = [];
  private readonly cliqueWeight: Int32Array;
  /** The weight of each clique outside the newest, valid where `measuredFor` names the newest. */
  private readonly outside: Int32Array;
  private readonly measuredFor: Int32Array;
  private readonly seenBy: Int32Array;
  private readonly hash: Int32Array;

  constructor(graph: NodeGraph, stage: Int32Array) {
    const { elementCount, nodeCount, elementStart, elementNodes, nodeStart } = graph;
    const most = elementCount + nodeCount;
    this.queue = new PriorityQueue(nodeCount);
    this.parent = new Int32Array(most).fill(-1);
    this.weight = graph.weight.slice();
    this.stage = stage;
    this.nodeStart = nodeStart;
    this.nodeEnd = nodeStart.slice(1);
    this.nodeCliques = graph.nodeElements.slice();
    this.cliqueStart = new Int32Array(most + 1);
    this.cliqueWeight = new Int32Array(most);
    this.outside = new Int32Array(most);
    this.measuredFor = new Int32Array(most).fill(-1);
    this.seenBy = new Int32Array(nodeCount).fill(-1);
    this.hash = new Int32Array(nodeCount);

    // Element interiors go first and cause no fill, so they take no part.
    for (let node = 0; node < nodeCount; node++) if (nodeStart[node + 1] - nodeStart[node] < 2) this.weight[node] = 0;
    for (let element = 0; element < elementCount; element++) {
      for (let k = elementStart[element]; k < elementStart[element + 1]; k++) {
        this.cliqueNodes.push(elementNodes[k]);
        this.cliqueWeight[element] += this.weight[elementNodes[k]];
      }
      this.cliqueStart[++this.cliqueCount] = this.cliqueNodes.length;
    }
    for (let node = 0; node < nodeCount; node++) if (this.weight[node] > 0) this.rankExactly(node);
    this.seenBy.fill(-1);
  }

  eliminate(pivot: number): void {
    const clique = this.mergeCliquesAround(pivot);
    this.measureOutside(clique);
    this.relink(clique);
    this.mergeTwins(clique);
    this.rankMembers(clique);
  }

  private rank(node: number, reach: number, largestClique: number): void {
    const own = this.weight[node];
    const fill = (reach - own) ** 2 - (largestClique - own) ** 2;
    this.queue.set(node, this.stage[node] * STAGE_KEY + fill / own);
  }

  private rankExactly(node: number): void {
    const { nodeCliques, cliqueStart, cliqueNodes, seenBy } = this;
    let reach = 0;
    let largest = 0;
    for (let k = this.nodeStart[node]; k < this.nodeEnd[node]; k++) {
      const clique = nodeCliques[k];
      largest = Math.max(largest, this.cliqueWeight[clique]);
      for (let l = cliqueStart[clique]; l < cliqueStart[clique + 1]; l++) {
        if (seenBy[cliqueNodes[l]] !== node) reach += this.weight[cliqueNodes[l]];
        seenBy[cliqueNodes[l]] = node;
      }
    }
    this.rank(node, reach, largest);
  }

  private retire(node: number): void {
    this.weight[node] = 0;
    this.queue.remove(node);
  }

  private mergeCliquesAround(pivot: number): number {
    const { cliqueStart, cliqueNodes, seenBy, weight } = this;
    const merged = this.cliqueCount++;
    this.retire(pivot);
    for (let k = this.nodeStart[pivot]; k < this.nodeEnd[pivot]; k++) {
      const clique = this.nodeCliques[k];
      this.parent[clique] = merged;
      for (let l = cliqueStart[clique]; l < cliqueStart[clique + 1]; l++) {
        const node = cliqueNodes[l];
        if (weight[node] === 0 || seenBy[node] === merged) continue;
        seenBy[node] = merged;
        cliqueNodes.push(node);
      }
    }
    cliqueStart[merged + 1] = cliqueNodes.length;
    return merged;
  }

  private measureOutside(newest: number): void {
    const { cliqueStart, nodeCliques, measuredFor, outside } = this;
    for (let l = cliqueStart[newest]; l < cliqueStart[newest + 1]; l++) {
      const node = this.cliqueNodes[l];
      for (let k = this.nodeStart[node]; k < this.nodeEnd[node]; k++) {
        const clique = nodeCliques[k];
        if (measuredFor[clique] !== newest) outside[clique] = this.cliqueWeight[clique];
        measuredFor[clique] = newest;
        outside[clique] -= this.weight[node];
      }
    }
  }

  /** Puts the newest clique in place of those it absorbs. A node left with no other goes with the pivot. */
  private relink(newest: number): void {
    const { cliqueStart, nodeCliques, nodeStart, parent } = this;
    for (let l = cliqueStart[newest]; l < cliqueStart[newest + 1]; l++) {
      const node = this.cliqueNodes[l];
      let end = nodeStart[node];
      let hash = 0;
      for (let k = end; k < this.nodeEnd[node]; k++) {
        const clique = nodeCliques[k];
        if (this.outside[clique] === 0) parent[clique] = newest;
        if (parent[clique] >= 0) continue;
        nodeCliques[end++] = clique;
        hash = (Math.imul(hash, 31) + clique) | 0;
      }
      if (end === nodeStart[node]) this.retire(node);
      nodeCliques[end] = newest;
      this.nodeEnd[node] = end + 1;
      this.hash[node] = hash;
      this.cliqueWeight[newest] += this.weight[node];
    }
  }

  /** Lists of cliques are always rising, so equal sets are equal lists. */
  private sameCliques(a: number, b: number): boolean {
    const { nodeStart, nodeEnd, nodeCliques } = this;
    const length = nodeEnd[a] - nodeStart[a];
    if (nodeEnd[b] - nodeStart[b] !== length) return false;
    for (let k = 0; k < length; k++) if (nodeCliques[nodeStart[a] + k] !== nodeCliques[nodeStart[b] + k]) return false;
    return true;
  }

  private mergeTwins(newest: number): void {
    const { cliqueNodes, weight, hash } = this;
    const end = this.cliqueStart[newest + 1];
    for (let l = this.cliqueStart[newest]; l < end; l++) {
      const node = cliqueNodes[l];
      if (weight[node] === 0) continue;
      for (let m = l + 1; m < end; m++) {
        const twin = cliqueNodes[m];
        if (hash[twin] !== hash[node] || weight[twin] === 0 || !this.sameCliques(node, twin)) continue;
        weight[node] += weight[twin];
        this.stage[node] = Math.min(this.stage[node], this.stage[twin]);
        this.retire(twin);
      }
    }
  }

  private rankMembers(newest: number): void {
    const { cliqueStart, cliqueWeight, nodeCliques } = this;
    for (let l = cliqueStart[newest]; l < cliqueStart[newest + 1]; l++) {
      const node = this.cliqueNodes[l];
      if (this.weight[node] === 0) continue;
      let reach = cliqueWeight[newest];
      let largest = reach;
      for (let k = this.nodeStart[node]; k < this.nodeEnd[node] - 1; k++) {
        reach += this.outside[nodeCliques[k]];
        largest = Math.max(largest, cliqueWeight[nodeCliques[k]]);
      }
      this.rank(node, reach, largest);
    }
  }
}

/**
 * The tree in which the elements merge, as each clique's parent or −1. The elements come first, and every
 * clique comes before its parent. Nodes of a lower `stage` are eliminated earlier; the array is used up.
 */
export function mergeTree(graph: NodeGraph, stage: Int32Array = new Int32Array(graph.nodeCount)): Int32Array {
  const quotient = new QuotientGraph(graph, stage);
  while (quotient.queue.size > 0) quotient.eliminate(quotient.queue.first());
  return quotient.parent.subarray(0, quotient.cliqueCount);
}
