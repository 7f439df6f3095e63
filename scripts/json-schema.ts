import * as z from 'zod/mini';
import { beamSchema } from '../src/model/schema/beam';
import { edgeSupport, loop } from '../src/model/schema/loop';
import { plateSchema } from '../src/model/schema/plate';
import { section } from '../src/model/schema/section';

/** The shape of a model. Rules across fields, expressions and geometry are beyond JSON Schema, and left to the solver. */
export function modelJsonSchema(): object {
  const metadata = z.registry<{ id: string }>();
  const named = { plate: plateSchema, beam: beamSchema, loop, edgeSupport, section };
  for (const [id, schema] of Object.entries(named)) metadata.add(schema, { id });
  // Draft 7 is the one that every editor and validator reads.
  const { $schema, ...body } = z.toJSONSchema(z.union([plateSchema, beamSchema]), { target: 'draft-7', metadata });
  const description = 'A plate or a beam, and the question to ask of it. Values are in SI and degrees.';
  return { $schema, title: 'PlateLab model', description, ...body };
}
