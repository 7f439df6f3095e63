/** Runs benchmarks in the pool, and gathers how each agrees with its reference. */
import type { Failure } from '../../model/failure';
import { counted } from '../../model/format';
import type { MethodChoice } from '../../model/types';
import type { Outcome } from '../jobs';
import type { Study } from '../study';
import { type Agreement, agreement } from './agreement';
import { type Benchmark, KIND_OF_ORIGIN, modelOf, type ReferenceKind } from './benchmark';
import type { Solved } from './job';
import { quantityOf } from './quantity';

/** Far beyond the slowest benchmark on a slow phone, so that only a hang meets it. */
const MOST_SECONDS = 600;

export type Status = 'agrees' | 'fails' | 'not-run';

export interface CheckedValue extends Agreement {
  path: string;
  quantity: string;
  unit: string;
  reference: number;
  referenceKind: ReferenceKind;
}

export interface Verdict {
  id: string;
  group: string;
  title: string;
  source: string;
  method: MethodChoice;
  status: Status;
  values: CheckedValue[];
  unknowns: number | null;
  seconds: number | null;
  warnings: string[];
  /** Why there is no result. */
  failure?: Failure;
}

export interface Tally {
  agreed: number;
  failed: number;
  notRun: number;
}

export interface Verification extends Tally {
  benchmarks: Verdict[];
}

/** With no `outcome`, that of a benchmark that has not run. */
export function verdictOf(
  { id, group, title, source, method, model, expect }: Benchmark,
  outcome?: Outcome<Solved>,
): Verdict {
  const { value: solved, failure } = outcome ?? {};
  const values = expect.map((expected, index): CheckedValue => {
    const { label, unit } = quantityOf(model, expected.path);
    return {
      path: expected.path,
      quantity: label,
      unit: unit.symbol,
      reference: expected.value,
      referenceKind: KIND_OF_ORIGIN[expected.origin],
      ...(solved?.values[index] ?? agreement(expected)),
    };
  });
  const agrees = values.length > 0 && values.every((each) => each.agrees);
  const ran: Status = agrees ? 'agrees' : 'fails';
  const { unknowns = null, seconds = null, warnings = [] } = solved ?? {};
  const status = outcome ? ran : 'not-run';
  return { id, group, title, source, method, status, values, unknowns, seconds, warnings, failure };
}

export function tally(verdicts: Verdict[]): Tally {
  const count = (status: Status): number => verdicts.filter((verdict) => verdict.status === status).length;
  return { agreed: count('agrees'), failed: count('fails'), notRun: count('not-run') };
}

/** "212 of 212 agree". Those that have not run count against it, so that a cancelled run cannot pass for a whole one. */
export function headline({ agreed, failed, notRun }: Tally): string {
  const parts = [`${agreed} of ${agreed + failed + notRun} ${agreed === 1 ? 'agrees' : 'agree'}`];
  if (failed > 0) parts.push(counted(failed, 'fails', 'fail'));
  if (notRun > 0) parts.push(`${notRun} not run`);
  return parts.join(', ');
}

export const verify: Study<Benchmark[], Verification> = async (benchmarks, pool, report) => {
  const verdicts = benchmarks.map((benchmark) => verdictOf(benchmark));
  const publish = (): Verification => {
    const findings = { ...tally(verdicts), benchmarks: [...verdicts] };
    report(findings, { done: verdicts.length - findings.notRun, total: verdicts.length });
    return findings;
  };
  let findings = publish();
  await Promise.all(
    benchmarks.map(async (benchmark, index) => {
      const outcome = await pool.run('verify', { model: modelOf(benchmark), expect: benchmark.expect }, MOST_SECONDS);
      verdicts[index] = verdictOf(benchmark, outcome);
      findings = publish();
    }),
  );
  return findings;
};
