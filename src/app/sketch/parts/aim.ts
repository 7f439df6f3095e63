import type { Point } from '../../../model/types';
import { documentStore } from '../../store/scopes';
import { type Snapped, snapWithGuides } from '../snap-guides';
import type { Pointer } from '../tools/tool';

/** Where the drag under way has snapped, for drawing its guides. */
export const useAim = documentStore<{ snapped?: Snapped }>(() => ({}));

/** Snaps to the grid, or level or upright with one of `marks`. */
export function aim(pointer: Pointer, marks: Point[]): Point {
  const snapped = snapWithGuides(
    pointer,
    marks.map((at) => ({ at, kind: 'point' })),
  );
  useAim.setState({ snapped });
  return snapped.at;
}
