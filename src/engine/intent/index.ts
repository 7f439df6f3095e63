/** A model may say what is meant, as a barrel or a drop panel, in place of numbers that the next edit would outdate. */
import { type AnyModel, isBeam } from '../../model/beam-types';
import { recogniseRule } from '../../model/combinations';
import type { Model } from '../../model/types';
import { dropRegions, recogniseDrops } from './drops';
import { withSprings } from './storey';
import { recogniseSurface } from './surface';

/** With drop panels as regions, after the model's own, and with storeys as springs. */
export function withPlainColumns(model: Model): Model {
  const { section, regions = [], supports = [] } = model;
  if (!supports.some((support) => support.type === 'column' && (support.drop || support.storey))) return model;
  const drops = dropRegions(model);
  return {
    ...model,
    ...(drops.length > 0 && { regions: [...regions, ...drops] }),
    supports: supports.map((support, index) => {
      if (support.type !== 'column') return support;
      const { drop: _, ...column } = support;
      return withSprings(column, index, section);
    }),
  };
}

/** States the intent that plain numbers spell out exactly, and so changes no answer. Gives the model itself if none do. */
export function withIntent<Kind extends AnyModel>(given: Kind): Kind {
  if (isBeam(given)) return given;
  const model = recogniseDrops(given);
  const surface = recogniseSurface(model);
  const combinations = model.combinations?.map((combination) => recogniseRule(model, combination));
  const ruled = combinations?.some((own, index) => own !== model.combinations?.[index]);
  return (surface || ruled ? { ...model, ...(surface && { surface }), ...(ruled && { combinations }) } : model) as Kind;
}
