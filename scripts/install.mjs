// Installs the packages unless they are all there already, so that a fresh clone needs no step of its own.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(join(root, path), 'utf8'));
}

/** @returns {boolean} */
function isInstalled() {
  const locked = readJson('package-lock.json').packages;
  return Object.keys(readJson('package.json').devDependencies).every((name) => {
    const folder = `node_modules/${name}`;
    const manifest = `${folder}/package.json`;
    return existsSync(join(root, manifest)) && readJson(manifest).version === locked[folder]?.version;
  });
}

if (!isInstalled()) {
  console.log('Installing packages…');
  const verb = existsSync(join(root, 'node_modules')) ? 'install' : 'ci';
  if (!run('npm', [verb, '--include=dev', '--ignore-scripts'])) process.exit(1);
}
