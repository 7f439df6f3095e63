// The assembly tree (Duff and Reid, 1983): a node is eliminated in the first front that holds all its elements.
// A front joins its parent when the zeros this stores cost less than passing its update on (Ashcraft and Grimes, 1989).
import { bandsSize, Front } from '../layout';
import { Graph } from './graph';
import { List, listAt, newList, newRecord } from './lists';
import { mergeTree } from './minimum-fill';

/** Empirical costs, in floating-point operations: of a front, of an entry of its update, of an entry in later solves. */
const FRONT_COST: f64 = 1500;
const UPDATE_COST: f64 = 5;
const SOLVE_COST: f64 = 100;

/** The fronts come each after all those below it, and each subtree in one piece. `orderPattern` reads it. */
@unmanaged export class Tree {
  operations: f64;
  factorSize: f64;
  largestPanel: f64;
  stackSize: f64;
  indexCount: f64;
  frontCount: i32;
  fronts: List;
  nextElement: List;
  /** The front above each, or `frontCount`. */
  above: List;
  /** Where each element is assembled, and where each node is eliminated. */
  frontOf: List;
  home: List;

  @inline front(index: i32): Front {
    return changetype<Front>(changetype<usize>(this.fronts) + index * offsetof<Front>());
  }
}

/** Climbs from a node's elements to the clique where they meet, and adds the node to the `rest` of those on the way. */
export function findHome(graph: Graph, node: i32, parent: List, rest: List, passedBy: List): i32 {
  let top = graph.nodeElements[graph.nodeStart[node]];
  for (let k = graph.nodeStart[node] + 1; k < graph.nodeStart[node + 1]; k++) {
    for (let clique = graph.nodeElements[k]; clique != top && passedBy[clique] != node; ) {
      const lower = min(clique, top);
      passedBy[lower] = node;
      rest[lower] += graph.weight[node];
      if (lower == top) top = parent[lower];
      else clique = parent[lower];
    }
  }
  return top;
}

function shouldJoin(pivots: f64, rest: f64, parentOrder: f64): bool {
  const waste = pivots * (parentOrder - rest) * (parentOrder + pivots + rest + SOLVE_COST);
  return waste <= FRONT_COST + UPDATE_COST * rest * rest;
}

/**
 * Places the bands and the updates. Fronts at even and odd depths stack their updates from opposite ends, so one is
 * built in its final place while its children's are still alive.
 */
function placeFronts(tree: Tree): void {
  const count = tree.frontCount, side = newList(count + 1);
  for (let f = count - 1; f >= 0; f--) side[f] = 1 - side[tree.above[f]];
  let low = 0.0, high = 0.0;
  tree.operations = tree.factorSize = tree.largestPanel = tree.stackSize = tree.indexCount = 0;
  for (let f = 0; f < count; f++) {
    const front = tree.front(f), order = <f64>front.order, rest = order - front.pivots;
    front.firstIndex = <i32>tree.indexCount;
    front.bandOffset = <i32>tree.factorSize;
    tree.indexCount += order;
    tree.factorSize += bandsSize(front.pivots, front.order);
    tree.largestPanel = max(tree.largestPanel, front.pivots * order);
    tree.operations += (order * order * order - rest * rest * rest) / 3;
    front.updateOffset = <i32>(side[f] ? low : -high - rest * rest);
    if (side[f]) low += rest * rest;
    else high += rest * rest;
    tree.stackSize = max(tree.stackSize, low + high);
    for (let c = front.firstChild; c >= 0; c = tree.front(c).nextSibling) {
      const passed = <f64>(tree.front(c).order - tree.front(c).pivots);
      if (side[c]) low -= passed * passed;
      else high -= passed * passed;
    }
  }
  for (let f = 0; f < count; f++) if (!side[f]) tree.front(f).updateOffset += <i32>tree.stackSize;
}

/** `stage` is as for `mergeTree`. */
export function buildFronts(graph: Graph, stage: i32): Tree {
  const tree = newRecord<Tree>(), parent = newList(graph.elementCount + graph.nodeCount + 1, -1);
  // Unknowns in no element get a front too, so that the factorisation can name one as its failing pivot.
  const stray = mergeTree(graph, listAt(stage), parent), cliques = stray + 1;
  const pivots = newList(cliques), rest = newList(cliques), passedBy = newList(cliques, -1);
  const home = (tree.home = newList(graph.nodeCount));
  for (let node = 0; node < graph.nodeCount; node++) {
    home[node] = graph.nodeStart[node + 1] > graph.nodeStart[node] ? findHome(graph, node, parent, rest, passedBy) : stray;
    pivots[home[node]] += graph.weight[node];
  }

  // A clique that is left with pivots is a front. `below` counts the fronts of its subtree.
  const below = newList(cliques);
  let count = 0;
  for (let clique = 0; clique < cliques; clique++) {
    const up = parent[clique];
    if (up >= 0 && shouldJoin(pivots[clique], rest[clique], pivots[up] + rest[up])) {
      pivots[up] += pivots[clique];
      pivots[clique] = 0;
    }
    below[clique] += i32(pivots[clique] > 0);
    if (up >= 0) below[up] += below[clique];
    else count += below[clique];
  }

  // Each subtree takes the last numbers that are still `free` under its parent.
  const frontOf = (tree.frontOf = newList(cliques)), free = newList(count + 1, count);
  tree.frontCount = count;
  tree.fronts = newList((count + 1) * (<i32>offsetof<Front>() >> 2), -1);
  tree.above = newList(count);
  for (let clique = cliques - 1; clique >= 0; clique--) {
    const above = parent[clique] < 0 ? count : frontOf[parent[clique]];
    frontOf[clique] = above;
    if (pivots[clique] == 0) continue;
    const f = free[above] - 1, front = tree.front(f);
    free[above] -= below[clique];
    free[f] = f;
    frontOf[clique] = f;
    tree.above[f] = above;
    front.pivots = pivots[clique];
    front.order = pivots[clique] + rest[clique];
    front.nextSibling = tree.front(above).firstChild;
    tree.front(above).firstChild = f;
  }
  tree.nextElement = newList(graph.elementCount);
  for (let element = 0; element < graph.elementCount; element++) {
    tree.nextElement[element] = tree.front(frontOf[element]).firstElement;
    tree.front(frontOf[element]).firstElement = element;
  }
  for (let node = 0; node < graph.nodeCount; node++) home[node] = frontOf[home[node]];
  placeFronts(tree);
  return tree;
}
