/** What is written beside each placed thing, and where that may stand. */
import { dropLoop, dropSection } from '../../../engine/intent/drops';
import type { EdgeLoad, Model, Point, Region } from '../../../model/types';
import type { UnitSystem } from '../../../model/units';
import { curveOf, loopCentre, loopSize, loopsOf } from '../../edits/loops';
import { edgeCurve, findEdge } from '../../placed/edge-ids';
import { isBox } from '../../placed/footprint';
import type { ItemType, ItemTypes } from '../../placed/items';
import { EDGE_LOAD_INSET } from '../../placed/pick';
import { type Camera, toScreen } from '../camera';
import { outerSide } from '../edge-side';
import { valueText } from '../layers/placed/marks';
import { labelWidth } from '../paths';
import type { Spot } from './room';
import { alongside, around, BELOW } from './spots';

export interface Setting {
  model: Model;
  camera: Camera;
  units: UnitSystem;
}

export interface Wanted {
  text: string;
  spots: Spot[];
}

function atPoint(text: string, at: Point, half: number, camera: Camera, first?: Point): Wanted {
  return { text, spots: around(toScreen(camera, at), [half, half], text, first) };
}

function onLine(text: string, { from, to }: { from: Point; to: Point }, offset: number, camera: Camera): Wanted {
  const side = to[0] < from[0] ? -offset : offset;
  return { text, spots: alongside(curveOf({ from }, to), camera, [side, -side]) };
}

/** Its thickness, along the top or the bottom, where there is room. */
function regionCaption({ loop, section }: Region, { camera, units }: Setting): Wanted | undefined {
  const [x, y] = toScreen(camera, loopCentre(loop));
  const [width, height] = loopSize(loop).map((length) => length / camera.pixel);
  const text = section?.type === 'solid' ? valueText(section.thickness, 'thickness', units) : '';
  if (!text || width <= labelWidth(text) || height <= 44) return undefined;
  const offsets = isBox(loop) ? [9 - height / 2, height / 2 - 9, 0] : [0, -height / 4, height / 4];
  return { text, spots: offsets.map((down) => ({ at: [x, y + down], turn: 0 })) };
}

function edgeCaption(load: EdgeLoad, { model, camera, units }: Setting): Wanted | undefined {
  const edge = findEdge(model, load.edge);
  const curve = edge && edgeCurve(model, edge);
  if (!edge || !curve) return undefined;
  const parts = [
    ['', load.force, 'lineForce'],
    ['', load.moment, 'moment'],
    ['outward ', load.normal, 'lineForce'],
    ['along ', load.tangential, 'lineForce'],
  ] as const;
  const texts = parts.flatMap(([name, value, quantity]) => (value ? name + valueText(value, quantity, units) : []));
  const inward = outerSide(loopsOf(model)[edge.loop], edge.loop);
  const offsets = [EDGE_LOAD_INSET + 17, EDGE_LOAD_INSET + 32, -10].map((offset) => inward * offset);
  return { text: texts.join(', ') || 'No load', spots: alongside(curve, camera, offsets) };
}

type Captioner<Own> = (item: Own, setting: Setting, index: number) => Wanted | undefined;

export const CAPTIONS: { [Type in ItemType]?: Captioner<ItemTypes[Type]> } = {
  'load.point': ({ at, value }, { camera, units }) => atPoint(valueText(value, 'force', units), at, 9, camera),
  'load.line': (load, { camera, units }) => onLine(valueText(load.value, 'lineForce', units), load, 17, camera),
  'load.edge': edgeCaption,
  'load.pressure'({ over, value }, { camera, units }) {
    if (!over) return undefined;
    const [text, at] = [valueText(value, 'pressure', units), toScreen(camera, loopCentre(over))];
    const half = loopSize(over).map((length) => length / camera.pixel / 2) as Point;
    return { text, spots: [...around(at, [7, 7], text), ...around(at, half, text)] };
  },
  'support.point'({ at, stiffness }, { camera, units }) {
    if (stiffness === undefined) return undefined;
    const [text, [x, y]] = [valueText(stiffness, 'pointSpring', units), toScreen(camera, at)];
    return { text, spots: around([x, y + 10], [10, 14], text, BELOW) };
  },
  'support.line': (wall, { camera, units }) =>
    wall.stiffness === undefined
      ? undefined
      : onLine(valueText(wall.stiffness, 'edgeSpring', units), wall, -13, camera),
  'support.column': ({ at, drop }, setting) =>
    drop && regionCaption({ loop: dropLoop(at, drop), section: dropSection(setting.model, at, drop) }, setting),
  region: regionCaption,
  mass: ({ at, mass }, { camera, units }) => atPoint(valueText(mass, 'mass', units), at, 9, camera),
  // To the side, since a probe is often put under a load.
  probe: (at, { camera }, index) => atPoint(`P${index + 1}`, at, 10, camera, [1, 1]),
};
