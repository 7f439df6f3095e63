/** Solves a benchmark's model and sets the result beside its reference values. */
import { solve } from '../../engine/solve';
import { type Agreement, agreement } from './agreement';
import type { Expectation } from './benchmark';

export interface Solved {
  values: Agreement[];
  unknowns: number;
  seconds: number;
  warnings: string[];
}

export async function job({ model, expect }: { model: object; expect: Expectation[] }): Promise<Solved> {
  const result = await solve(model);
  const { unknowns, seconds, warnings } = result;
  return { values: expect.map((each) => agreement(each, result)), unknowns, seconds, warnings };
}
