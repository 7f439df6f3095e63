import type { ReactNode } from 'react';
import { type Footprint, footprintOf, handlesOf } from '../../../placed/footprint';
import { allItems, type Item, type ItemTarget, typeOf } from '../../../placed/items';
import { useAttention } from '../../../placed/use-attention';
import { usePreferences } from '../../../store/preferences';
import { toScreen } from '../../camera';
import { type Layout, labelsOf } from '../../labels/layout';
import type { LayerProps } from '../layer';
import { valueText } from './marks';
import styles from './placed.module.css';
import { SYMBOLS } from './symbols';

/** Small things are drawn over large ones, as they are picked. */
const HEIGHT: Record<Footprint['form'], number> = { plate: 0, area: 0, edge: 1, line: 1, point: 2 };

function PlacedItem({ target, item, model, camera }: LayerProps & { target: ItemTarget; item: Item }): ReactNode {
  const { selected, hovered } = useAttention(target);
  const type = typeOf(target.kind, item);
  const footprint = footprintOf(item);
  const Drawn = SYMBOLS[type];
  if (!Drawn || footprint.form === 'plate') return null;
  const lit = selected || hovered;
  const handles = lit ? handlesOf(footprint) : [];
  return (
    <g
      className={styles.item}
      data-kind={target.kind}
      data-placed={type}
      data-lit={lit}
      data-idle={target.kind === 'load' && model.analysis?.type === 'modes'}
    >
      {selected && footprint.form === 'point' && (
        <circle className={styles.halo} transform={`translate(${toScreen(camera, footprint.at)})`} r={13} />
      )}
      <Drawn item={item} model={model} camera={camera} />
      <path className={styles.hollow} d={handles.map((at) => `M${toScreen(camera, at)}m-3.5 -3.5h7v7h-7z`).join('')} />
    </g>
  );
}

export function Placed({ model, camera }: LayerProps): ReactNode {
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
      className={styles.item}
      transform={`translate(${at}) rotate(${turn.toFixed(2)})`}
      data-label
      data-kind={target.kind}
      data-lit={selected || hovered}
      data-idle={target.kind === 'load' && model.analysis?.type === 'modes'}
    >
      <rect className={styles.backing} x={-size[0] / 2} y={-size[1] / 2} width={size[0]} height={size[1]} rx={3} />
      <text>{text}</text>
    </g>
  );
}

/** Over all the symbols, so that no hatching runs through them. */
export function Captions({ model, camera }: LayerProps): ReactNode {
  const units = usePreferences((state) => state.units);
  return labelsOf(model, camera, units).captions.map((caption) => (
    <Caption key={`${caption.target.kind}.${caption.target.index}`} caption={caption} model={model} />
  ));
}

/** Loads on the whole plate have no place of their own, so a note in the corner tells of them. */
export function WholePlateLoads({ model, camera }: LayerProps): ReactNode {
  const units = usePreferences((state) => state.units);
  const texts = (model.loads ?? []).flatMap((load) => {
    if (load.type === 'self-weight') return 'self-weight';
    return load.type === 'pressure' && !load.over ? valueText(load.value, 'pressure', units) : [];
  });
  if (texts.length === 0 || model.analysis?.type === 'modes') return null;
  return (
    <g className={styles.item} data-kind="load">
      <text className={styles.atEnd} x={camera.width - 14} y={camera.height - 28}>
        Whole plate: {texts.length > 2 ? `${texts.length} loads` : texts.join(' + ')}
      </text>
    </g>
  );
}
