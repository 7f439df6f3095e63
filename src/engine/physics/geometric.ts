/** The geometric stiffness ∫ ∇w·N∇w of membrane forces N. */
import { multiplyTransposedLeft } from '../../numerics/dense';
import { heap } from '../../numerics/heap';
import { fillExtras, type Layout } from '../fem/element/layout';
import { corner, covariant, type ElementView, sampleCount, writeOperator } from '../fem/element/view';
import type { Vector3 } from '../mechanics/symmetric3';

/** The number of leading columns on which it acts. */
export const deflectionOrder = ({ reference }: ElementView, { w }: Layout): number => w + reference.value.functions;

/** Adds it to a block whose leading dimension is `stride`. `forces` holds N for each of the view's sites. */
export function addGeometric(
  view: ElementView,
  layout: Layout,
  forces: Vector3[],
  scale: number,
  block: number,
  stride: number,
): void {
  const [order, rows] = [deflectionOrder(view, layout), 2 * sampleCount(view)];
  const mark = heap.mark();
  const slopes = { address: heap.alloc(2 * rows * order), stride: order };
  const { gradient } = view.reference;
  writeOperator(view, gradient, 2, (site) => covariant(site, [1, 0, 0, 1]), corner(slopes, 0, layout.w));
  writeOperator(
    view,
    gradient,
    2,
    (site, q) => covariant(site, [forces[q][0], forces[q][2], forces[q][2], forces[q][1]]),
    corner(slopes, rows, layout.w),
  );
  fillExtras(layout, slopes, 2 * rows, 'slopes');
  multiplyTransposedLeft(
    order,
    order,
    rows,
    scale,
    slopes.address,
    order,
    slopes.address + rows * order,
    order,
    block,
    stride,
  );
  heap.release(mark);
}
