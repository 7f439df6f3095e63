import type { Model } from '../../model/types';

export interface Defaulted {
  model: Model;
  /** A sentence for each choice that mattered. */
  assumptions: string[];
}
