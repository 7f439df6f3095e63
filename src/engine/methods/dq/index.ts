/** Differential quadrature: one method name for several variants, of which the model and the options pick one. */
import type { Model } from '../../../model/types';
import type { Method, OptionValues } from '../method';
import { OPTIONS } from './options';
import { variant as rectangle } from './rectangle/reach';
import type { Variant } from './variant';

function variantFor(model: Model, options: OptionValues): Variant {
  return rectangle;
}

/** Every variant takes a uniform plate of four edges, so say that before anything about the options. */
function whyNot(model: Model, options: OptionValues): string | null {
  const { outline } = model;
  if (outline.type !== 'path' || outline.edges.length !== 4) return 'It needs an outline of four edges.';
  return variantFor(model, options).whyNot(model, options);
}

export const dq: Method = {
  name: 'dq',
  title: 'Differential quadrature',
  source: 'Wang, Bert and Striz 1993, and eight later papers',
  options: OPTIONS,
  whyNot,
  load: async () => async (model, options, control) =>
    (await variantFor(model, options).load())(model, options, control),
};
