import * as z from 'zod/mini';
import type { BeamLoad, BeamModel, BeamPoint } from '../beam-types';
import { beamAnalysis, foundation, method, tolerance, version } from './common';
import { edgeSupport } from './loop';
import {
  beamField,
  choice,
  finite,
  list,
  positive,
  record,
  rule,
  type Schema,
  text,
  timeFactor,
  variants,
} from './parts';
import { readingsProblem } from './readings';

const point: Schema<BeamPoint> = z.tuple([finite], 'a point [x]');
const time = z.optional(timeFactor);

const load: Schema<BeamLoad> = variants(
  record({ type: z.literal('pressure'), value: beamField, time }),
  record({ type: z.literal('point'), at: point, value: finite, time }),
  record({ type: z.literal('self-weight'), gravity: z.optional(finite), time }),
);

/** Sound as a document, whatever its places: a point that is off the beam is refused when the beam is solved. */
export const beamSchema: Schema<BeamModel> = record({
  $schema: z.optional(text),
  version,
  kind: choice('beam'),
  name: z.optional(text),
  length: positive,
  EI: positive,
  massPerLength: z.optional(positive),
  EA: z.optional(positive),
  ends: z.tuple([edgeSupport, edgeSupport], 'two supports, such as ["clamped", "free"]'),
  foundation: z.optional(foundation),
  prestress: z.optional(record({ N: z.optional(finite) })),
  loads: z.optional(list(load, 'loads')),
  analysis: z.optional(beamAnalysis),
  method: z.optional(method),
  tolerance: z.optional(tolerance),
  probes: z.optional(list(point, 'points')),
}).check(rule<BeamModel>(readingsProblem));
