/** The rules by which rigid supports share a force that the theory leaves undivided, as sentences for the result. */

import { describePoint, formatList, formatNumber } from '../../../model/format';
import type { Elements } from '../../fem/assembly/system';
import { toModel } from '../../problem/problem';
import { holdersOf } from './junctions';
import type { HeldHead, Sharing } from './shares';

function name(holders: number[]): string {
  const nameOf = (holder: number): string =>
    holder >= 0 ? `supports.${holder}` : holder === -1 ? 'the outline' : `holes.${-2 - holder}`;
  return formatList([...new Set(holders)].sort((a, b) => a - b).map(nameOf));
}

function headAssumptions(heads: HeldHead[]): string[] {
  const owners = ({ holders }: HeldHead): number[] => holders.map(({ holder }) => holder);
  const overruling = heads.filter((head) => head.touching.some((holder) => !owners(head).includes(holder)));
  const shared = heads
    .filter(({ holders }) => holders.length > 1)
    .map((head) =>
      head.holders.some(({ slope }) => slope[0] !== 0 || slope[1] !== 0)
        ? `One rigid head rests on ${name(owners(head))}, which share its force and moments as equally stiff props.`
        : `One rigid head rests on ${name(owners(head))}, which share its force equally.`,
    );
  if (overruling.length === 0) return shared;
  return [
    ...shared,
    `A rigid wall or edge touches the head on ${name(overruling.flatMap(owners))}. All the force on a head goes to its rigid column.`,
  ];
}

function idleSupports({ problem, space }: Elements): number[] {
  const points = problem.pointSupports.filter(({ node }) => space.idleNodes.has(node));
  const walls = problem.segments.flatMap(({ heldByEdge, walls }) => (heldByEdge ? walls : []));
  return [...points.map(({ index }) => index), ...walls];
}

export function sharingAssumptions(elements: Elements, { pools, heads, points }: Sharing): string[] {
  const { problem } = elements;
  const sentences = headAssumptions(heads);
  if (pools.length > 0) {
    const [{ at, radius }] = pools;
    sentences.push(
      `Kirchhoff theory does not divide the force where rigid supports meet as they do at ${describePoint(toModel(problem, at))}. Within about one thickness of such a junction, there ${formatNumber(radius, 3)} m, its supports share it equally, or a rigid column takes it. This concerns ${name(pools.flatMap(({ holders }) => holders))}.`,
    );
  }
  const idle = idleSupports(elements);
  if (idle.length > 0)
    sentences.push(`Where ${name(idle)} lies on an edge or a wall that is rigid, that takes all the force.`);
  const doubled = [...points.values(), ...problem.segments.map((_, segment) => holdersOf(problem, segment))];
  const coinciding = doubled.filter((holders) => holders.length > 1).flat();
  if (coinciding.length > 0) sentences.push(`Where ${name(coinciding)} coincide, they share the force equally.`);
  return sentences;
}
