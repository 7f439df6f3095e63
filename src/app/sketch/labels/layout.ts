/** Places every label of the sketch in one pass, so that none covers another. One that finds no room is left out. */

import type { Model } from '../../../model/types';
import { displayUnit, type UnitSystem } from '../../../model/units';
import { allItems, type ItemTarget } from '../../placed/items';
import type { Setting } from '../../placed/view';
import type { Camera } from '../camera';
import { type DimensionLabel, detailLabels, overallLabels } from '../dimension-labels';
import { extent, loopView, outerSide } from '../loop-view';
import { beside } from '../paths';
import { captionOf, type Wanted } from './captions';
import { roomOf } from './obstacles';
import { type Block, COST, type Room } from './room';
import { labelSize, stationsOn } from './spots';

const MOST_DIMENSIONS = 24;
/** In pixels. The second inset clears an edge load. */
const NUMBER_INSETS = [12, 32];
const SHORTEST_NUMBERED = 40;

export interface Label extends Block {
  text: string;
}

export interface Layout {
  dimensions: (DimensionLabel & Label)[];
  captions: (Label & { target: ItemTarget })[];
  edgeNumbers: Label[];
  /** What is still free. */
  room: Room;
}

function edgeNumbers({ model: { outline }, camera }: Setting): Wanted[] {
  if (outline.type !== 'path') return [];
  const inward = outerSide(outline, 0);
  return loopView(outline).edges.flatMap(({ curve, box }, index) => {
    if (extent(box) < SHORTEST_NUMBERED * camera.pixel) return [];
    // Near a corner, a number could be that of either edge.
    const stations = stationsOn(curve, camera).slice(0, 5);
    const spots = NUMBER_INSETS.flatMap((inset) =>
      stations.map((own) => ({ at: beside(own, inward * inset), turn: 0 })),
    );
    return { text: String(index + 1), spots };
  });
}

function captions(setting: Setting): (Wanted & { target: ItemTarget })[] {
  // From the top of the drawing down, so that small things have the first choice.
  return allItems(setting.model)
    .reverse()
    .map(({ target, item }) => ({ ...captionOf(target, item, setting), target }));
}

export function layOut(model: Model, camera: Camera, units: UnitSystem): Layout {
  const [setting, unit, room] = [{ model, camera, units }, displayUnit('length', units), roomOf(model, camera)];
  function placed<Own extends Wanted>(wanted: Own[], limit: number, most = Infinity): (Own & Block)[] {
    const kept: (Own & Block)[] = [];
    for (const own of wanted) {
      const block = kept.length < most && room.place(own.spots, labelSize(own.text), limit);
      if (block) kept.push({ ...own, ...block });
    }
    return kept;
  }
  const overall = placed(overallLabels(model, camera, unit), COST.label);
  // A caption has a backing, so at worst it may stand on a symbol.
  const values = placed(captions(setting), COST.label);
  const details = placed(detailLabels(model, camera, unit), COST.symbol, MOST_DIMENSIONS - overall.length);
  return {
    dimensions: [...overall, ...details],
    captions: values,
    edgeNumbers: placed(edgeNumbers(setting), COST.symbol),
    room,
  };
}

let last: (Setting & { layout: Layout }) | undefined;

/** Several layers draw from one layout. */
export function labelsOf(model: Model, camera: Camera, units: UnitSystem): Layout {
  if (last?.model !== model || last.camera !== camera || last.units !== units)
    last = { model, camera, units, layout: layOut(model, camera, units) };
  return last.layout;
}
