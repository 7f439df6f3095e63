/** Solves seeded random plates, and sets their reported errors against a much tighter solve. See docs/accuracy.md. */
import { fork } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { judge } from './judge';
import { hardPlate } from './plates';
import { summarise } from './summary';

const { values: flags } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    variant: { type: 'string', default: 'plain' },
    count: { type: 'string', default: '1000' },
    jobs: { type: 'string', default: '1' },
    seconds: { type: 'string', default: '30' },
    'reference-seconds': { type: 'string', default: '10' },
    out: { type: 'string' },
    print: { type: 'string' },
  },
});
const [seed, count, jobs, seconds] = [flags.seed, flags.count, flags.jobs, flags.seconds].map(Number);
const referenceSeconds = Number(flags['reference-seconds']);

/**
 * Plates are solved in a process of their own, which is ended when one hangs. The limits are in processor time,
 * so that a busy machine gives the same outcomes.
 */
function serve() {
  const deadline = new Float64Array(new SharedArrayBuffer(8));
  const allow = (limit) => deadline.fill(process.cpuUsage().user / 1e6 + limit);
  new Worker(new URL('./watchdog.mjs', import.meta.url), { workerData: allow(seconds), execArgv: [] }).unref();
  process.on('message', async (index) => {
    allow(seconds);
    for await (const outcome of judge(hardPlate(seed, index, flags.variant))) {
      await new Promise((sent) => process.send(outcome, sent));
      if (referenceSeconds === 0) break;
      allow(referenceSeconds);
    }
    process.send('done');
  });
}

function attempt(child, index) {
  return new Promise((resolve) => {
    let outcome = null;
    const finish = (last) => {
      child.removeAllListeners('message').removeAllListeners('exit');
      resolve(last);
    };
    child.on('message', (message) => {
      if (message === 'done') finish(outcome);
      else outcome = message;
    });
    child.on('exit', (_, signal) => {
      const cause = signal === 'SIGTERM' ? 'time-out' : 'crash';
      finish(outcome ? { ...outcome, referenceFailure: cause } : { class: cause });
    });
    child.send(index);
  });
}

async function work(waiting, record) {
  let child = null;
  while (waiting.length > 0) {
    const index = waiting.shift();
    if (!child || child.signalCode || child.exitCode !== null) child = fork(process.argv[1], process.argv.slice(2));
    const { family, shape, model } = hardPlate(seed, index, flags.variant);
    const label = `${shape}, ${model.theory}, ${model.analysis?.type ?? 'static'}`;
    record({ seed, index, family, label, ...(await attempt(child, index)) });
  }
  child?.kill();
}

async function run(file) {
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [];
  const outcomes = lines.map((line) => JSON.parse(line)).filter((old) => old.seed === seed && old.index < count);
  const waiting = [...Array(count).keys()].filter((index) => !outcomes.some((old) => old.index === index));
  console.error(`${outcomes.length} of ${count} outcomes are in ${file} already. Delete it to start afresh.`);
  const record = (outcome) => {
    outcomes.push(outcome);
    appendFileSync(file, `${JSON.stringify(outcome)}\n`);
  };
  await Promise.all(Array.from({ length: jobs }, () => work(waiting, record)));
  console.log(summarise(outcomes));
}

if (process.send) serve();
else if (flags.print) console.log(JSON.stringify(hardPlate(seed, Number(flags.print), flags.variant).model, null, 2));
else await run(flags.out ?? join(tmpdir(), `platelab-accuracy-${flags.variant}-${seed}.jsonl`));
