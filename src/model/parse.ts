import type { AnyModel, BeamModel } from './beam-types';
import { PlateError } from './failure';
import { checkSize } from './limits';
import { beamSchema } from './schema/beam';
import { explain } from './schema/explain';
import type { Schema } from './schema/parts';
import { plateSchema } from './schema/plate';
import type { PlateModel } from './types';

/** Whether unchecked input says that it is a beam. The kind picks the schema, so no message speaks of another kind's fields. */
export function claimsBeam(input: unknown): boolean {
  return typeof input === 'object' && input !== null && 'kind' in input && input.kind === 'beam';
}

function parseWith<Parsed>(schema: Schema<Parsed>, input: unknown): Parsed {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    const cure = 'pass an object with "version", "outline" and "section" (JSON text must be parsed first)';
    throw new PlateError('invalid-model', `This is not a model: ${cure}.`);
  }
  checkSize(input);
  const parsed = schema.safeParse(input);
  if (!parsed.success) throw explain(parsed.error.issues, input);
  return parsed.data;
}

/**
 * Checks a model of a plate or a beam and returns a copy of it, with no defaults filled in. Throws a `PlateError` that
 * names the first field at fault. The geometry is checked when the model is solved.
 */
export function parseAnyModel(input: unknown): AnyModel {
  return claimsBeam(input) ? parseBeam(input) : parseModel(input);
}

/** As `parseAnyModel`, where only a plate will do. */
export function parseModel(input: unknown): PlateModel {
  if (claimsBeam(input)) {
    const message = 'kind is "beam", but this takes a plate: use solve or analyseBeam for a beam.';
    throw new PlateError('method-not-applicable', message, { path: 'kind' });
  }
  return parseWith(plateSchema, input);
}

/** As `parseAnyModel`, where only a beam will do. */
export function parseBeam(input: unknown): BeamModel {
  if (typeof input === 'object' && input !== null && 'outline' in input && !claimsBeam(input)) {
    const message = 'This is a plate, but a beam is needed: use solve or analyse for a plate.';
    throw new PlateError('method-not-applicable', message, { path: 'kind' });
  }
  return parseWith(beamSchema, input);
}
