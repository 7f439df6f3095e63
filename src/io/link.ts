/**
 * A model as a URL fragment: `#plate.1.<data>.<check>`. The data is its JSON, deflated (RFC 1951), in base64url, and
 * the check is the CRC-32 of that text. Without the check, one changed letter could unpack as another valid plate.
 */
import { fromBase64url, toBase64url } from '@exodus/bytes/base64.js';
import { crc32 } from '@exodus/bytes/crc.js';
import { deflateSync, Inflate, strToU8 } from 'fflate';
import type { AnyModel } from '../model/beam-types';
import { PlateError } from '../model/failure';
import { LIMITS } from '../model/limits';
import { readModelFile } from './model-file';

const VERSION = 1;
/** Deflate expands at most 1032-fold, so one step overshoots the limit by 1 MiB at most. */
const STEP_BYTES = 1024;
const CHECK_DIGITS = 8;

export function linkCheck(data: string): string {
  return crc32(strToU8(data)).toString(16).padStart(CHECK_DIGITS, '0');
}

/** The fragment, with its `#`. */
export function writeLink(model: AnyModel): string {
  const data = toBase64url(deflateSync(strToU8(JSON.stringify(model)), { level: 9 }));
  if (data.length > LIMITS.linkCharacters) {
    throw new PlateError('too-large', 'The model is too large for a link: save it and send the file.');
  }
  return `#plate.${VERSION}.${data}.${linkCheck(data)}`;
}

function broken(cause: string): PlateError {
  return new PlateError('invalid-model', `The link ${cause}: copy all of it again, or ask for the model file.`);
}

const damaged = (): PlateError => broken('was changed on its way, perhaps by a mail program');

function unpack(data: string): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const inflate = new Inflate((piece) => {
    pieces.push(piece);
    length += piece.length;
  });
  try {
    const packed = fromBase64url(data);
    for (let start = 0; start < packed.length && length <= LIMITS.fileBytes; start += STEP_BYTES) {
      inflate.push(packed.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= packed.length);
    }
  } catch {
    throw damaged();
  }
  if (length > LIMITS.fileBytes) {
    const limit = `${LIMITS.fileBytes / 2 ** 20} MiB`;
    throw new PlateError('too-large', `The link unpacks to more than the limit of ${limit}: ask for a simpler model.`);
  }
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

/** Takes out what mail adds: escapes, line breaks and the marks of quoted text. The check proves the repair. */
function mended(fragment: string): string {
  return fragment
    .replace(/%(?:25){0,8}([0-9a-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/[^\w.-]/g, '');
}

/** Gives `null` for a fragment that is not a share link, and throws a `PlateError` for a link that is at fault. */
export function readLink(fragment: string): AnyModel | null {
  // Mail may have tripled the length with escapes.
  const room = 4 * LIMITS.linkCharacters;
  const [mark, version, data = '', check = ''] = mended(fragment.slice(0, room)).split('.', 4);
  if (mark.toLowerCase() !== 'plate') return null;
  if (fragment.length > room || data.length > LIMITS.linkCharacters) {
    throw new PlateError(
      'too-large',
      `The link is over the limit of ${LIMITS.linkCharacters} characters: ask for the model file.`,
    );
  }
  if (Number(version) > VERSION && /^\d{1,3}$/.test(version)) {
    throw new PlateError('invalid-model', 'The link was made by a newer PlateLab: update this one to open it.');
  }
  if (!data || check.length < CHECK_DIGITS) throw broken('is cut short');
  if (version !== String(VERSION) || !check.startsWith(linkCheck(data))) throw damaged();
  return readModelFile(unpack(data));
}
