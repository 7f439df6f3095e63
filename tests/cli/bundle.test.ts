import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { square } from '../model/samples';

// Outside the checkout, where no package can be found that the bundle lacks.
const outDir = mkdtempSync(join(tmpdir(), 'platelab-bundle-'));
const command = join(outDir, 'cli.js');

beforeAll(async () => {
  await build({ configFile: 'vite.node.config.ts', build: { outDir } });
  writeFileSync(join(outDir, 'package.json'), '{ "type": "module" }');
}, 120_000);
afterAll(() => rmSync(outDir, { recursive: true }));

it('solves standard input without generating code', () => {
  const args = ['--disallow-code-generation-from-strings', command, 'solve', '-', '--json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    input: JSON.stringify(square),
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout).converged).toBe(true);
});

it('starts from the bytecode that the build saved', () => {
  const spy = `import vm from "node:vm";
    vm.Script = class extends vm.Script { constructor(...inputs) { super(...inputs); console.log(this.cachedDataRejected) } }`;
  const args = ['--import', `data:text/javascript,${encodeURIComponent(spy)}`, command, '--version'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect([stdout.split('\n')[0], stderr]).toEqual(['false', '']);
});

it('stops quietly when its reader has gone', async () => {
  const child = spawn(process.execPath, [command, 'solve', '-']);
  child.stdout.destroy();
  child.stdin.end(JSON.stringify(square));
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

it('runs a study in threads, and prints what it has when it is interrupted', async () => {
  const beam = {
    version: 1,
    kind: 'beam',
    length: 1,
    EI: 1,
    massPerLength: 1,
    ends: ['simple', 'simple'],
    analysis: { type: 'modes', count: 2 },
  };
  const done = spawnSync(process.execPath, [command, 'compare', '-', '--json', '--workers', '2'], {
    input: JSON.stringify(beam),
    encoding: 'utf8',
  });
  expect([done.status, done.stderr]).toEqual([0, '']);
  expect(JSON.parse(done.stdout).reference.value).toBeCloseTo(Math.PI / 2, 6);

  // The signal is sent as the first thread starts, so that it comes neither too early nor too late.
  const hook = 'data:text/javascript,process.once("worker", () => process.kill(process.pid, "SIGINT"))';
  const args = ['--import', hook, command, 'compare', '-', '--json'];
  const stopped = spawnSync(process.execPath, args, { input: JSON.stringify(square), encoding: 'utf8' });
  expect([stopped.status, stopped.stderr]).toEqual([130, expect.stringMatching(/^Stopped after \d+ of \d+/)]);
  expect(JSON.parse(stopped.stdout).methods[0].name).toBe('auto');
});

it('exports only what the library promises', () => {
  const args = ['--input-type=module', '-e', 'console.log(Object.keys(await import("./index.js")).join())'];
  const { stdout } = spawnSync(process.execPath, args, { cwd: outDir, encoding: 'utf8' });
  expect(stdout.trim()).toBe(
    'PlateError,Session,TABLE_NAMES,analyse,analyseBeam,analyseWithEdgeValues,edgeReactions,findRunPeak,inspect,isBeam,parseModel,readCut,readExtremes,readPlies,readPoint,readProbes,solve,tableOf,writeCsv',
  );
});
