import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readModelFile } from '../../src/io/model-file';
import { writeModelFile } from '../../src/io/model-text';
import { decodeText } from '../../src/io/text';
import { LIMITS } from '../../src/model/limits';
import { everything, refusal } from '../model/samples';

const saved = writeModelFile(everything);

describe('decodeText', () => {
  it('never misreads UTF-8, however short, or however late its first accent', () => {
    const texts = fc.string({ unit: 'grapheme' });
    const examples = [['½ in'], [`${'0\n'.repeat(100_000)}µ`]];
    fc.assert(
      fc.property(texts, (text) => decodeText(Buffer.from(text)) === text),
      { seed: 1, examples },
    );
  });

  it('reads windows-1252', () => {
    expect(decodeText(Uint8Array.of(0x80, 0x20, 0x96, 0x20, 0xb5, 0x93, 0x9f))).toBe('€ – µ“Ÿ');
  });
});

describe('model files', () => {
  it.each<[string, Uint8Array]>([
    ['UTF-8', Buffer.from(saved)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${saved.replaceAll('\n', '\r\n')}`)],
    ['UTF-16 LE', Buffer.from(saved, 'utf16le')],
    ['UTF-16 BE', Buffer.from(saved, 'utf16le').swap16()],
    ['UTF-16 LE with a mark', Buffer.from(`\ufeff${saved}`, 'utf16le')],
    ['UTF-16 BE with a mark', Buffer.from(`\ufeff${saved}`, 'utf16le').swap16()],
    ['windows-1252', Buffer.from(saved.replace('–', '\x96'), 'latin1')],
  ])('read back from %s', (_, bytes) => {
    expect(readModelFile(bytes)).toStrictEqual(everything);
  });

  it('keep a point on one line', () => {
    expect(saved).toContain('{ "type": "point", "at": [1, 3] }');
  });

  it.each([
    ['', 'is empty'],
    [' \r\n', 'is empty'],
    ['%PDF-1.7', 'a PDF'],
    ['PK\x03\x04', 'a ZIP'],
    ['\x89PNG\r\n\x1a\n', 'a binary file'],
    ['  0\nSECTION\n', 'a DXF'],
    ['<?xml version="1.0"?>\n<svg/>', 'an SVG'],
    ['x,y\n0,0', 'a table'],
    ['```json\n{}\n```', 'Markdown fence'],
    ['{ "nu": NaN }', 'a finite number'],
    ['{ "E": 2e999 }', 'a number beyond 1e308 at line 1, column 8'],
    ['[1]', 'a JSON list'],
    ['{ "name": "a package" }', 'JSON with no "outline"'],
    ['{\n  "version": 1\n  "name": "a"\n}', 'line 3, column 3: put a comma'],
    ['{ "version": 1, }', 'remove the comma'],
    ['{ "nu": 0,3 }', 'write decimals with a point'],
    ['{ "nu": .3 }', 'as in 0.25'],
    ['{ “nu”: 1 }', 'straight double quotes'],
    ['// a note\n{}', 'no comments'],
    ['{ "nu": 1, "nu": 2 }', 'gives "nu" a second time'],
    ['{}\n{}', 'one model'],
  ])('explain %j', (text, message) => {
    const error = refusal(() => readModelFile(Buffer.from(text)));
    expect(error).toMatchObject({ code: 'invalid-model', message: expect.stringContaining(message) });
  });

  it('are known to be cut short wherever they end', () => {
    for (let length = 1; length < saved.length - 1; length += 7) {
      expect(refusal(() => readModelFile(Buffer.from(saved.slice(0, length))))?.message).toContain('cut short');
    }
  });

  it('are refused past the limits', () => {
    for (const bytes of [new Uint8Array(LIMITS.fileBytes + 1), Buffer.from(`{"a":${'['.repeat(1e6)}`)]) {
      expect(refusal(() => readModelFile(bytes))?.code).toBe('too-large');
    }
  });

  it('give a model or a named error when any byte is changed', () => {
    const property = fc.property(fc.nat(saved.length - 1), fc.nat(255), (index, byte) => {
      refusal(() => readModelFile(Buffer.from(saved).fill(byte, index, index + 1)));
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });
});
