import type { ReactNode } from 'react';
import type { Footprint, Item } from '../../../../model/items';
import { footprintOf, typeOf } from '../../../../model/items';
import { actsInPlane } from '../../../../model/load-cases';
import { toDecimals } from '../../../../model/rounding';
import type { Model } from '../../../../model/types';
import { handlesOf } from '../../../placed/footprint';
import { allItems, type ItemTarget } from '../../../placed/items';
import { Outline } from '../../../placed/marks';
import styles from '../../../placed/placed.module.css';
import { VIEWS } from '../../../placed/table';
import { useAttention } from '../../../placed/use-attention';
import { usePreferences } from '../../../store/preferences';
import { toScreen } from '../../camera';
import { captionOf } from '../../labels/captions';
import { type Layout, labelsOf } from '../../labels/layout';
import type { Layer, LayerProps } from '../layer';
import { FoundationHint } from './FoundationHint';

/** Small things are drawn over large ones, as they are picked. */
const HEIGHT: Record<Footprint['form'], number> = { plate: 0, area: 0, edge: 1, line: 1, point: 2 };

/** An item's symbol and its caption take the same colour. A load is faint where it has no effect. */
function lookOf({ kind, index }: ItemTarget, model: Model, lit: boolean): object {
  const idle = kind === 'load' && model.analysis?.type === 'modes' && !actsInPlane((model.loads ?? [])[index]);
  return { className: styles.item, 'data-kind': kind, 'data-lit': lit, 'data-idle': idle };
}

function PlacedItem({ target, item, model, camera }: LayerProps & { target: ItemTarget; item: Item }): ReactNode {
  const { selected, hovered } = useAttention(target);
  const type = typeOf(target.kind, item);
  const footprint = footprintOf(item);
  const { Drawing, surround } = VIEWS[type];
  if (!Drawing || footprint.form === 'plate') return null;
  const lit = selected || hovered;
  const loop = surround?.(item);
  const handles = lit ? handlesOf(footprint) : [];
  return (
    <g {...lookOf(target, model, lit)} data-placed={type}>
      {loop && (
        <g className={styles.surround}>
          <Outline loop={loop} camera={camera} />
        </g>
      )}
      <g transform={footprint.form === 'point' ? `translate(${toScreen(camera, footprint.at)})` : undefined}>
        {selected && footprint.form === 'point' && <circle className={styles.halo} r={13} />}
        <Drawing item={item} model={model} camera={camera} />
      </g>
      <path className={styles.hollow} d={handles.map((at) => `M${toScreen(camera, at)}m-3.5 -3.5h7v7h-7z`).join('')} />
    </g>
  );
}

function Placed({ model, camera }: LayerProps): ReactNode {
  return allItems(model)
    .sort((a, b) => HEIGHT[footprintOf(a.item).form] - HEIGHT[footprintOf(b.item).form])
    .map(({ target, item }) => (
      <PlacedItem key={`${target.kind}.${target.index}`} target={target} item={item} model={model} camera={camera} />
    ));
}

function Caption({ caption, model }: { caption: Layout['captions'][number]; model: LayerProps['model'] }): ReactNode {
  const { target, text, at, turn, size } = caption;
  const { selected, hovered } = useAttention(target);
  return (
    <g
      {...lookOf(target, model, selected || hovered)}
      transform={`translate(${at}) rotate(${toDecimals(turn, 2)})`}
      data-label
    >
      <rect className={styles.backing} x={-size[0] / 2} y={-size[1] / 2} width={size[0]} height={size[1]} rx={3} />
      <text>{text}</text>
    </g>
  );
}

/** Over all the symbols, so that no hatching runs through them. */
function Captions({ model, camera }: LayerProps): ReactNode {
  const units = usePreferences((state) => state.units);
  return labelsOf(model, camera, units).captions.map((caption) => (
    <Caption key={`${caption.target.kind}.${caption.target.index}`} caption={caption} model={model} />
  ));
}

/** Loads on the whole plate have no place of their own, so a note in the corner tells of them. */
function WholePlateLoads({ model, camera }: LayerProps): ReactNode {
  const units = usePreferences((state) => state.units);
  const texts = (model.loads ?? []).flatMap((load, index) =>
    footprintOf(load).form === 'plate' ? captionOf({ kind: 'load', index }, load, { model, camera, units }).text : [],
  );
  if (texts.length === 0 || model.analysis?.type === 'modes') return null;
  return (
    <g className={styles.item} data-kind="load">
      <text className={styles.atEnd} x={camera.width - 14} y={camera.height - 28}>
        Whole plate: {texts.length > 2 ? `${texts.length} loads` : texts.join(' + ')}
      </text>
    </g>
  );
}

/** What is placed on the plate, from the bottom up. */
export const PLACED_LAYERS: Record<string, Layer> = { FoundationHint, Placed, Captions, WholePlateLoads };
