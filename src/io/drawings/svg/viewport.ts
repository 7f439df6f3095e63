/** How a `viewBox` fits into its viewport. */
import type { Element } from '@xmldom/xmldom';
import type { Point } from '../../../model/types';
import { compose, IDENTITY, type Matrix, shift, stretch } from '../matrix';
import { quantitiesIn } from './lengths';

export function viewBoxOf(element: Element): number[] | undefined {
  const box = quantitiesIn(element.getAttribute('viewBox') ?? '').map(({ value }) => value);
  return box.length === 4 && box[2] > 0 && box[3] > 0 ? box : undefined;
}

/** Fits the element's viewBox into a viewport. */
export function viewMatrix(element: Element, [width, height]: Point): Matrix {
  const box = viewBoxOf(element);
  if (!box) return IDENTITY;
  const rule = element.getAttribute('preserveAspectRatio') ?? '';
  let scales: Point = [width / box[2], height / box[3]];
  const common = rule.includes('slice') ? Math.max(...scales) : Math.min(...scales);
  if (!rule.includes('none')) scales = [common, common];
  const share = (axis: string): number => (rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5);
  const slack = shift(share('x') * (width - box[2] * scales[0]), share('Y') * (height - box[3] * scales[1]));
  return compose(slack, stretch(...scales), shift(-box[0], -box[1]));
}
