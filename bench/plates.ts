/** Times the reference plates of benchmarks/speed, each in a fresh process so that the first solve is a cold one. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { columnSlab, switchPlate } from './thick-plates';

const CASES = fileURLToPath(new URL('../benchmarks/speed/', import.meta.url));
const COMMAND = fileURLToPath(new URL('../dist/node/cli.js', import.meta.url));
const [EARLY, WARM] = [7, 40];

/** Writes the peak memory to standard error as the process ends. */
const REPORT_MEMORY = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

function largeSlab(model, baysX, baysY) {
  const corners = [
    [0, 0],
    [baysX, 0],
    [baysX, baysY],
    [0, baysY],
  ];
  const supports = Array.from({ length: (baysX + 1) * (baysY + 1) }, (_, k) => ({
    type: 'point',
    at: [6 * (k % (baysX + 1)), 6 * Math.floor(k / (baysX + 1))],
  }));
  return { ...model, supports, outline: { type: 'path', edges: corners.map(([x, y]) => ({ from: [6 * x, 6 * y] })) } };
}

function time(model, repeats) {
  const folder = mkdtempSync(join(tmpdir(), 'platelab-'));
  try {
    const file = join(folder, 'model.json');
    writeFileSync(file, JSON.stringify(model));
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ['--import', REPORT_MEMORY, COMMAND, 'solve', ...Array(repeats).fill(file), '--json'],
      { encoding: 'utf8', maxBuffer: 2 ** 28 },
    );
    const results = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const best = (count) =>
      Number((1000 * Math.min(...results.slice(0, count).map(({ seconds }) => seconds))).toPrecision(3));
    const { unknowns, error } = results[0];
    return {
      unknowns,
      error: Number(error.toPrecision(1)),
      'cold ms': best(1),
      [`best of ${EARLY} ms`]: best(EARLY),
      'warm ms': best(repeats),
      MB: Math.round(Number(stderr) / 1024),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function benchmarkPlates() {
  const models = Object.fromEntries(
    readdirSync(CASES).map((name) => [name.replace('.json', ''), JSON.parse(readFileSync(CASES + name, 'utf8')).model]),
  );
  const rows = Object.fromEntries(Object.entries(models).map(([name, model]) => [name, time(model, WARM)]));
  console.table({
    ...rows,
    'slab × 10': time(largeSlab(models['slab-static'], 16, 13), EARLY),
    'thick slab on 400 columns': time(columnSlab(20), 1),
    'thick plate of 100 keys': time(switchPlate(), 1),
  });
}
