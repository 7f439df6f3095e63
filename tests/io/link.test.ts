import { readFileSync } from 'node:fs';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { linkCheck, readLink, writeLink } from '../../src/io/link';
import { readModelFile } from '../../src/io/model-file';
import { LIMITS } from '../../src/model/limits';
import { randomModel } from '../support/random-models';

const fixture = (name) => readFileSync(new URL(`../fixtures/version-1-${name}`, import.meta.url));
const model = JSON.parse(fixture('model.json').toString());
const link = fixture('link.txt').toString().trim();

function linkOf(bytes) {
  const data = deflateRawSync(bytes).toString('base64url');
  return `#plate.1.${data}.${linkCheck(data)}`;
}

describe('share links', () => {
  it('opens the link and the file of version 1', () => {
    expect(readLink(link)).toEqual(model);
    expect(readModelFile(fixture('model.json'))).toEqual(model);
  });

  it('uses standard deflate, base64url and CRC-32', () => {
    expect(linkCheck('123456789')).toBe('cbf43926');
    const data = writeLink(model).split('.')[2];
    expect(JSON.parse(inflateRawSync(Buffer.from(data, 'base64url')).toString())).toEqual(model);
    expect(readLink(linkOf(JSON.stringify(model)))).toEqual(model);
  });

  it('brings back any model exactly', () => {
    const property = fc.property(fc.nat(1000), fc.string({ unit: 'binary' }), (seed, name) => {
      const sent = JSON.parse(JSON.stringify({ ...randomModel(seed), name }));
      expect(readLink(writeLink(sent))).toEqual(sent);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it('says that a link is cut short, wherever the cut is', () => {
    for (let length = '#plate'.length; length < link.length; length++) {
      expect(() => readLink(link.slice(0, length))).toThrow(/cut short/);
    }
  });

  it('never opens a link with a changed letter', () => {
    for (let place = '#plate.1.'.length; place < link.length; place++) {
      const changed = link.slice(0, place) + (link[place] === 'a' ? 'b' : 'a') + link.slice(place + 1);
      expect(() => readLink(changed)).toThrow(/changed on its way|cut short/);
    }
    expect(() => readLink(link.toLowerCase())).toThrow(/changed on its way/);
  });

  it.each(['\r\n', '%20', '%0D%0A%3E%20', '=\r\n', '%2520', '%E2%80%8B'])('mends a link wrapped with %j', (wrap) => {
    expect(readLink(`${link.replace(/.{70}/g, `$&${wrap}`)}).`)).toEqual(model);
  });

  it('leaves other fragments alone', () => {
    for (const fragment of ['', '#', '#results', '#plates']) expect(readLink(fragment)).toBeNull();
  });

  it('names a version that it does not read', () => {
    expect(() => readLink(link.replace('.1.', '.2.'))).toThrow(/newer PlateLab/);
    expect(() => readLink(writeLink({ ...model, version: 2, novelty: 1 }))).toThrow(/version 2.*update PlateLab/);
    expect(() => readLink(writeLink({ ...model, version: 0 }))).toThrow(/begins at version 1/);
  });

  it('stops unpacking at the limit', () => {
    expect(() => readLink(linkOf(Buffer.alloc(2 * LIMITS.fileBytes, ' ')))).toThrow(/unpacks to more than/);
  });
});
