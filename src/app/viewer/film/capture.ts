import { notify } from '../../store/notice';
import { useResults } from '../../store/results';
import { useView } from '../../store/view';
import { swingSeconds } from '../amplitude';
import { type Stage, useStage } from '../stage';
import { type Easel, setUpEasel } from './compose';

/** Along the longer side. */
const PIXELS = { picture: 2000, video: 1080 };
const VIDEO = { framesPerSecond: 30, leastSeconds: 3, bitsPerSecond: 6e6 };

let busy = false;

async function withEasel(
  pixels: number,
  use: (easel: Easel, stage: Stage) => Promise<Blob | null>,
): Promise<Blob | null> {
  const { stage } = useStage.getState();
  if (!stage?.canvas.clientWidth) throw new Error('The result view is not on screen. Show it and export again.');
  if (busy) throw new Error('A video is being recorded. Export again when it has been saved.');
  const easel = setUpEasel(stage, pixels);
  busy = true;
  try {
    return await use(easel, stage);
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

/** Records whole cycles, so that the video loops. The recorder keeps real time, and so the phase follows the clock. */
export function recordVideo(mimeType: string): Promise<Blob | null> {
  return withEasel(PIXELS.video, async ({ canvas, draw }, stage) => {
    const period = swingSeconds(useView.getState().speed);
    const seconds = period * Math.ceil(VIDEO.leastSeconds / period);
    const picture = useResults.getState().answer?.picture;
    notify(`Recording ${seconds.toFixed(1)} s of video. Keep this tab in view.`);
    draw(0);
    const stream = canvas.captureStream();
    const recorder = new MediaRecorder(stream, { mimeType, videoBitsPerSecond: VIDEO.bitsPerSecond });
    const parts: Blob[] = [];
    recorder.addEventListener('dataavailable', ({ data }) => parts.push(data));
    const stopped = new Promise((resolve) => recorder.addEventListener('stop', resolve));
    recorder.start();
    const start = performance.now();
    try {
      for (let elapsed = 0; elapsed < seconds; elapsed = (performance.now() - start) / 1000) {
        if (document.hidden)
          throw new Error('The tab was hidden during the recording. Keep it in view and export again.');
        if (recorder.state === 'inactive') throw new Error('The browser stopped the recording. Export it again.');
        if (useStage.getState().stage !== stage || useResults.getState().answer?.picture !== picture) {
          throw new Error('The view changed during the recording. Export it again.');
        }
        draw((2 * Math.PI * elapsed) / period);
        const next = start + (1000 * (Math.floor(elapsed * VIDEO.framesPerSecond) + 1.05)) / VIDEO.framesPerSecond;
        await new Promise((resolve) => setTimeout(resolve, next - performance.now()));
      }
    } finally {
      recorder.stop();
      await stopped;
      for (const track of stream.getTracks()) track.stop();
    }
    const video = new Blob(parts, { type: 'video/webm' });
    if (video.size === 0) throw new Error('The browser recorded no frames. Close other tabs and export again.');
    return video;
  });
}
