import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { afterAll, describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run';
import { square } from '../model/samples';
import { record, type Transcript } from './terminal';

// Navier's series for the simply supported square.
const D = (210e9 * 0.01 ** 3) / (12 * (1 - 0.3 ** 2));
const DEFLECTION = (0.00406235 * 1000) / D;
const FREQUENCY = Math.PI * Math.sqrt(D / 78.5);

const folder = mkdtempSync(join(tmpdir(), 'platelab-solve-'));
const [bending, ringing, missing] = ['bending', 'ringing', 'missing'].map((name) => join(folder, `${name}.json`));
writeFileSync(bending, JSON.stringify(square));
writeFileSync(ringing, JSON.stringify({ ...square, analysis: { type: 'modes', count: 2 } }));
afterAll(() => rmSync(folder, { recursive: true }));

function platelab(args: string[], input?: string): Promise<Transcript> {
  return record((terminal) => run(args, terminal), input);
}

function rows({ out }: Transcript): Record<string, number>[] {
  return Papa.parse<Record<string, number>>(out.trim(), { header: true, dynamicTyping: true }).data;
}

describe('a combination that is beyond linear theory', () => {
  const model = JSON.stringify({
    ...square,
    loads: [{ type: 'pressure', value: 2e4, case: 'snow' }],
    combinations: [
      { name: 'light', factors: { snow: 0.5 } },
      { name: 'heavy', factors: { snow: 2.5 } },
    ],
    theory: undefined,
    tolerance: 1e-3,
  });

  it('leads the table, with the linear values beside its own', async () => {
    const { out } = await platelab(['solve', '-'], model);
    expect(out).toMatch(
      /deflection: 0\.009\d+ m .*under heavy, by large-deflection theory; linear theory gives 0\.0105\d* m/,
    );
    expect(out.indexOf('heavy')).toBeLessThan(out.indexOf('All loads'));
    expect(out).toMatch(/Largest von Mises stress: .* Pa .*; linear theory gives \S+ Pa/);
    expect(out).toContain('Assumed: Kirchhoff theory');
  });

  it('has columns of its own in the CSV, whose others stay linear and say so on standard error', async () => {
    const transcript = await platelab(['solve', '-', '--csv'], model);
    const answered = rows(transcript).filter((row) => row['large-deflection peak von Mises (Pa)']);
    expect(answered).toMatchObject([{ loading: 'heavy', governs: 'yes', 'w (m)': expect.closeTo(50 * DEFLECTION, 5) }]);
    expect(answered[0]['large-deflection w (m)']).toBeLessThan(0.95 * answered[0]['w (m)']);
    expect(transcript.err).toMatch(/assumed: Kirchhoff theory.*warning: Past the range.*“heavy”/s);
  });
});

describe('the command line', () => {
  it.each([
    [['--help'], 'Usage: platelab [options] [command]'],
    [['solve', '-h'], '--decimal-comma'],
    [['help', 'serve'], '--port'],
    [['--version'], '.'],
  ])('answers %j', async (args, text) => {
    expect(await platelab(args)).toEqual({ status: 0, out: expect.stringContaining(text), err: '' });
  });

  it.each([
    [[], 'Commands:'],
    [['slove'], 'Did you mean solve?'],
    [['plate.json'], 'platelab solve plate.json'],
    [['solve'], "missing required argument 'FILE'"],
    [['solve', 'a', '--jsno'], 'Did you mean --json?'],
    [['solve', 'a', '-csv'], "unknown option '-csv'"],
    [['solve', 'a', '--json', '--csv'], "'--json' cannot be used with option '--csv'"],
    [['solve', 'a', '--decimal-comma'], 'need --csv'],
    [['solve', 'a', '--csv', '--separator', '|'], 'Allowed choices are ,, ;.'],
    [['serve', '--port'], '--port'],
    [['serve', '--port', '70000'], 'from 0 to 65535'],
  ])('refuses %j', async (args, text) => {
    expect(await platelab(args)).toEqual({ status: 2, out: '', err: expect.stringContaining(text) });
  });
});

describe('platelab solve', () => {
  it('prints a line of JSON for each file, solved or not', async () => {
    const { status, out } = await platelab(['solve', missing, bending, folder, '-', '--json'], '{');
    const [absent, solved, unreadable, piped] = out
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(status).toBe(1);
    expect(absent.failure).toEqual({ code: 'invalid-model', message: expect.stringContaining('does not exist') });
    expect(solved.probes[0].w / DEFLECTION).toBeCloseTo(1, 3);
    expect(unreadable.failure.message).toContain('is a folder');
    expect(piped.failure.message).toContain('cut short');
  });

  it('prints a readable table', async () => {
    const { status, out } = await platelab(['solve', '-', ringing], JSON.stringify(square));
    expect(status).toBe(0);
    expect(out).toMatch(/Largest deflection: 2\.11\d*e-4 m/);
    expect(out).toMatch(/load: 1000[.0]* N, the reactions come to 1000[.0]* N/);
    expect(out).toMatch(/Qx \(N\/m\) +0\n/);
    expect(out).toMatch(/\n1 +49\.1\d* /);
    expect(out).toContain('Estimated error');
  });

  it('puts several files in one CSV table', async () => {
    const transcript = await platelab(['solve', ringing, missing, bending, '--csv']);
    const table = rows(transcript);
    expect(transcript).toMatchObject({ status: 1, err: expect.stringContaining('does not exist') });
    expect(table.map(({ file }) => file)).toEqual([ringing, ringing, bending, bending]);
    expect(table[0]['frequency (Hz)'] / FREQUENCY).toBeCloseTo(1, 3);
    expect(table[2]['w (m)'] / DEFLECTION).toBeCloseTo(1, 3);
  });

  it('samples mode shapes over the plate', async () => {
    const table = rows(await platelab(['solve', ringing, '--fields', '--resolution', '8']));
    expect(Object.keys(table[0])).toEqual(['x (m)', 'y (m)', 'mode 1 (w/wmax)', 'mode 2 (w/wmax)']);
    for (const row of table) {
      expect(row['mode 1 (w/wmax)']).toBeCloseTo(
        Math.sin(Math.PI * row['x (m)']) * Math.sin(Math.PI * row['y (m)']),
        2,
      );
    }
  });

  it('samples static fields over the plate', async () => {
    const table = rows(await platelab(['solve', bending, '--fields']));
    const largest = (header: string): number => Math.max(...table.map((row) => row[header]));
    expect(largest('Mx (N*m/m)') / 47.886).toBeCloseTo(1, 1);
    expect(largest('bottom sx (Pa)') / ((6 * largest('Mx (N*m/m)')) / 0.01 ** 2)).toBeCloseTo(1, 6);
  });

  it('writes decimal commas', async () => {
    expect((await platelab(['solve', ringing, '--csv', '--decimal-comma'])).out).toMatch(/\n1;49,1\d+;/);
  });
});
