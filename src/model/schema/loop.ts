import * as z from 'zod/mini';
import { LIMITS } from '../limits';
import type { EdgeCurve, EdgeSupport, Loop } from '../types';
import * as part from './parts';

const { choice, filledList, finite, lengths, list, notNegative, point, positive, record, rule, variants } = part;

export const edgeSupport: part.Schema<EdgeSupport> = z.union(
  [
    choice('free', 'simple', 'simple-soft', 'clamped', 'guided'),
    record({ translation: z.optional(part.stiffness), rotation: z.optional(notNegative) }),
  ],
  'the name of a support, such as "clamped", or springs { translation, rotation }',
);

const edgeProperties = {
  id: z.optional(part.text),
  support: z.optional(edgeSupport),
  inPlane: z.optional(choice('fixed', 'normal', 'tangential', 'free')),
};

const curve: part.Schema<EdgeCurve> = variants(
  record({ type: z.literal('arc'), through: point }),
  record({
    type: z.literal('bezier'),
    controls: filledList(point, 'points'),
    weights: z.optional(list(part.between(1 / LIMITS.weightRatio, LIMITS.weightRatio), 'weights')),
  }).check(
    rule(({ controls, weights }) => {
      if (!weights || weights.length === controls.length) return undefined;
      const message = `has ${weights.length} entries, but must have ${controls.length}: one for each inner control point`;
      return { key: 'weights', message };
    }),
  ),
  record({ type: z.literal('spline'), through: filledList(point, 'points') }),
);

export const loop: part.Schema<Loop> = variants(
  record({
    type: z.literal('path'),
    edges: filledList(record({ from: point, curve: z.optional(curve), ...edgeProperties }), 'edges'),
  }),
  record({ type: z.literal('circle'), center: point, radius: positive, ...edgeProperties }),
  record({ type: z.literal('ellipse'), center: point, radii: lengths, angle: z.optional(finite), ...edgeProperties }),
);
