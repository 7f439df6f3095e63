#!/usr/bin/env node
/**
 * Starts the command. Node compiles ES modules anew at every start, so the command is one script, whose bytecode the
 * build has saved. It holds code alone, and no data. Under another Node, V8 compiles the script as usual.
 */
import { createRequire } from 'node:module';

// An `import` of these would also load all that they would otherwise load on demand.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync, writeFileSync }: typeof import('node:fs') = require('node:fs');
const { fileURLToPath }: typeof import('node:url') = require('node:url');
const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
const { Script }: typeof import('node:vm') = require('node:vm');

/** A command seldom runs for more than seconds, so V8 is told to compile sooner and more cheaply. */
const FLAGS = [
  '--baseline-batch-compilation-threshold=512',
  '--max-inlined-bytecode-size=100',
  '--max-inlined-bytecode-size-cumulative=200',
  '--no-turbo-loop-peeling',
  '--wasm-tiering-budget=100000',
  '--semi-space-growth-factor=16',
  '--no-flush-bytecode',
];
/** That of Node 24. A later V8 might complain of a flag that it has dropped. */
const LAST_V8 = 13;

// A flag voids the bytecode of Node's own modules, so those that every command needs come first.
for (const name of ['child_process', 'fs/promises', 'os', 'perf_hooks']) require(`node:${name}`);
const { isMainThread }: typeof import('node:worker_threads') = require('node:worker_threads');
if (isMainThread && Number.parseInt(process.versions.v8, 10) <= LAST_V8) setFlagsFromString(FLAGS.join(' '));

const filename = fileURLToPath(new URL('command.cjs', import.meta.url));
const bytecode = `${filename}.${process.version}-${process.arch}.bytecode`;
// The build escapes all that is not ASCII, which spares decoding.
const script = new Script(`(function (require, __filename, exports) {${readFileSync(filename, 'latin1')}\n})`, {
  filename,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});
if (process.env.PLATELAB_SAVE_BYTECODE) process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
script.runInThisContext()(require, filename, {});
