/** Measures the built app in Chromium. Name `opening`, `drag`, `edit` or `memory` to run only those. */
import { cpus, loadavg } from 'node:os';
import { benchmarkDrag } from './browser/drag';
import { benchmarkMemory } from './browser/memory';
import { benchmarkOpening } from './browser/opening';
import { serve } from './browser/site';
import { benchmarkLoadEdit } from './browser/solves';

const BENCHMARKS = { opening: benchmarkOpening, drag: benchmarkDrag, edit: benchmarkLoadEdit, memory: benchmarkMemory };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !(name in BENCHMARKS));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from ${Object.keys(BENCHMARKS).join(', ')}.`);

const site = await serve();
try {
  for (const name of names) {
    console.log(`\n${cpus().length} × ${cpus()[0].model}, load average ${loadavg()[0].toFixed(1)}`);
    await BENCHMARKS[name](site);
  }
} finally {
  site.close();
}
