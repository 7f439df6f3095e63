/** Times each row through the library, the command and the app: npm run bench -- [WORD...] [--seed N] [--through NAME] */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { timeInApp } from './browser/solves';
import { type Row, rowsOf } from './rows';

const BUILT = new URL('../dist/node/', import.meta.url);
const folder = mkdtempSync(join(tmpdir(), 'platelab-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** A solve is repeated this often, unless that would take over so many milliseconds. */
const REPEATS = { most: 7, within: 2500 };

/** Writes the peak memory to standard error as the process ends. */
const REPORT_MEMORY = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

const factsOf = ({ unknowns, error, converged }) => ({
  unknowns,
  error: error && Number(error.toPrecision(1)),
  converged,
});

async function timeInLibrary({ model, sweep }: Row) {
  // The library has no sweep of its own.
  if (sweep) return {};
  const { solve } = await import(new URL('index.js', BUILT).href);
  const [begun, times] = [performance.now(), []];
  for (;;) {
    const start = performance.now();
    const result = await solve(model);
    times.push(performance.now() - start);
    if (times.length === REPEATS.most || performance.now() - begun + times.at(-1) > REPEATS.within)
      return { ...factsOf(result), 'library, best': Math.round(Math.min(...times)) };
  }
}

function run(...args) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_MEMORY, fileURLToPath(new URL('cli.js', BUILT)), ...args, '--json'],
    { encoding: 'utf8', maxBuffer: 2 ** 28 },
  );
  const whole = Math.round(performance.now() - start);
  const results = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  if (results[0].failure) throw new Error(results[0].failure.message);
  return { whole, results, MB: Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024) };
}

function timeCommand({ model, sweep }: Row) {
  const file = join(folder, 'model.json');
  writeFileSync(file, JSON.stringify(model));
  const { thickness } = model.section ?? {};
  const {
    whole,
    results: [result],
    MB,
  } = sweep ? run('sweep', file, '--vary', `thickness=${thickness / 2}:${2 * thickness}:${sweep}`) : run('solve', file);
  if (sweep) return { converged: result.points.every(({ status }) => status === 'solved'), command: whole, MB };
  const again =
    REPEATS.most * 1000 * result.seconds < 2 * REPEATS.within &&
    run('solve', ...Array(REPEATS.most).fill(file)).results;
  const best = again && {
    'its best of 7': Number((1000 * Math.min(...again.map(({ seconds }) => seconds))).toPrecision(3)),
  };
  return { ...factsOf(result), command: whole, 'its solve': Math.round(1000 * result.seconds), ...best, MB };
}

const { values, positionals: words } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, through: { type: 'string', multiple: true } },
  allowPositionals: true,
});
const rows = rowsOf(Number(values.seed)).filter(
  ({ name }) => words.length === 0 || words.some((word) => name.includes(word)),
);
if (rows.length === 0) throw new Error(`No row's name holds ${words.join(' or ')}.`);
const table = Object.fromEntries(rows.map(({ name }) => [name, {}]));

const goingThrough = (way): Row[] =>
  rows.filter((row) => [row.through, values.through].every((ways) => ways?.includes(way) ?? true));

async function record(chosen: Row[], time): Promise<void> {
  for (const row of chosen) {
    try {
      Object.assign(table[row.name], await time(row));
    } catch (error) {
      console.error(`${row.name}: ${error.message}`);
      process.exitCode = 1;
    }
  }
}

await record(goingThrough('command'), timeCommand);
await record(goingThrough('library'), timeInLibrary);
if (goingThrough('app').length > 0) await timeInApp((time) => record(goingThrough('app'), time));
console.log(`Milliseconds, seed ${values.seed}`);
console.table(table);
