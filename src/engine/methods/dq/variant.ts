import type { Scope, Solver } from '../../method';

/** One family of plates that `dq` solves. Its `scope.ts` stays light, and `load` brings the mathematics. */
export interface Variant {
  scope: Scope;
  load(): Promise<Solver>;
}
