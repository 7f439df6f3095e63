import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { windows1252toString } from '@exodus/bytes/single-byte.js';

/** Our files are mostly ASCII, which in UTF-16 leaves every other byte zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 1024);
  const lead = sample.reduce((sum, byte, index) => (byte === 0 ? sum + (-1) ** index : sum), 0);
  if (Math.abs(lead) > sample.length / 8) return lead > 0 ? 'utf-16be' : 'utf-16le';
}

/**
 * Reads UTF-8 or UTF-16, with or without a byte-order mark, and anything else as windows-1252. A statistical detector
 * can misread valid UTF-8, and a sample misses the one accent in a large drawing.
 */
export function decodeText(bytes: Uint8Array): string {
  const encoding = getBOMEncoding(bytes) ?? unmarkedUtf16(bytes);
  try {
    return new TextDecoder(encoding, { fatal: !encoding }).decode(bytes);
  } catch {
    return windows1252toString(bytes);
  }
}
