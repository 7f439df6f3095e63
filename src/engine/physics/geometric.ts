/** The geometric stiffness ∫ ∇w·N∇w of membrane forces N. */
import { allocate, type Block, part } from '../../numerics/block';
import { multiplyTransposedLeft } from '../../numerics/dense';
import { heap } from '../../numerics/heap';
import { fillExtras, type Layout } from '../fem/element/layout';
import { covariant, type ElementView, sampleCount, writeOperator } from '../fem/element/view';
import type { Vector3 } from '../mechanics/symmetric3';

/** The number of leading columns on which it acts. */
export const deflectionOrder = ({ reference }: ElementView, { w }: Layout): number => w + reference.value.functions;

/** Adds it to a block of that order. `forces` holds N for each of the view's sites. */
export function addGeometric(view: ElementView, layout: Layout, forces: Vector3[], scale: number, block: Block): void {
  const mark = heap.mark();
  const times = (matrix: (q: number) => number[]): Block => {
    const out = allocate(2 * sampleCount(view), block.columns);
    writeOperator(view, view.reference.gradient, 2, (site, q) => covariant(site, matrix(q)), part(out, 0, layout.w));
    fillExtras(layout, out, 'slopes');
    return out;
  };
  const pulls = times((q) => [forces[q][0], forces[q][2], forces[q][2], forces[q][1]]);
  const slopes = times(() => [1, 0, 0, 1]);
  multiplyTransposedLeft(slopes, pulls, block, scale);
  heap.release(mark);
}
