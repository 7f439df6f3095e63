import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run';
import { NEW_BEAM } from '../../src/model/examples/beams';
import { record } from './terminal';

const folder = mkdtempSync(join(tmpdir(), 'platelab-'));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, 'runs'));
for (const name of ['b.json', 'a.json', 'Träger.json', 'c[1].json', 'notes.txt'])
  writeFileSync(join(folder, 'runs', name), JSON.stringify(NEW_BEAM));
const inRuns = (name) => join(folder, 'runs', name);

const solve = (args, toFile = false) =>
  record((terminal) => run(['solve', ...args], { ...terminal, startsFile: () => toFile }));

describe('a pattern that the shell left', () => {
  it('is solved as its files would be, in order', async () => {
    const named = ['Träger.json', 'a.json', 'b.json', 'c[1].json'].map(inRuns);
    expect(await solve([inRuns('*.json'), '--csv'])).toEqual(await solve([...named, '--csv']));
  });

  it('is no pattern if a file has that name, and is missing if it matches nothing', async () => {
    expect((await solve([inRuns('c[1].json')])).status).toBe(0);
    expect(await solve([inRuns('*.dxf')])).toMatchObject({ status: 1, err: expect.stringMatching(/does not exist/) });
  });
});

it.each([
  ['a file that Excel would misread', 'Träger.json', true, [], true],
  ['a file of plain ASCII', 'b.json', true, [], false],
  ['a pipe', 'Träger.json', false, [], false],
  ['a pipe with --bom', 'Träger.json', false, ['--bom'], true],
  ['a file with --no-bom', 'Träger.json', true, ['--no-bom'], false],
])('CSV for %s has a byte-order mark or not', async (_, name, toFile, flags, marked) => {
  const { out } = await solve([inRuns('a.json'), inRuns(name), '--csv', ...flags], toFile);
  expect(out.slice(0, out.indexOf(','))).toBe(marked ? '\uFEFFfile' : 'file');
});

it('the Pages workflow uses no action from before their move to Node 24', () => {
  const workflow = readFileSync(new URL('../../.github/workflows/pages.yml', import.meta.url), 'utf8');
  const majors = [...workflow.matchAll(/uses: actions\/[\w-]+@v(\d+)/g)].map(([, major]) => Number(major));
  expect(majors).toHaveLength(4);
  expect(Math.min(...majors)).toBeGreaterThanOrEqual(5);
});
