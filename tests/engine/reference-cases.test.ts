import { test } from 'vitest';
import { checkRun, referenceRuns } from '../support/reference-cases';

const runs = referenceRuns().filter(({ model }) => model.method.name === 'auto' && !model.surface);

test.each(runs.map((run) => [run.name, run]))('auto: %s', (_, run) => checkRun(run));
