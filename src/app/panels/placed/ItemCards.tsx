import { memo, type ReactElement, useEffect, useRef, useState } from 'react';
import type { Point } from '../../../model/types';
import { formatNumber } from '../../../model/units';
import { anchorOf, footprintOf } from '../../placed/footprint';
import { ITEM_TYPES, type Item, type ItemKind, listOf, replaceItem, typeOf } from '../../placed/items';
import { useAttention, useSelectedIndex } from '../../placed/use-attention';
import { removeTarget } from '../../sketch/parts/table';
import { edit, useDocument } from '../../store/document';
import { useUnit } from '../../store/preferences';
import { hover, select } from '../../store/selection';
import { Button } from '../../ui/Button';
import { Card, Note } from '../../ui/layout';
import styles from '../panels.module.css';
import { EDITORS } from './editors';

const LISTED_AT_FIRST = 12;

function ReadOnly({ at }: { at: Point | undefined }): ReactElement {
  const unit = useUnit('length');
  const place = at ? `At ${at.map((value) => formatNumber(value / unit.size)).join(', ')} ${unit.symbol}. ` : '';
  return <Note>{place}Edited in the model file.</Note>;
}

const ItemCard = memo(function ItemCard({
  kind,
  index,
  item,
}: {
  kind: ItemKind;
  index: number;
  item: Item;
}): ReactElement {
  const target = { kind, index };
  const { selected, hovered } = useAttention(target);
  const element = useRef<HTMLDivElement>(null);
  const type = typeOf(kind, item);
  const Editor = EDITORS[type];
  const title = kind === 'load' ? ITEM_TYPES[type].name : `${ITEM_TYPES[type].name} ${index + 1}`;
  const claim = (): void => void (selected || select(target));

  useEffect(() => {
    const card = element.current;
    // Scrolling the page itself, as on a phone, would pull the sketch from under a drag.
    if (selected && card && !card.matches(':hover, :focus-within')) revealInPanel(card);
  }, [selected]);

  return (
    <div
      ref={element}
      className={styles.entry}
      data-selected={selected}
      data-hovered={hovered}
      onPointerEnter={() => hover(target)}
      onPointerLeave={() => hover(null)}
      onPointerDownCapture={claim}
      onFocusCapture={claim}
    >
      <Card inline={kind === 'load'} title={title} selected={selected} onRemove={() => removeTarget(target)}>
        {Editor ? (
          <Editor item={item} title={title} onChange={(next) => edit((model) => replaceItem(model, target, next))} />
        ) : (
          <ReadOnly at={anchorOf(footprintOf(item))} />
        )}
      </Card>
    </div>
  );
});

function revealInPanel(card: HTMLElement): void {
  let panel = card.parentElement;
  while (panel && !/auto|scroll/.test(getComputedStyle(panel).overflowY)) panel = panel.parentElement;
  if (panel && !panel.querySelector('[data-camera]')) card.scrollIntoView({ block: 'nearest' });
}

/** A card for each entry of one list. A long list starts short, but always shows the selected entry. */
export function ItemCards({ kind }: { kind: ItemKind }): ReactElement {
  const items = useDocument(({ model }) => listOf(model, kind)) ?? [];
  const selected = useSelectedIndex(kind);
  const [limit, setLimit] = useState(LISTED_AT_FIRST);
  const listed = [...items.keys()].filter((index) => index < limit || index === selected);
  return (
    <>
      {listed.map((index) => (
        <ItemCard key={`${index}.${typeOf(kind, items[index])}`} kind={kind} index={index} item={items[index]} />
      ))}
      {listed.length < items.length && (
        <Button onClick={() => setLimit(4 * limit)}>Show more ({items.length - listed.length} hidden)</Button>
      )}
    </>
  );
}
