import { test } from 'vitest';
import { checkRun, referenceRuns } from '../../support/reference-cases';

for (const run of referenceRuns().filter(({ method }) => method.name === 'dq'))
  test(`${run.name} ${JSON.stringify(run.method)}`, () => checkRun(run));
