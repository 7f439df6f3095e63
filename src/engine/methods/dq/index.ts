/** Differential quadrature: one method name for several variants, of which the model and the options pick one. */
import type { Model } from '../../../model/types';
import type { Method, OptionValues } from '../../method';
import { rectangleOf } from '../common/rectangle';
import { variant as beam } from './beam/scope';
import { variant as curvature } from './curvature/scope';
import { variant as curved } from './curved/scope';
import { variant as mindlin } from './mindlin/scope';
import { OPTIONS } from './options';
import { variant as rectangle } from './rectangle/scope';
import { variant as stretching } from './stretching/scope';
import type { Variant } from './variant';

function variantFor(model: Model, options: OptionValues): Variant {
  if (model.theory === 'mindlin') return mindlin;
  if (model.analysis?.type === 'large-deflection') return stretching;
  if (options.boundary === 'curvature') return curvature;
  return rectangleOf(model) ? rectangle : curved;
}

/** Adds what is known of the grid's round-off to a solution. */
async function guarded<Solved extends { result: { warnings: string[] } }>(
  options: OptionValues,
  solve: () => Promise<Solved>,
): Promise<Solved> {
  const warnings = (await import('./round-off')).checkRoundOff(options);
  const solved = await solve();
  solved.result.warnings = [...warnings, ...solved.result.warnings];
  return solved;
}

export const dq: Method = {
  name: 'dq',
  title: 'Differential quadrature',
  source: 'Wang, Bert and Striz 1993, and eight later papers',
  options: OPTIONS,
  refinement: { option: 'points', values: [7, 9, 11, 15, 19, 25, 31] },
  scope: (model, options) => variantFor(model, options).scope,
  load: async () => async (model, options, control) => {
    const solver = await variantFor(model, options).load();
    return guarded(options, () => solver(model, options, control));
  },
  beams: {
    scope: beam.scope,
    async load() {
      const solver = await beam.load();
      return (model, options, control) => guarded(options, () => solver(model, options, control));
    },
  },
};
