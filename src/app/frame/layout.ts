import { useSyncExternalStore } from 'react';
import { pageStore } from '../store/scopes';

/** Four columns, two by two, or one pane at a time. */
export type Layout = 'wide' | 'tablet' | 'phone';

export type Pane = 'model' | 'sketch' | 'viewer' | 'results';

/** `pane` is the one that a phone shows, and `split` the sketch's percentage of the room that it shares with the 3D view. */
export const usePanes = pageStore<{ pane: Pane; split: number }>(() => ({ pane: 'viewer', split: 50 }));

function currentLayout(): Layout {
  // The height is the screen's, since an on-screen keyboard shortens the window.
  if (innerWidth < 720 || Math.min(screen.width, screen.height) < 480) return 'phone';
  return innerWidth < 1200 ? 'tablet' : 'wide';
}

function subscribe(onChange: () => void): () => void {
  addEventListener('resize', onChange);
  return () => removeEventListener('resize', onChange);
}

export function useLayout(): Layout {
  return useSyncExternalStore(subscribe, currentLayout);
}

/** Whether a pane of a plate is on the screen, when `shown` is the chosen one. A phone's results come with the 3D view. */
export function showsPane(layout: Layout, shown: Pane, pane: Pane): boolean {
  return layout !== 'phone' || pane === shown || (pane === 'viewer' && shown === 'results');
}

/** A beam's drawing shares one pane with its diagrams. */
export function beamPane(pane: Pane): Pane {
  return pane === 'sketch' ? 'viewer' : pane;
}
