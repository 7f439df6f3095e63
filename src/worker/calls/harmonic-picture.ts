import { atCrests } from '../../engine/post/crest';
import { keptWith } from '../../numerics/memoise';
import type { Held } from '../held';
import type { Picture, PictureChoice } from '../protocol';
import { picture } from './picture';

const onShow = keptWith((held: Held): Held => ({ ...held, solution: atCrests(held), sampled: undefined }));

export function harmonicPicture(held: Held, choice: PictureChoice): Picture {
  const shown = onShow(held);
  const state = Math.min(choice.state, shown.solution.states.length - 1) & ~1;
  const later = picture(shown, { state: state + 1, field: 'w' });
  const now = picture(shown, { state, field: choice.field });
  return { ...now, quadrature: later.shape.map((value) => (value * later.peak) / (now.peak || 1)) };
}
