/** A DXF file, text or binary, as records of group codes and values. */

import type { Vector } from '../../../geometry/space';
import { quote } from '../../../model/nearest';
import type { Point } from '../../../model/types';
import { decodeText } from '../../text';
import { unreadable } from '../drawing';
import { DRAWING_LIMITS, tooMany } from '../limits';

export type Tag = [code: number, value: string];

export const BINARY_MARK = 'AutoCAD Binary DXF\r\n\x1a\0';

export function tagNumber([code, value]: Tag): number {
  // Some exporters write numbers with the decimal comma of their locale.
  const number = value === '' ? Number.NaN : Number(value.replace(',', '.'));
  if (Number.isFinite(number)) return number;
  throw unreadable(
    `The DXF file is damaged: group ${code} holds ${quote(value)} in place of a number. Export it again.`,
  );
}

/** The tags from one group 0 to the next. */
export class Entity {
  readonly type: string;
  readonly tags: Tag[];
  /** A polyline's vertices, or a block's contents. */
  readonly children: Entity[] = [];

  constructor(type: string, tags: Tag[] = []) {
    this.tags = tags;
    this.type = type;
  }

  text(code: number): string | undefined {
    for (const tag of this.tags) if (tag[0] === code) return tag[1];
    return undefined;
  }

  number(code: number, fallback = 0): number {
    const value = this.text(code);
    return value === undefined ? fallback : tagNumber([code, value]);
  }

  numbers(code: number): number[] {
    return this.tags.filter((tag) => tag[0] === code).map(tagNumber);
  }

  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  points(code: number): Point[] {
    const [xs, ys] = [this.numbers(code), this.numbers(code + 10)];
    if (xs.length === ys.length) return xs.map((x, i) => [x, ys[i]]);
    throw unreadable(`The DXF file is damaged: a ${this.type} has a point with one coordinate. Export it again.`);
  }

  vector(code: number): Vector {
    return [...this.point(code), this.number(code + 20)];
  }

  vectors(code: number): Vector[] {
    const [points, heights] = [this.points(code), this.numbers(code + 20)];
    return points.map(([x, y], i) => [x, y, heights[heights.length === points.length ? i : 0] ?? 0]);
  }
}

const PAGE_LABELS: Record<string, string> = { 866: 'ibm866', 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };

/** The decoder for a value of `$DWGCODEPAGE`. Windows-1252 needs none, being what unmarked text is taken for. */
function pageDecoder(name = ''): ((bytes: Uint8Array) => string) | undefined {
  const page = /^(?:ANSI_|DOS)(866|874|93[26]|949|950|125[013-8])$/i.exec(name)?.[1];
  if (!page) return undefined;
  const decoder = new TextDecoder(PAGE_LABELS[page] ?? `windows-${page}`);
  return (bytes) => decoder.decode(bytes);
}

/** Files before AutoCAD 2007 are in the code page that their header names. */
function decodeDxf(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  const decode = pageDecoder(/\$DWGCODEPAGE\s+3\s+(\w+)/i.exec(text)?.[1]);
  // Only the fallback for unmarked text gives a character for each byte.
  return decode && text.length === bytes.length ? decode(bytes) : text;
}

const [LINE_FEED, RETURN] = [10, 13];

/** A line at a time, so that a file past the limits is never split whole. Line ends may have been converted twice. */
function lineReader(text: string): () => string | undefined {
  let at = 0;
  return () => {
    if (at >= text.length) return undefined;
    const start = at;
    while (at < text.length && text.charCodeAt(at) !== LINE_FEED && text.charCodeAt(at) !== RETURN) at++;
    const line = text.slice(start, at);
    let end = at;
    while (end < at + 3 && text.charCodeAt(end) === RETURN) end++;
    at = (text.charCodeAt(end) === LINE_FEED ? end : at) + 1;
    return line.trim();
  };
}

export function* textTags(bytes: Uint8Array): Generator<Tag> {
  const nextLine = lineReader(decodeDxf(bytes).trimEnd());
  for (let number = 1, code = nextLine(); code !== undefined; number++, code = nextLine()) {
    if (number > 2 * DRAWING_LIMITS.values) throw tooMany('values', DRAWING_LIMITS.values);
    if (code === '') continue;
    const value = nextLine();
    if (value === undefined) return;
    if (!/^-?\d+$/.test(code)) {
      throw unreadable(
        `The DXF file is damaged: line ${number} holds ${quote(code)} in place of a group code. Export it again.`,
      );
    }
    yield [Number(code), value];
    number++;
  }
}

type Storage = 'double' | 'short' | 'int' | 'long' | 'byte' | 'chunk' | 'text';

/** How the binary format stores each range of codes, by the range's last code. */
// biome-ignore format: a table
const STORAGE: [number, Storage][] = [
  [9, 'text'], [59, 'double'], [79, 'short'], [99, 'int'], [109, 'text'], [149, 'double'], [169, 'long'],
  [179, 'short'], [239, 'double'], [289, 'short'], [299, 'byte'], [309, 'text'], [319, 'chunk'], [369, 'text'],
  [389, 'short'], [399, 'text'], [409, 'short'], [419, 'text'], [429, 'int'], [439, 'text'], [459, 'int'],
  [469, 'double'], [1003, 'text'], [1004, 'chunk'], [1009, 'text'], [1059, 'double'], [1070, 'short'], [1071, 'int'],
];
const WIDTHS = { double: 8, long: 8, int: 4, short: 2, byte: 1 };

/** Nearly all are short and in ASCII, for which a decoder is slow to set up. */
function binaryText(bytes: Uint8Array, decode: (bytes: Uint8Array) => string): string {
  if (bytes.length > 64) return decode(bytes);
  let text = '';
  for (const byte of bytes) {
    if (byte > 127) return decode(bytes);
    text += String.fromCharCode(byte);
  }
  return text;
}

/** AutoCAD 2007, which writes UTF-8 whatever code page the header names. */
const FIRST_UNICODE_VERSION = 'AC1021';

export function* binaryTags(bytes: Uint8Array): Generator<Tag> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = BINARY_MARK.length;
  // Release 12 writes a code in one byte, with 255 before a longer one.
  const wideCodes = bytes[at + 1] === 0;
  let [decode, version, previous] = [decodeText, '', ''];
  for (let count = 0; at + 3 < bytes.length; count++) {
    if (count > DRAWING_LIMITS.values) throw tooMany('values', DRAWING_LIMITS.values);
    const wide = wideCodes || bytes[at] === 255;
    if (wide && !wideCodes) at++;
    const code = wide ? view.getUint16(at, true) : bytes[at];
    const start = at + (wide ? 2 : 1);
    const storage = STORAGE.find(([last]) => code <= last)?.[1] ?? 'text';
    if (storage === 'text') at = bytes.indexOf(0, start) + 1;
    else at = start + (storage === 'chunk' ? bytes[start] + 1 : WIDTHS[storage]);
    if (!(at > start && at <= bytes.length)) return;
    if (storage === 'text') {
      const text = binaryText(bytes.subarray(start, at - 1), decode);
      if (previous === '$ACADVER') version = text;
      if (previous === '$DWGCODEPAGE' && version < FIRST_UNICODE_VERSION) decode = pageDecoder(text) ?? decode;
      previous = text;
      yield [code, text];
    } else if (storage === 'double') yield [code, String(view.getFloat64(start, true))];
    else if (storage === 'short') yield [code, String(view.getInt16(start, true))];
    else if (storage === 'int') yield [code, String(view.getInt32(start, true))];
  }
}
