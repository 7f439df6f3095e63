import { pan } from '../../camera';
import type { Pointer, ToolState } from '../tool';

/** Keeps the point that was grabbed under the pointer. */
export function panning(start: Pointer): ToolState {
  return {
    cursor: 'grabbing',
    move: ({ at, pixel }) => void pan((at[0] - start.at[0]) / pixel, (start.at[1] - at[1]) / pixel),
    up: () => 'done',
  };
}
