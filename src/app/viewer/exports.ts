import type { Export } from '../exports/table';
import { useView } from '../store/view';

/** The quickest to encode comes first, since the recording is in real time. */
const VIDEO_TYPES = ['video/webm;codecs=vp8', 'video/webm'];

function videoType(): string | undefined {
  return typeof MediaRecorder === 'undefined'
    ? undefined
    : VIDEO_TYPES.find((type) => MediaRecorder.isTypeSupported(type));
}

function videoObstacle(): string | undefined {
  if (useView.getState().flat) return 'Needs the 3D view, which needs WebGL';
  return videoType() ? undefined : 'This browser cannot record WebM; use Chrome, Edge or Firefox';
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
    write: async () => (await import('./film/capture')).recordVideo(videoType() ?? 'video/webm'),
  },
];
