/** What holds the frame: rigid holds, springs, and the forces that they carry. */
import { toUnit } from '../../../geometry/loops';
import type { Model } from '../../../model/types';
import { dot } from '../../../numerics/vectors';
import { requireSupport } from '../../analyses/static/solve';
import { freeMotions, HOLDS_BOTH_SLOPES, holdsPoint, holdsSlope } from '../../mechanics/rigid-motion';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { SupportResult } from '../../result';
import { Assembly, type Block, type Hold, type Solved } from '../elements/assembly';
import { type Built, framedSides } from './build';
import { nodesOf } from './cells';
import { cornerRows, type FrameOrder, type FramePoint, isSlopeMode, sideFrame, sideRule } from './frame';
import { coreOf } from './hubs';
import type { Layout } from './layout';

export const sitesOfSide = ({ sides, points }: Layout, side: number): number[] => [
  sides[side].from,
  sides[side].to,
  points.length + side,
];

export function alongSide({ sides }: Layout, side: number, order: FrameOrder): (FramePoint & { length: number })[] {
  const { curve } = sides[side];
  const frameAt = sideFrame(curve, order);
  return sideRule(curve, order.sideModes + 14).map(({ t, length }) => ({ ...frameAt(t), length }));
}

/** The point supports, each with its place in the model and its stiffness in unit coordinates. */
export function pointSupports({
  problem,
  domainNodes,
  supportIndices,
}: Layout): { index: number; node: number; stiffness: number }[] {
  return problem.pointSupports.map(({ index, node, stiffness }) => ({
    index: supportIndices[index],
    node: domainNodes[node],
    stiffness: stiffness * problem.domain.frame.size ** 2,
  }));
}

const unitRow = (size: number, k: number): number[] => Array.from({ length: size }, (_, j) => Number(j === k));

/** Throws if the plate can move as a rigid body. */
export function holdFrame(model: Model, layout: Layout, order: FrameOrder): { assembly: Assembly; springs: Block[] } {
  const { points, sides, cells, problem } = layout;
  const { frame } = problem.domain;
  const { cornerFreedoms, sideModes } = order;
  const counts = new Array(points.length + sides.length).fill(0);
  const holds: Hold[] = [];
  const springs: Block[] = [];
  const restraints: Vector3[] = [];
  for (const cell of cells) {
    for (const node of nodesOf(layout, cell)) counts[node] = cornerFreedoms;
    for (const { side } of cell.sides) counts[points.length + side] = sideModes;
    // What gets no stiffness from a corner element is dropped.
    const framed = framedSides(layout, cell);
    const idle = cell.sides.filter((own) => !framed.includes(own)).map(({ side }) => points.length + side);
    for (const site of cell.corner ? [cell.corner.node, ...idle] : [])
      for (let k = 0; k < counts[site]; k++) holds.push({ site, weights: unitRow(counts[site], k) });

    const { winkler, pasternak } = problem.zone(cell.areas).foundation;
    const core = cell.feature && coreOf(model, cell.feature, frame.size);
    if (winkler) restraints.push([1, 0, 0]);
    if (cell.feature && core?.translation) restraints.push(holdsPoint(toUnit(frame, cell.feature.centre)));
    if (winkler || pasternak || core?.rotation || (core?.kind === 'hole' && core.translation))
      restraints.push(...HOLDS_BOTH_SLOPES);
  }

  sides.forEach(({ from, to, curve, segment }, side) => {
    const { translation, rotation } = problem.segments[segment ?? -1] ?? { translation: 0, rotation: 0 };
    if (!translation && !rotation) return;
    [from, to].forEach((site, end) => {
      const { w, slope } = cornerRows(curve, end, cornerFreedoms);
      const rows = [...(translation === Infinity ? w : []), ...(rotation === Infinity ? slope : [])];
      holds.push(...rows.map((weights) => ({ site, weights })));
    });
    for (let mode = 0; mode < sideModes; mode++) {
      if ((isSlopeMode(mode) ? rotation : translation) === Infinity)
        holds.push({ site: points.length + side, weights: unitRow(sideModes, mode) });
    }
    const [onW, onSlope] = [translation * frame.size ** 3, rotation * frame.size].map((k) => (k < Infinity ? k : 0));
    const size = 2 * cornerFreedoms + sideModes;
    const stiffness = new Float64Array(size * size);
    for (const { at, normal, w, across, length } of alongSide(layout, side, order)) {
      if (translation) restraints.push(holdsPoint(at));
      if (rotation) restraints.push(holdsSlope(normal));
      for (let i = 0; i < size; i++)
        for (let j = 0; j < size; j++)
          stiffness[i * size + j] += length * (onW * w[i] * w[j] + onSlope * across[i] * across[j]);
    }
    if (onW || onSlope) springs.push({ sites: sitesOfSide(layout, side), stiffness });
  });

  for (const { node, stiffness } of pointSupports(layout)) {
    if (stiffness) restraints.push(holdsPoint(points[node]));
    if (stiffness === Infinity) holds.push({ site: node, weights: [1] });
    else springs.push({ sites: [node], stiffness: new Float64Array(cornerFreedoms ** 2).fill(stiffness, 0, 1) });
  }
  requireSupport(freeMotions(restraints).length);
  return { assembly: new Assembly(counts, holds), springs };
}

const AROUND_COLUMN = 128;

/** From the shears and moments on the column's face, and the load on its head. */
function columnForces(
  { centre, core, headLoads }: NonNullable<Built['hub']>,
  field: ReturnType<Built['field']>,
): number[] {
  const radius = core?.radius ?? 0;
  const length = (2 * Math.PI * radius) / AROUND_COLUMN;
  const forces = [...headLoads];
  for (let k = 0; k < AROUND_COLUMN; k++) {
    const [c, s] = [Math.cos, Math.sin].map((wave) => wave((2 * Math.PI * k) / AROUND_COLUMN));
    const [, , , Mx, My, Mxy, Qx, Qy] = field([centre[0] + radius * c, centre[1] + radius * s]);
    const shear = Qx * c + Qy * s;
    forces[0] += length * shear;
    forces[1] += length * (shear * radius * c - Mx * c - Mxy * s);
    forces[2] += length * (shear * radius * s - Mxy * c - My * s);
  }
  return forces;
}

export interface Carried {
  supports: SupportResult[];
  /** Whether a rigid wall or point shares a node with another rigid support, so that its force is only a share. */
  shared: boolean;
}

export function supportForces(
  { model, layout, order }: { model: Model; layout: Layout; order: FrameOrder },
  assembly: Assembly,
  { displacement, reactions }: Solved,
  elements: Built[],
  fields: ReturnType<Built['field']>[],
): Carried {
  const { problem, sides, cells, supportIndices } = layout;
  const { size } = problem.domain.frame;
  const supports = (model.supports ?? []).map((): SupportResult => ({ force: 0 }));
  // For each node, the rigid supports that hold it. An edge is −1.
  const holders = new Map<number, Set<number>>();
  const hold = (node: number, index: number): unknown =>
    holders.set(node, (holders.get(node) ?? new Set<number>()).add(index));
  for (const { index, node, stiffness } of pointSupports(layout)) {
    if (stiffness === Infinity) hold(node, index);
    else supports[index].force = (stiffness * displacement[assembly.start[node]]) / size ** 2;
  }
  sides.forEach(({ from, to, segment }, side) => {
    if (segment === undefined) return;
    const { walls, heldByEdge } = problem.segments[segment];
    if (heldByEdge) for (const node of [from, to]) hold(node, -1);
    for (const wall of walls) {
      const { stiffness } = problem.supports[wall];
      if (stiffness === Infinity) for (const node of [from, to]) hold(node, supportIndices[wall]);
      const own = assembly.gather(sitesOfSide(layout, side), displacement);
      for (const { w, length } of stiffness < Infinity ? alongSide(layout, side, order) : [])
        supports[supportIndices[wall]].force += stiffness * dot(w, own) * length * size;
    }
  });
  for (const [node, own] of holders) {
    for (const index of own)
      if (index >= 0) supports[index].force += reactions[assembly.start[node]] / own.size / size ** 2;
  }
  cells.forEach(({ feature }, k) => {
    const { hub } = elements[k];
    if (!hub || feature?.column === undefined) return;
    const [force, byX, byY] = columnForces(hub, fields[k]);
    supports[feature.column] = { force: force / size ** 2, moments: [byX / size, byY / size] };
  });
  return { supports, shared: [...holders.values()].some((own) => own.size > 1) };
}
