import { delay } from 'es-toolkit';
import { notify } from '../../store/notice';
import { useView } from '../../store/view';
import { swingSeconds } from '../amplitude';
import { useStage } from '../stage';
import { type Easel, setUpEasel } from './compose';

/** Along the longer side. */
const PIXELS = { picture: 2000, video: 1080 };
const VIDEO = { framesPerSecond: 30, leastSeconds: 3 };
/** Of half a cycle. Each is held in memory. */
const MOST_STEPS = 50;
const START_MILLISECONDS = 10_000;

let busy = false;

async function withEasel<Made>(pixels: number, make: (easel: Easel) => Promise<Made>): Promise<Made> {
  // The 3D view may still be starting.
  for (let waited = 0; !useStage.getState().pose && waited < START_MILLISECONDS; waited += 100) await delay(100);
  const { stage } = useStage.getState();
  if (!stage?.canvas.clientWidth) throw new Error('The result view is not on screen. Show it and export again.');
  if (busy) throw new Error('A video is being made. Export again when it has been saved.');
  const easel = setUpEasel(stage, pixels);
  busy = true;
  try {
    return await make(easel);
  } finally {
    busy = false;
    easel.release();
  }
}

export function takePicture(): Promise<Blob | null> {
  return withEasel(PIXELS.picture, ({ canvas, draw }) => {
    draw(0);
    return new Promise((resolve) => canvas.toBlob(resolve, 'image/png'));
  });
}

/** From one extreme to the other. The way back shows the same frames. */
async function drawHalfCycle({ draw, pixels }: Easel, steps: number): Promise<ImageData[]> {
  const frames: ImageData[] = [];
  const shown = useStage.getState().pose?.shown;
  for (let step = 0; step <= steps; step++) {
    draw((Math.PI * step) / steps);
    if (useStage.getState().pose?.shown !== shown) throw new Error('The view changed meanwhile. Export it again.');
    frames.push(pixels());
    await delay(0);
  }
  return frames;
}

/** Whole cycles, so that the video loops. Each frame is drawn once, and serves every cycle. */
export function recordVideo(): Promise<Blob> {
  return withEasel(PIXELS.video, async (easel) => {
    const period = swingSeconds(useView.getState().speed);
    notify('Making the video.');
    const half = await drawHalfCycle(easel, Math.min(MOST_STEPS, Math.round((period * VIDEO.framesPerSecond) / 2)));
    const frames = [...half, ...half.slice(1, -1).reverse()];
    const { encodeLoop } = await import('./encode');
    return encodeLoop(frames, period, Math.ceil(VIDEO.leastSeconds / period));
  });
}
