import type { SelfWeight } from '../../../model/types';
import type { ItemView } from '../view';
export const selfWeight: ItemView<SelfWeight> = {
  starts: [{ detail: 'From the density and the thickness', usual: true, create: () => ({ type: 'self-weight' }) }],
  caption: () => 'self-weight',
  terms: { gravity: 'gravity' },
};
