import type { Model } from '../../../model/types';
import type { OptionValues } from '../../method';

/** How many collocation points each edge gets. */
export function pointCounts({ outline }: Model, options: OptionValues): number[] {
  const curved = outline.type === 'path' ? outline.edges.map(({ curve }) => curve !== undefined) : [true];
  const shared = Math.ceil((4 * (Math.floor(Number(options.degree) / 2) + 1)) / curved.length);
  const points = Number(options.points ?? Math.max(2, shared));
  return curved.map((isCurved) => (isCurved ? Number(options.curvedPoints ?? points) : points));
}
