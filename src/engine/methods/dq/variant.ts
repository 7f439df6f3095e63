import type { Model } from '../../../model/types';
import type { OptionValues, Solver } from '../../method';

/** One family of plates that `dq` solves. Its `reach.ts` stays light, and `load` brings the mathematics. */
export interface Variant {
  whyNot(model: Model, options: OptionValues): string | null;
  load(): Promise<Solver>;
}
