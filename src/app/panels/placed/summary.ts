import { formatNumber, type Unit } from '../../../model/units';
import { loopCentre } from '../../edits/loops';
import { anchorOf, footprintOf } from '../../placed/footprint';
import type { Item } from '../../placed/items';

/** Where an entry is, in a few characters, for a card that is folded. */
export function placeText(item: Item, unit: Unit): string {
  const footprint = footprintOf(item);
  const at = footprint.form === 'area' ? loopCentre(footprint.loop) : anchorOf(footprint);
  return at ? `${at.map((value) => formatNumber(value / unit.size, 5)).join(', ')} ${unit.symbol}` : '';
}
