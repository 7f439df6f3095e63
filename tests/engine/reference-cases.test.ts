import { test } from 'vitest';
import { auto } from '../../src/engine/methods/hp';
import { checkRun, referenceRuns } from '../support/reference-cases';

const runs = referenceRuns().filter(
  ({ model }) => model.method.name === 'auto' && model.kind !== 'beam' && !auto.whyNot(model),
);

test.each(runs.map((run) => [run.name, run]))('auto: %s', (_, run) => checkRun(run));
