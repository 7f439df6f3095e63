/** The parts of a model that do not depend on its kind. */

import * as z from 'zod/mini';
import { type BeamAnalysis, LEAST_DAMPING } from '../beam-types';
import { LIMITS } from '../limits';
import { LEAST_TOLERANCE } from '../tolerance';
import type { Analysis, Field, Foundation, MethodChoice } from '../types';
import {
  beamField,
  between,
  field,
  filledList,
  finite,
  notNegative,
  number,
  positive,
  record,
  rule,
  type Schema,
  text,
  variants,
} from './parts';

const COUNT = 'a whole number, 1 or more';

const count = z.optional(
  number(COUNT, z.gte(1, COUNT)).check(
    rule((value) => {
      if (!Number.isInteger(value)) return { message: `is ${value}, but must be ${COUNT}` };
      if (value <= LIMITS.modes) return undefined;
      return { code: 'too-large', message: `is ${value} and the limit is ${LIMITS.modes} modes: ask for fewer` };
    }),
  ),
);

const damping = z.optional(between(0, 1, 'a ratio of critical damping from 0 to 1 (2 % is 0.02)'));

/** The analyses that plates and beams share. `field` reads the initial state of a transient. */
const sharedAnalyses = (field: Schema<Field>) =>
  [
    record({ type: z.literal('static'), linear: z.optional(z.boolean('true or false')) }),
    record({ type: z.literal('modes'), count }),
    record({ type: z.literal('buckling'), count }),
    record({ type: z.literal('large-deflection'), factors: z.optional(filledList(finite, 'load factors')) }),
    record({
      type: z.literal('transient'),
      times: filledList(notNegative, 'times'),
      initial: z.optional(record({ deflection: z.optional(field), velocity: z.optional(field) })),
      damping,
    }),
    record({ type: z.literal('harmonic'), frequencies: filledList(notNegative, 'frequencies'), damping }),
  ] as const;

export const analysis: Schema<Analysis> = variants(...sharedAnalyses(field));

export const beamAnalysis: Schema<BeamAnalysis> = variants(
  ...sharedAnalyses(beamField),
  record({ type: z.literal('backbone'), amplitudes: filledList(notNegative, 'amplitudes') }),
  record({
    type: z.literal('forced-response'),
    from: positive,
    to: positive,
    damping: between(LEAST_DAMPING, 1, `a ratio of critical damping from ${LEAST_DAMPING} to 1 (2 % is 0.02)`),
  }),
);

export const foundation: Schema<Foundation> = record({
  winkler: z.optional(notNegative),
  pasternak: z.optional(notNegative),
  cubic: z.optional(finite),
});

/** Each method checks its own options. */
export const method: Schema<MethodChoice> = z.looseObject({ name: text }, 'an object such as { "name": "auto" }');

export const version = z.literal(1, '1, the only version of the format that this PlateLab reads');
export const tolerance = between(
  LEAST_TOLERANCE,
  0.1,
  `a relative error from ${LEAST_TOLERANCE} to 0.1 (0.01 % is 1e-4)`,
);
