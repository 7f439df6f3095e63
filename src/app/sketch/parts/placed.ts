import type { Model } from '../../../model/types';
import type { TargetOf } from '../../store/selection';
import { snap } from '../snap';
import { type Handle, nearestHandle, type Part } from './part';

export type PlacedTarget = { kind: 'load'; index: number } | { kind: 'support'; index: number };

/** The entries of a list in the model that sit at one point. */
function placed<Kind extends 'load' | 'support'>(kind: Kind, list: 'loads' | 'supports'): Part<TargetOf<Kind>> {
  const handles = (model: Model): Handle<TargetOf<Kind>>[] =>
    (model[list] ?? []).flatMap((item, index) =>
      'at' in item ? [{ target: { kind, index } as TargetOf<Kind>, at: item.at }] : [],
    );
  return {
    cursor: 'move',
    find: (model, pointer) => nearestHandle(handles(model), pointer),
    grip(model, target) {
      const { index } = target as { index: number };
      const item = model[list]?.[index];
      if (!item || !('at' in item)) return undefined;
      return { target, at: item.at, move: (draft, to) => Object.assign(draft[list]?.[index] ?? {}, { at: snap(to) }) };
    },
    remove: (model, target) => void model[list]?.splice((target as { index: number }).index, 1),
  };
}

export const PLACED_PARTS = { load: placed('load', 'loads'), support: placed('support', 'supports') };
