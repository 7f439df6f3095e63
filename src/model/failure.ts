import type { Point } from './types';

export type FailureCode =
  'invalid-model' | 'invalid-geometry' | 'unsupported-plate' | 'method-not-applicable' | 'too-large' | 'no-convergence';

/** Why a model was not solved. The message names the field or the place, and the cure. */
export interface Failure {
  code: FailureCode;
  message: string;
  /** The model field at fault, such as `holes.2.radius`. */
  path?: string;
  /** The place at fault, in the model's coordinates. */
  at?: Point;
}

export class PlateError extends Error implements Failure {
  override readonly name: string = 'PlateError';
  readonly code: FailureCode;
  readonly path?: string;
  readonly at?: Point;

  constructor(code: FailureCode, message: string, where: Pick<Failure, 'path' | 'at'> = {}) {
    super(message);
    this.code = code;
    this.path = where.path;
    this.at = where.at;
  }

  /** As plain data, for JSON and for a worker's reply. */
  toFailure(): Failure {
    const { code, message, path, at } = this;
    return { code, message, ...(path && { path }), ...(at && { at }) };
  }
}

/** What `work` gives, or `instead` if it refuses the model. A fault of our own is still thrown. */
export function unlessRefused<Value, Other>(work: () => Value, instead: Other): Value | Other {
  try {
    return work();
  } catch (error) {
    if (error instanceof PlateError) return instead;
    throw error;
  }
}

/** A refusal as it stands, and a fault of our own as a request to report it. */
export function failureOf(error: unknown): Failure {
  if (error instanceof PlateError) return error.toFailure();
  return {
    code: 'no-convergence',
    message: `PlateLab failed on this model (${error}): please report it with the file.`,
  };
}
