/**
 * The strain matrix S and the stiffness SᵀS of each element. Together they are five times the size of the factor, and
 * those of a uniform element are quickly made again, so only those that are used most are kept.
 */
import { allocate, type Block } from '../../../numerics/block';
import { addScaled, combine } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { blockOf, type ElementMatrix } from '../../../numerics/sparse';
import { kinematicsOf } from '../element/kinematics';
import type { ElementStrains } from '../element/strains';
import { gramByBands } from './gram-blocks';
import type { Elements, System } from './system';

/** In doubles, which is 120 MB. The strains of curved elements and of varying sections are kept even beyond it. */
export const KEPT_MATRICES = 1.5e7;

type ElementMatrices = Pick<System, 'strains' | 'stiffness'>;

/** Made on top of the heap. They need nothing that a pass has left there. */
export function makeStrains({ problem, views, zones, space, twins }: Elements, e: number): ElementStrains {
  return kinematicsOf(problem).strains(views[twins[e]], space.layouts[twins[e]], zones[e].heads.length > 0);
}

function stiffnessOf({ matrix, rows }: ElementStrains, block?: Block): Block {
  return gramByBands(
    matrix,
    [rows.bending, rows.shear, rows.membrane].filter((row) => row >= 0),
    block,
  );
}

/** `supports` is added to the stiffness. */
export function elementMatrices(elements: Elements, supports: ElementMatrix, room = KEPT_MATRICES): ElementMatrices {
  const { problem, views, zones, space, pattern, twins } = elements;
  const { layouts } = space;
  const isInert = (e: number): boolean => zones[e].heads.length > 0 && layouts[e].u < 0;

  const kept = new Array<ElementStrains | undefined>(views.length);
  const strains = (e: number): ElementStrains => kept[twins[e]] ?? makeStrains(elements, e);
  const shared = new Int32Array(views.length);
  const make = (e: number): number => {
    const block = allocate(layouts[e].size, layouts[e].size);
    if (supports.orders[e] > 0) combine([blockOf(supports, e)], [1], block);
    if (shared[twins[e]]) addScaled(block.rows ** 2, 1, shared[twins[e]], block.address);
    else stiffnessOf(strains(e), block);
    return block.address;
  };

  const uses = new Int32Array(views.length);
  for (const twin of twins) uses[twin]++;
  const limit = heap.mark() + room;
  const fits = (): boolean => heap.mark() < limit;
  for (const e of twins.filter((twin, e) => twin === e).sort((a, b) => uses[b] - uses[a] || a - b)) {
    if (views[e].shape || fits()) kept[e] = strains(e);
    if (uses[e] > 1 && !isInert(e) && fits()) shared[e] = stiffnessOf(strains(e)).address;
  }
  // Linear bending factorises once, so it would read a block of one element's own only once.
  const refactorises = problem.needs.mass || problem.needs.forces !== 'stiffen';
  const blocks = twins.map((twin, e) => {
    if (isInert(e)) return supports.blocks[e];
    if (shared[twin] && supports.orders[e] === 0) return shared[twin];
    return refactorises && fits() ? make(e) : 0;
  });
  const orders = twins.map((_, e) => (isInert(e) ? supports.orders[e] : layouts[e].size));
  return { strains, stiffness: { pattern, blocks, orders, make } };
}
