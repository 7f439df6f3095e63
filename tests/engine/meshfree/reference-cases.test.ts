import { test } from 'vitest';
import { checkRun, referenceRuns } from '../../support/reference-cases';

const runs = referenceRuns().filter(({ method }) => ['mlsdq', 'trefftz-time'].includes(method.name));

test.each(runs.map((run) => [run.name, JSON.stringify(run.method), run]))('%s: %s', (_, __, run) => checkRun(run));
