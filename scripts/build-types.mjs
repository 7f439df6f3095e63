// Writes to dist/types the declarations that the library's entry reaches. The rest would import packages that are
// bundled, and so not installed beside it.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root, runNode } from './run.mjs';

const IMPORT = /(\bfrom\s+|\bimport\s*\(?)(['"])([^'"\n]+)\2/g;

const emitted = mkdtempSync(join(tmpdir(), 'platelab-types-'));
const target = join(root, 'dist/types');

/** @param {string} name A module's path from src, without an extension. */
function publish(name) {
  const file = join(target, `${name}.d.ts`);
  if (existsSync(file)) return;
  /** @type {string[]} */
  const imported = [];
  const text = readFileSync(join(emitted, `${name}.d.ts`), 'utf8').replace(IMPORT, (_, lead, mark, specifier) => {
    if (!specifier.startsWith('.')) throw new Error(`The public types in src/${name}.ts depend on ${specifier}.`);
    const isFile = existsSync(join(emitted, dirname(name), `${specifier}.d.ts`));
    const module = isFile ? specifier : `${specifier}/index`;
    imported.push(join(dirname(name), module));
    // Projects that resolve modules as Node does need the extension.
    return `${lead}${mark}${module}.js${mark}`;
  });
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  imported.forEach(publish);
}

try {
  if (runNode('node_modules/typescript/bin/tsc', ['-p', 'tsconfig.types.json', '--outDir', emitted])) {
    rmSync(target, { recursive: true, force: true });
    publish('index');
  } else {
    process.exitCode = 1;
  }
} finally {
  rmSync(emitted, { recursive: true });
}
