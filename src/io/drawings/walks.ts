/** Walks round the faces of a graph of strokes. */
import { cross, minus, turn } from '../../geometry/plane';
import type { Point } from '../../model/types';
import type { Stroke } from './drawing';
import { type Link, type Node, otherEnd, unlink } from './graph';
import { reversed, strokeCurve, withEnds } from './strokes';

interface Step {
  node: Node;
  link: Link;
}

export function leaving({ node, link }: Step): Stroke {
  const stroke = link.ends[0] === node ? link.stroke : reversed(link.stroke);
  return withEnds(stroke, node.at, otherEnd(link, node).at);
}

/** Removes the strokes that lead nowhere, and returns their places, the loose ends first. */
export function prune(nodes: Node[]): Point[] {
  const tips = new Set(nodes.filter(({ links }) => links.size === 1));
  const places: Point[] = [];
  const inner: Point[] = [];
  for (let node of nodes) {
    while (node.links.size === 1) {
      const [link] = node.links;
      unlink(link);
      const next = otherEnd(link, node);
      const tip = [node, next].find((end) => tips.has(end));
      (tip ? places : inner).push((tip ?? node).at);
      node = next;
    }
  }
  return places.concat(inner);
}

/** A little way along the stroke, so that curves which leave together are told apart. */
const heading = (step: Step): Point => minus(strokeCurve(leaving(step)).point(1e-3), step.node.at);

/** The links at each node in anticlockwise order. Two that coincide take opposite orders at their two ends. */
function fans(group: Node[]): Map<Node, Link[]> {
  const nodeRanks = new Map(group.map((node, i) => [node, i]));
  const linkRanks = new Map(group.flatMap(({ links }) => [...links]).map((link, i) => [link, i]));
  const fan = (node: Node): Link[] => {
    if (node.links.size <= 2) return [...node.links];
    const keyed = [...node.links].map((link) => {
      const side = Math.sign((nodeRanks.get(otherEnd(link, node)) ?? 0) - (nodeRanks.get(node) ?? 0));
      return { link, angle: turn([1, 0], heading({ node, link })), tie: side * (linkRanks.get(link) ?? 0) };
    });
    return keyed.sort((a, b) => a.angle - b.angle || a.tie - b.tie).map(({ link }) => link);
  };
  return new Map(group.map((node) => [node, fan(node)]));
}

/** Walks round the face on the right of a step, by always taking the sharpest right turn. */
function faceFrom(first: Step, order: Map<Node, Link[]>): Step[] {
  const walk: Step[] = [];
  let step = first;
  do {
    walk.push(step);
    const node = otherEnd(step.link, step.node);
    const fan = order.get(node) as Link[];
    step = { node, link: fan[(fan.indexOf(step.link) + 1) % fan.length] };
  } while (step.link !== first.link || step.node !== first.node);
  return walk;
}

/** The outside of a connected group is its face of greatest area, anticlockwise. */
export function outerWalk(group: Node[]): Step[] {
  const order = fans(group);
  const walked = new Map(group.map((node) => [node, new Set<Link>()]));
  let best = { walk: [] as Step[], area: -Infinity };
  for (const node of group) {
    for (const link of node.links) {
      if (walked.get(node)?.has(link)) continue;
      const walk = faceFrom({ node, link }, order);
      for (const step of walk) walked.get(step.node)?.add(step.link);
      const points = walk.flatMap((step) => {
        const curve = strokeCurve(leaving(step));
        return (curve.straight ? [0] : [0, 0.25, 0.5, 0.75]).map((t) => minus(curve.point(t), node.at));
      });
      const area = points.reduce((sum, point, i) => sum + cross(point, points[(i + 1) % points.length]), 0);
      if (area > best.area) best = { walk, area };
    }
  }
  return best.walk;
}

/** Splits a walk wherever it returns to a node. */
export function simpleCycles(walk: Step[]): Step[][] {
  const cycles: Step[][] = [];
  const open: Step[] = [];
  const positions = new Map<Node, number>();
  for (const step of walk) {
    positions.set(step.node, open.push(step) - 1);
    const position = positions.get(otherEnd(step.link, step.node));
    if (position === undefined) continue;
    const cycle = open.splice(position);
    for (const { node } of cycle) positions.delete(node);
    cycles.push(cycle);
  }
  return cycles;
}
