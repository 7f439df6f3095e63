import type { Export } from '../exports/export';
import { useView } from '../store/view';

function videoObstacle(): string | undefined {
  if (useView.getState().flat) return 'Needs the 3D view, which needs WebGL';
  return typeof VideoEncoder === 'undefined' ? 'Needs WebCodecs: a current browser, and HTTPS or localhost' : undefined;
}

/** Pictures and films of the 3D view. */
export const VIEWER_EXPORTS: Export[] = [
  {
    label: 'Picture',
    detail: 'PNG of the view, with its caption and legend',
    analyses: ['static', 'modes', 'buckling', 'large-deflection', 'transient', 'harmonic'],
    suffix: 'view.png',
    write: async () => (await import('./film/capture')).takePicture(),
  },
  {
    label: 'Video',
    detail: 'WebM of the vibrating mode, in whole cycles',
    analyses: ['modes'],
    suffix: 'mode.webm',
    obstacle: videoObstacle,
    write: async () => (await import('./film/capture')).recordVideo(),
  },
];
