import { toI420 } from './i420';
import { loopedWebm } from './webm';

export interface Loop {
  /** Of one cycle. */
  frames: ImageData[];
  /** In seconds. */
  period: number;
  cycles: number;
}

const BITS_PER_SECOND = 6e6;
/** A file smaller than this is a header with no frame. */
const LEAST_BYTES = 1000;
const ENCODER = { sliceMilliseconds: 100, quietMilliseconds: 700, mostWaits: 30 };

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Stopping a recorder discards the frames that it has yet to encode, so this waits until its output stops growing. */
async function drain(bytes: () => number): Promise<void> {
  for (let wait = 0, before = -1; wait < ENCODER.mostWaits && (bytes() > before || before < LEAST_BYTES); wait++) {
    before = bytes();
    await pause(ENCODER.quietMilliseconds);
  }
}

/** The recorder keeps real time, so the clock chooses the frame. */
async function record({ frames, period, cycles }: Loop, mimeType: string): Promise<Blob> {
  const seconds = period * cycles;
  const canvas = Object.assign(document.createElement('canvas'), { width: frames[0].width, height: frames[0].height });
  const context = canvas.getContext('2d', { alpha: false, willReadFrequently: true });
  const stream = canvas.captureStream();
  const recorder = new MediaRecorder(stream, { mimeType, videoBitsPerSecond: BITS_PER_SECOND });
  const parts: Blob[] = [];
  recorder.addEventListener('dataavailable', ({ data }) => parts.push(data));
  const stopped = new Promise((resolve) => recorder.addEventListener('stop', resolve));
  recorder.start(ENCODER.sliceMilliseconds);
  const start = performance.now();
  const interval = period / frames.length;
  try {
    for (let elapsed = 0; elapsed < seconds; elapsed = (performance.now() - start) / 1000) {
      if (document.hidden)
        throw new Error('The tab was hidden during the recording. Keep it in view and export again.');
      if (recorder.state === 'inactive') throw new Error('The browser stopped the recording. Export it again.');
      const tick = Math.floor(elapsed / interval);
      context?.putImageData(frames[tick % frames.length], 0, 0);
      await pause(start + 1000 * interval * (tick + 1.05) - performance.now());
    }
    await drain(() => new Blob(parts).size);
  } finally {
    recorder.stop();
    await stopped;
    for (const track of stream.getTracks()) track.stop();
  }
  const video = new Blob(parts, { type: 'video/webm' });
  if (video.size < LEAST_BYTES) throw new Error('The browser recorded no frames. Close other tabs and export again.');
  return video;
}

async function encodeEveryFrame({ frames, period, cycles }: Loop, config: VideoEncoderConfig): Promise<Blob> {
  const encoded: Uint8Array<ArrayBuffer>[] = [];
  const encoder = new VideoEncoder({
    output(chunk) {
      const bytes = new Uint8Array(chunk.byteLength);
      chunk.copyTo(bytes);
      encoded.push(bytes);
    },
    // A fault closes the encoder, and `flush` then rejects with it.
    error: () => undefined,
  });
  try {
    encoder.configure(config);
    const duration = Math.round((1e6 * period) / frames.length);
    const layout = { format: 'I420', codedWidth: config.width, codedHeight: config.height } as const;
    frames.forEach((image, index) => {
      const frame = new VideoFrame(toI420(image), { ...layout, timestamp: index * duration, duration });
      encoder.encode(frame, { keyFrame: index === 0 });
      frame.close();
    });
    await encoder.flush();
  } finally {
    if (encoder.state !== 'closed') encoder.close();
  }
  return loopedWebm(encoded, config, 1000 * period, cycles);
}

/** MediaRecorder drops frames on a busy machine, so it serves only where the browser offers no encoder of its own. */
export async function encodeLoop(loop: Loop, mimeType: string): Promise<Blob> {
  const [{ width, height }] = loop.frames;
  const config = { codec: 'vp8', width, height, bitrate: BITS_PER_SECOND, framerate: loop.frames.length / loop.period };
  const direct = typeof VideoEncoder !== 'undefined' && (await VideoEncoder.isConfigSupported(config)).supported;
  return direct ? encodeEveryFrame(loop, config) : record(loop, mimeType);
}
