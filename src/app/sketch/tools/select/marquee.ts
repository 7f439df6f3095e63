import { type Box, boxAround } from '../../../../geometry/plane';
import { currentModel } from '../../../store/document';
import { documentStore } from '../../../store/scopes';
import { currentGroup, selectMany } from '../../../store/selection';
import { targetsIn } from '../../parts/gather';
import type { Pointer, ToolState } from '../tool';

export const useMarquee = documentStore<{ box: Box | null }>(() => ({ box: null }));

/** Selects what a dragged box holds. With Shift it adds to the selection. */
export function marquee(start: Pointer): ToolState {
  const before = currentGroup();
  return {
    hint: 'Release to select what lies wholly in the box.',
    move({ at }) {
      const box = boxAround([start.at, at]);
      useMarquee.setState({ box });
      selectMany([...(start.shift ? before : []), ...targetsIn(currentModel(), box)]);
      return undefined;
    },
    up() {
      useMarquee.setState({ box: null });
      return 'done';
    },
    cancel() {
      useMarquee.setState({ box: null });
      selectMany(before);
      return undefined;
    },
  };
}
