import {
  boundShares,
  carriersOf,
  forceShares,
  momentShares,
  type Share,
} from '../../../engine/analyses/static/reactions';
import { resistsTurning } from '../../../engine/intent/storey';
import type { Side } from '../../../engine/post/envelope';
import type { Finding } from '../../../engine/table';
import { ITEMS, typeOf } from '../../../model/items';
import type { Point } from '../../../model/types';
import type { Answer } from '../../store/results';
import { shownLoadings } from '../static/shown-loadings';

export interface Carried {
  name: string;
  at: Point;
  /** Among the model's supports. A held hole has none. */
  support?: number;
  force: Finding;
  /** Along x and along y; none where it does not resist rotation. */
  moments: Finding[];
}

/** What each support and held hole carries in the loading on show, or on one side of its envelope. */
export function carriedRows(answer: Answer, side: Side = 'max'): Carried[] {
  const loadings = shownLoadings(answer);
  const each = (shares: typeof forceShares): Share[][] => loadings.map((loading) => shares(answer, loading));
  const forces = boundShares(loadings, 'force', each(forceShares), side);
  const moments = boundShares(loadings, 'couple', each(momentShares), side);
  return carriersOf(answer.model, loadings[0]).map(({ label, type, at: [x, y] }, index) => {
    const turning = moments.filter((own) => own.label.startsWith(`${label}, `));
    const row: Carried = { name: label, at: [x, y], force: forces[index], moments: turning };
    const support = type !== 'hole' && answer.model.supports?.[index];
    if (!support) return row;
    const name = `${ITEMS[typeOf('support', support)].name} ${index + 1}`;
    return {
      ...row,
      name,
      support: index,
      moments: support.type === 'column' && resistsTurning(support) ? turning : [],
    };
  });
}
