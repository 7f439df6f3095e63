import { describe, expect, it } from 'vitest';
import { csvFile, fileName } from '../../src/app/exports/download';

describe('downloads', () => {
  it('names a file after the model, with nothing that a file system refuses', () => {
    expect(fileName({ name: '../Träger: 3/8"' }, 'cut.csv')).toBe('träger-3-8-cut.csv');
    expect(fileName({ name: '???' }, '.json')).toBe('plate.json');
    expect(Buffer.byteLength(fileName({ name: '板'.repeat(500) }, 'frequencies.csv'))).toBeLessThan(255);
  });

  it('marks a CSV as UTF-8 only where it is not ASCII', async () => {
    const opening = async (text) => Buffer.from(await csvFile(text).arrayBuffer()).toString('hex', 0, 3);
    expect(await opening('σx (Pa)')).toBe('efbbbf');
    expect(await opening('x (m)')).toBe('782028');
  });
});
