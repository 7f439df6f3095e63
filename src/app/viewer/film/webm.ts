/** A WebM file with one VP8 track. The element numbers are those of EBML (RFC 8794) and Matroska (RFC 9559). */
import type { Size } from '../projection';

type Bytes = Uint8Array<ArrayBuffer>;

function bigEndian(value: number, length = Math.max(1, Math.ceil(Math.log2(value + 1) / 8))): Bytes {
  return Uint8Array.from({ length }, (_, index) => Math.floor(value / 256 ** (length - 1 - index)) % 256);
}

function element(id: number, ...content: Bytes[]): Bytes[] {
  const size = content.reduce((sum, part) => sum + part.length, 0);
  return [bigEndian(id), Uint8Array.of(1), bigEndian(size, 7), ...content];
}

const whole = (id: number, value: number): Bytes[] => element(id, bigEndian(value));
const text = (id: number, value: string): Bytes[] => element(id, new TextEncoder().encode(value));

/** Plays `frames`, of which only the first is a key frame, `cycles` times over. A cycle lasts under 32 s. */
export function loopedWebm(frames: Bytes[], { width, height }: Size, cycleMilliseconds: number, cycles: number): Blob {
  const duration = new Uint8Array(8);
  new DataView(duration.buffer).setFloat64(0, cycles * cycleMilliseconds);
  const header = element(0x1a45dfa3, ...text(0x4282, 'webm'), ...whole(0x4287, 2), ...whole(0x4285, 2));
  const programs = [...text(0x4d80, 'PlateLab'), ...text(0x5741, 'PlateLab')];
  const info = element(0x1549a966, ...whole(0x2ad7b1, 1e6), ...programs, ...element(0x4489, duration));
  const video = element(0xe0, ...whole(0xb0, width), ...whole(0xba, height));
  const track = element(
    0xae,
    ...whole(0xd7, 1),
    ...whole(0x73c5, 1),
    ...whole(0x83, 1),
    ...text(0x86, 'V_VP8'),
    ...video,
  );
  const blocks = frames.flatMap((frame, index) => {
    const time = bigEndian(Math.round((index * cycleMilliseconds) / frames.length), 2);
    return element(0xa3, Uint8Array.of(0x81, ...time, index === 0 ? 0x80 : 0), frame);
  });
  const clusters = Array.from({ length: cycles }, (_, cycle) =>
    element(0x1f43b675, ...whole(0xe7, Math.round(cycle * cycleMilliseconds)), ...blocks),
  );
  const segment = element(0x18538067, ...info, ...element(0x1654ae6b, ...track), ...clusters.flat());
  return new Blob([...header, ...segment], { type: 'video/webm' });
}
