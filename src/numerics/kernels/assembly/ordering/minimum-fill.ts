// Greedy ordering on the quotient graph, with the approximate degrees of Amestoy, Davis and Duff (1996).
// The next node is the one of least mean fill, (d² − c²) / weight, where d is its degree and c the part
// of that in its largest clique (Rothberg and Eisenstat, 1998).
// The elements are the first cliques, and eliminating a node merges the cliques around it into a new one.
import { Graph } from './graph';
import { List, newList, newRecord } from './lists';
import { PriorityQueue } from './queue';

/** Larger than any fill, so that a stage is finished before the next begins. */
const STAGE_KEY: f64 = 2 ** 36;

@unmanaged class QuotientGraph {
  graph: Graph;
  queue: PriorityQueue;
  parent: List;
  stage: List;
  /** Zero once a node has been eliminated or merged into another. */
  weight: List;
  nodeEnd: List;
  nodeCliques: List;
  /** A clique's nodes are a chain of entries of `graph.elementNodes`, which it takes from the cliques it merges. */
  firstEntry: List;
  nextEntry: List;
  cliqueWeight: List;
  /** The nodes of the newest clique. */
  members: List;
  /** The weight of each clique outside the newest, valid where `measuredFor` names the newest. */
  outside: List;
  measuredFor: List;
  seenBy: List;
  hash: List;

  start(graph: Graph, stage: List, parent: List): void {
    const nodeCount = graph.nodeCount, most = graph.elementCount + nodeCount, entries = graph.nodeStart[nodeCount];
    this.graph = graph;
    this.stage = stage;
    this.parent = parent;
    this.queue = PriorityQueue.of(nodeCount);
    this.weight = newList(nodeCount);
    this.nodeEnd = newList(nodeCount);
    this.nodeCliques = newList(entries);
    this.firstEntry = newList(most, -1);
    this.nextEntry = newList(entries);
    this.cliqueWeight = newList(most);
    this.members = newList(nodeCount);
    this.outside = newList(most);
    this.measuredFor = newList(most, -1);
    this.seenBy = newList(nodeCount, -1);
    this.hash = newList(nodeCount);
    for (let k = 0; k < entries; k++) this.nodeCliques[k] = graph.nodeElements[k];
    for (let node = 0; node < nodeCount; node++) {
      this.nodeEnd[node] = graph.nodeStart[node + 1];
      // Element interiors go first and cause no fill, so they take no part.
      if (this.nodeEnd[node] - graph.nodeStart[node] > 1) this.weight[node] = graph.weight[node];
    }
    for (let element = 0; element < graph.elementCount; element++) {
      for (let k = graph.elementStart[element]; k < graph.elementStart[element + 1]; k++) {
        this.chain(element, k);
        this.cliqueWeight[element] += this.weight[graph.elementNodes[k]];
      }
    }
    for (let node = 0; node < nodeCount; node++) if (this.weight[node] > 0) this.rankExactly(node);
  }

  eliminate(pivot: i32, newest: i32): void {
    const count = this.mergeCliquesAround(pivot, newest);
    for (let l = 0; l < count; l++) this.measureOutside(this.members[l], newest);
    for (let l = 0; l < count; l++) this.relink(this.members[l], newest);
    for (let l = 0; l < count; l++) {
      if (this.weight[this.members[l]] == 0) continue;
      for (let m = l + 1; m < count; m++) this.mergeIfTwins(this.members[l], this.members[m]);
      this.rankMember(this.members[l], newest);
    }
  }

  @inline private chain(clique: i32, entry: i32): void {
    this.nextEntry[entry] = this.firstEntry[clique];
    this.firstEntry[clique] = entry;
  }

  private rank(node: i32, reach: f64, largestClique: f64): void {
    const own = <f64>this.weight[node];
    const fill = (reach - largestClique) * (reach + largestClique - 2 * own);
    this.queue.set(node, this.stage[node] * STAGE_KEY + fill / own);
  }

  private rankExactly(node: i32): void {
    // No clique has this name.
    const graph = this.graph, seenBy = this.seenBy, visitor = -2 - node;
    let reach = 0, largest = 0;
    for (let k = graph.nodeStart[node]; k < this.nodeEnd[node]; k++) {
      const element = this.nodeCliques[k];
      largest = max(largest, this.cliqueWeight[element]);
      for (let l = graph.elementStart[element], end = graph.elementStart[element + 1]; l < end; l++) {
        const other = graph.elementNodes[l];
        reach += i32(seenBy[other] != visitor) * this.weight[other];
        seenBy[other] = visitor;
      }
    }
    this.rank(node, reach, largest);
  }

  private retire(node: i32): void {
    this.weight[node] = 0;
    this.queue.remove(node);
  }

  /** Returns the number of members. */
  private mergeCliquesAround(pivot: i32, newest: i32): i32 {
    let count = 0;
    this.retire(pivot);
    for (let k = this.graph.nodeStart[pivot]; k < this.nodeEnd[pivot]; k++) {
      const clique = this.nodeCliques[k];
      this.parent[clique] = newest;
      for (let entry = this.firstEntry[clique], next = 0; entry >= 0; entry = next) {
        const node = this.graph.elementNodes[entry];
        next = this.nextEntry[entry];
        if (this.weight[node] == 0 || this.seenBy[node] == newest) continue;
        this.seenBy[node] = newest;
        this.members[count++] = node;
        this.chain(newest, entry);
      }
    }
    return count;
  }

  @inline private measureOutside(node: i32, newest: i32): void {
    const outside = this.outside, measuredFor = this.measuredFor, weight = this.weight[node];
    for (let k = this.graph.nodeStart[node], end = this.nodeEnd[node]; k < end; k++) {
      const clique = this.nodeCliques[k];
      outside[clique] = select(outside[clique], this.cliqueWeight[clique], measuredFor[clique] == newest) - weight;
      measuredFor[clique] = newest;
    }
  }

  /** Puts the newest clique in place of those it absorbs. A node left with no other goes with the pivot. */
  @inline private relink(node: i32, newest: i32): void {
    const nodeCliques = this.nodeCliques, parent = this.parent, first = this.graph.nodeStart[node];
    let end = first, hash = 0;
    for (let k = first, last = this.nodeEnd[node]; k < last; k++) {
      const clique = nodeCliques[k];
      if (this.outside[clique] == 0) parent[clique] = newest;
      if (parent[clique] >= 0) continue;
      nodeCliques[end++] = clique;
      hash = 31 * hash + clique + 1;
    }
    if (end == first) this.retire(node);
    nodeCliques[end] = newest;
    this.nodeEnd[node] = end + 1;
    this.hash[node] = hash;
    this.cliqueWeight[newest] += this.weight[node];
  }

  /** Lists of cliques are always rising, so equal sets are equal lists. */
  private sameCliques(a: i32, b: i32): bool {
    const firstA = this.graph.nodeStart[a], firstB = this.graph.nodeStart[b], length = this.nodeEnd[a] - firstA;
    if (this.nodeEnd[b] - firstB != length) return false;
    for (let k = 0; k < length; k++) if (this.nodeCliques[firstA + k] != this.nodeCliques[firstB + k]) return false;
    return true;
  }

  @inline private mergeIfTwins(node: i32, twin: i32): void {
    if (this.hash[twin] != this.hash[node] || this.weight[twin] == 0 || !this.sameCliques(node, twin)) return;
    this.weight[node] += this.weight[twin];
    this.stage[node] = min(this.stage[node], this.stage[twin]);
    this.retire(twin);
  }

  @inline private rankMember(node: i32, newest: i32): void {
    let reach = this.cliqueWeight[newest], largest = reach;
    for (let k = this.graph.nodeStart[node], end = this.nodeEnd[node] - 1; k < end; k++) {
      reach += this.outside[this.nodeCliques[k]];
      largest = max(largest, this.cliqueWeight[this.nodeCliques[k]]);
    }
    this.rank(node, reach, largest);
  }
}

/**
 * Writes the tree in which the elements merge, as each clique's `parent` where it has one, and returns the number of
 * cliques. The elements come first, and every clique comes before its parent. Nodes of a lower `stage` are
 * eliminated earlier; that list is used up.
 */
export function mergeTree(graph: Graph, stage: List, parent: List): i32 {
  const quotient = newRecord<QuotientGraph>();
  quotient.start(graph, stage, parent);
  let count = graph.elementCount;
  while (quotient.queue.size > 0) quotient.eliminate(quotient.queue.items[0], count++);
  return count;
}
