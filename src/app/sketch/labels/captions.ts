/** What is written beside each item, and where that may stand. */

import { times } from '../../../geometry/plane';
import type { Footprint, Item } from '../../../model/items';
import { footprintOf, typeOf } from '../../../model/items';
import { curveOf, loopCentre, loopSize, stepped } from '../../edits/loops';
import { EDGE_LOAD_INSET, loadedEdge } from '../../placed/edge-ids';
import type { ItemTarget } from '../../placed/items';
import { amountsText } from '../../placed/marks';
import { markOf, VIEWS } from '../../placed/table';
import type { Mark, Setting } from '../../placed/view';
import { toScreen } from '../camera';
import type { Spot } from './room';
import { alongside, around } from './spots';

export interface Wanted {
  text: string;
  spots: Spot[];
}

/** In pixels, from the rim of a band to the middle of its caption. */
const CLEARANCE = 10;

function spotsBeside(footprint: Footprint, mark: Required<Mark>, text: string, { model, camera }: Setting): Spot[] {
  const half = times(mark.size, 0.5);
  const clear = half[1] + CLEARANCE;
  if (footprint.form === 'point')
    return around(stepped(toScreen(camera, footprint.at), mark.offset), stepped(half, [1, 1]), text, mark.side);
  if (footprint.form === 'line') {
    const { from, to } = footprint;
    const offset = (to[0] < from[0] ? clear : -clear) * mark.side[1];
    return alongside(curveOf({ from }, to), camera, [offset, -offset]);
  }
  if (footprint.form === 'area') {
    const [at, whole] = [toScreen(camera, loopCentre(footprint.loop)), loopSize(footprint.loop)];
    return [...around(at, stepped(half, [2, 2]), text), ...around(at, times(whole, 0.5 / camera.pixel), text)];
  }
  const edge = footprint.form === 'edge' && loadedEdge(model, footprint.id);
  const offsets = [EDGE_LOAD_INSET + clear, EDGE_LOAD_INSET + clear + 15, -CLEARANCE];
  return edge
    ? alongside(
        edge.curve,
        camera,
        offsets.map((offset) => edge.inward * offset),
      )
    : [];
}

export function captionOf({ kind, index }: ItemTarget, item: Item, setting: Setting): Wanted {
  const type = typeOf(kind, item);
  const { caption, spots } = VIEWS[type];
  const text = caption?.(item, setting, index) ?? amountsText(type, item, setting.units);
  if (!text) return { text, spots: [] };
  return {
    text,
    spots: spots?.(item, text, setting.camera) ?? spotsBeside(footprintOf(item), markOf(type, item), text, setting),
  };
}
