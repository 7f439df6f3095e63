import { useDialog } from '../dialogs/dialogs';
import { beamPane, showsPane, useLayout, usePanes } from '../frame/layout';
import { useBeam, useBlank } from '../store/document';
import { useView } from '../store/view';

/** A hidden view keeps its size, so the browser would go on drawing it. That can stall a page that has no GPU. */
export function useViewHidden(): boolean {
  const layout = useLayout();
  const shown = usePanes(({ pane }) => pane);
  const blank = useBlank();
  const beam = useBeam();
  if (beam) return layout === 'phone' && beamPane(shown) !== 'viewer';
  return blank || !showsPane(layout, shown, 'viewer');
}

/** Whether the view is to move now. It rests while it is hidden or behind a dialog. */
export function usePlaying(): boolean {
  const playing = useView((view) => view.playing);
  const covered = useDialog(({ open }) => open !== null);
  const hidden = useViewHidden();
  return playing && !covered && !hidden;
}
