import { BufferTarget, Output, Quality, VideoSample, VideoSampleSource, WebMOutputFormat } from 'mediabunny';
import { toI420 } from './i420';

const BITS_PER_SECOND = 6e6;
const BT_601 = { primaries: 'bt709', transfer: 'bt709', matrix: 'smpte170m', fullRange: false } as const;

/** A WebM that plays `frames` in `period` seconds, `cycles` times over. */
export async function encodeLoop(frames: ImageData[], period: number, cycles: number): Promise<Blob> {
  const output = new Output({ format: new WebMOutputFormat(), target: new BufferTarget() });
  const source = new VideoSampleSource({ codec: 'vp8', quality: new Quality({ bitrate: BITS_PER_SECOND }) });
  const duration = period / frames.length;
  output.addVideoTrack(source, { frameRate: 1 / duration });
  const planes = frames.map(toI420);
  const layout = {
    format: 'I420',
    codedWidth: frames[0].width,
    codedHeight: frames[0].height,
    colorSpace: BT_601,
  } as const;
  await output.start();
  for (let index = 0; index < cycles * frames.length; index++) {
    const sample = new VideoSample(planes[index % frames.length], { ...layout, timestamp: index * duration, duration });
    await source.add(sample).finally(() => sample.close());
  }
  await output.finalize();
  return new Blob([output.target.buffer ?? ''], { type: 'video/webm' });
}
