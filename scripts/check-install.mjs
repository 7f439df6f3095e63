// Installs the last commit in empty projects, from `npm pack` and from a git URL, and uses each as a user would.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './run.mjs';

const [radius, thickness, E, nu, density] = [0.5, 0.004, 210e9, 0.3, 7850];
const MODEL = JSON.stringify({
  version: 1,
  outline: { type: 'circle', center: [0, 0], radius, support: 'clamped' },
  section: { type: 'solid', material: { E, nu, density }, thickness },
  theory: 'kirchhoff',
  analysis: { type: 'modes', count: 1 },
});
/** The exact first frequency of a clamped thin disc, in Hz. */
const FREQUENCY =
  ((10.21583 * thickness) / (2 * Math.PI * radius ** 2)) * Math.sqrt(E / (12 * (1 - nu ** 2) * density));

const PROGRAM = `import { type Model, solve } from 'platelab';
const model: Model = ${MODEL};
const result = await solve(model);
// @ts-expect-error Passes only if the model is typed.
const outline: number = model.outline;
// @ts-expect-error Passes only if the result is typed.
const frequency: string | undefined = result.modes?.[0].frequency;
console.log(JSON.stringify(result));
`;

/**
 * Runs a command and returns what it prints, or throws with all of its output.
 * @param {string} cwd
 * @param {string} command
 * @param {string[]} args
 * @returns {string}
 */
function output(cwd, command, ...args) {
  const shell = process.platform === 'win32' && command === 'npm';
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, shell, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed.\n${error ?? stdout + stderr}`);
  return stdout;
}

/** @param {string} json */
function checkResult(json) {
  const { frequency } = JSON.parse(json).modes[0];
  assert.ok(Math.abs(frequency / FREQUENCY - 1) < 1e-3, `The frequency is ${frequency} Hz and not ${FREQUENCY} Hz.`);
}

/** @param {string} project */
async function checkServe(project) {
  const args = ['node_modules/platelab/dist/node/cli.js', 'serve', '--port', '0'];
  const server = spawn(process.execPath, args, { cwd: project, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const address = await new Promise((resolve, reject) => {
      server.stdout.once('data', (line) => resolve(String(line).match(/http:\S+/)?.[0]));
      server.once('exit', () => reject(new Error('platelab serve stopped.')));
    });
    const page = await (await fetch(address)).text();
    const files = [...page.matchAll(/(?:src|href)="(\.\/[^"]+)"/g)].map(([, path]) => path);
    assert.match(files.join(' '), /\.js\b/, 'The page names no script.');
    for (const file of files) {
      const response = await fetch(new URL(file, address));
      assert.ok(response.ok && (await response.text()), `${file} is not served.`);
    }
  } finally {
    server.kill();
  }
}

/**
 * @param {string} project A folder to create.
 * @param {string} source What to give `npm install`.
 */
async function checkInstall(project, source) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(join(project, 'disc.json'), MODEL);
  writeFileSync(join(project, 'use.ts'), PROGRAM);
  output(project, 'npm', 'install', '--no-audit', '--prefer-offline', source);
  const installed = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(installed, ['platelab']);

  checkResult(output(project, 'npm', 'exec', '--no', '--', 'platelab', 'solve', 'disc.json', '--json'));
  // A study needs its worker's file and the benchmarks as well.
  const verified = output(project, 'npm', 'exec', '--no', '--', 'platelab', 'verify', 'clamped-ellipse', '--json');
  assert.ok(JSON.parse(verified).agreed > 0, 'platelab verify ran no benchmark.');
  const compiler = join(root, 'node_modules/typescript/bin/tsc');
  output(project, process.execPath, compiler, '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts');
  checkResult(output(project, process.execPath, 'use.js'));
  const title = output(project, process.execPath, '-p', "require('platelab/model.schema.json').title");
  assert.equal(title.trim(), 'PlateLab model');
  await checkServe(project);
}

/** @type {Record<string, (folder: string) => string>} */
const SOURCES = {
  pack(folder) {
    const clone = join(folder, 'clone');
    output(folder, 'git', 'clone', '--quiet', root, clone);
    output(clone, 'npm', 'ci', '--prefer-offline');
    assert.ok(!existsSync(join(clone, 'dist')), 'A plain npm ci must not build.');
    output(clone, 'npm', 'pack', '--pack-destination', folder);
    const [tarball] = readdirSync(folder).filter((name) => name.endsWith('.tgz'));
    return join(folder, tarball);
  },
  git: () => `git+${pathToFileURL(root)}#${output(root, 'git', 'rev-parse', 'HEAD').trim()}`,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES);
for (const name of names) {
  assert.ok(Object.hasOwn(SOURCES, name), `Name pack or git, or nothing for both, and not ${name}.`);
  const folder = mkdtempSync(join(tmpdir(), 'platelab-install-'));
  try {
    await checkInstall(join(folder, 'project'), SOURCES[name](folder));
    console.log(`${name}: solve, verify, serve, the library, its types and the schema work, with no other package.`);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
