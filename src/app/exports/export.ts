import type { Result } from '../../engine/result';
import type { Analysis, Model } from '../../model/types';
import type { Answer } from '../store/results';

export interface Export {
  label: string;
  detail: string;
  /** The analyses whose answer it writes. */
  analyses: Analysis['type'][];
  /** Keeps it out of the menu of a model that lacks its subject. */
  applies?(model: Model): boolean;
  /** Follows the model's name in the file's name. */
  suffix: string;
  /** Why this model has nothing to write, where that can be so. */
  obstacle?(model: Model, result?: Result): string | undefined;
  /** Gives `null` if the worker no longer holds the answer. */
  write(answer: Answer): Promise<Blob | null>;
}
