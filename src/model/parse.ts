import { PlateError } from './failure';
import { checkSize } from './limits';
import { explain } from './schema/explain';
import type { Schema } from './schema/parts';
import { plateSchema } from './schema/plate';
import type { Model } from './types';

/** The kind picks the schema, so that a message never speaks of another kind's fields. */
function schemaFor(input: unknown): Schema<Model> {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    const cure = 'pass an object with "version", "outline" and "section" (JSON text must be parsed first)';
    throw new PlateError('invalid-model', `This is not a model: ${cure}.`);
  }
  if ('kind' in input && input.kind === 'beam') {
    const message = 'kind is "beam", which no method here solves: model the beam as a narrow plate.';
    throw new PlateError('method-not-applicable', message, { path: 'kind' });
  }
  return plateSchema;
}

/**
 * Checks a model and returns a copy of it, with no defaults filled in. Throws a `PlateError` that names the first
 * field at fault. Whether the loops make a sound shape is checked when the model is solved.
 */
export function parseModel(input: unknown): Model {
  const schema = schemaFor(input);
  checkSize(input);
  const parsed = schema.safeParse(input);
  if (!parsed.success) throw explain(parsed.error.issues, input);
  return parsed.data;
}
