import { ChevronDown } from 'lucide-react';
import { memo, type ReactElement, useEffect, useRef, useState } from 'react';
import { formatNumber } from '../../../model/format';
import type { Item, ItemKind } from '../../../model/items';
import { amountsOf, footprintOf, ITEMS, typeOf } from '../../../model/items';
import type { Load } from '../../../model/types';
import type { Unit } from '../../../model/units';
import { loopCentre } from '../../edits/loops';
import { DeclaredFields } from '../../placed/fields';
import { anchorOf } from '../../placed/footprint';
import { listOf, replaceItem } from '../../placed/items';
import { VIEWS } from '../../placed/table';
import { useAttention, useSelectedIndex } from '../../placed/use-attention';
import { pageEditor } from '../../sketch/page-editor';
import { removeTarget } from '../../sketch/parts/table';
import { edit, useDocument } from '../../store/document';
import { useUnit } from '../../store/preferences';
import { lighting, select } from '../../store/selection';
import { Button } from '../../ui/Button';
import { Card } from '../../ui/layout';
import { CaseField } from '../loads/CaseField';
import { TimeField } from '../loads/TimeField';
import styles from '../panels.module.css';
import own from './cards.module.css';

const LISTED_AT_FIRST = 12;
const FOLDED_AT_FIRST = 4;

/** The cards of a list of this kind fold to one line each when it is longer than this. */
const MOST_UNFOLDED: Partial<Record<ItemKind, number>> = { support: 2, region: 1, mass: 3 };

/** Where an item is, in a few characters, for a card that is folded. */
function placeText(item: Item, unit: Unit): string {
  const footprint = footprintOf(item);
  const at = footprint.form === 'area' ? loopCentre(footprint.loop) : anchorOf(footprint);
  return at ? `${at.map((value) => formatNumber(value / unit.size, 5)).join(', ')} ${unit.symbol}` : '';
}

interface CardProps {
  kind: ItemKind;
  index: number;
  item: Item;
  open: boolean;
  /** Given where the card can fold. */
  onOpen?(index: number | undefined): void;
}

const ItemCard = memo(function ItemCard({ kind, index, item, open, onOpen }: CardProps): ReactElement {
  const target = { kind, index };
  const { selected, hovered } = useAttention(target);
  const element = useRef<HTMLDivElement>(null);
  const type = typeOf(kind, item);
  const { Fields = DeclaredFields } = VIEWS[type];
  const onChange = (next: Item): void => edit((model) => replaceItem(model, target, next));
  const title = kind === 'load' ? ITEMS[type].name : `${ITEMS[type].name} ${index + 1}`;
  const claim = (): void => void (selected || !open || select(target));
  const unit = useUnit('length');

  function toggle(): void {
    onOpen?.(open ? undefined : index);
    select(open ? null : target);
  }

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
      {...lighting(target)}
      data-open={open}
      onPointerDownCapture={claim}
      onFocusCapture={claim}
    >
      <Card
        inline={(kind === 'load' && !amountsOf(ITEMS[type], item).some(({ pair }) => pair)) || Boolean(onOpen)}
        title={title}
        selected={selected}
        onRemove={() => removeTarget(pageEditor, target)}
      >
        {onOpen && (
          <div>
            <button
              type="button"
              className={own.fold}
              aria-label={`Edit ${title.toLowerCase()}`}
              aria-expanded={open}
              onClick={toggle}
            >
              <span>{placeText(item, unit)}</span>
              <ChevronDown />
            </button>
          </div>
        )}
        {open && <Fields {...{ type, item, title, onChange }} />}
        {kind === 'load' && <TimeField load={item as Load} onChange={onChange} />}
        {kind === 'load' && <CaseField load={item as Load} index={index} />}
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
  // It stays open when the selection leaves the list, so that nothing moves under a click further down.
  const [open, setOpen] = useState(selected);
  if (selected !== undefined && selected !== open) setOpen(selected);
  const folds = items.length > (MOST_UNFOLDED[kind] ?? Infinity);
  const [growth, setGrowth] = useState(1);
  const limit = growth * (folds ? FOLDED_AT_FIRST : LISTED_AT_FIRST);
  const listed = [...items.keys()].filter((index) => index < limit || index === open);
  const cards = listed.map((index) => (
    <ItemCard
      key={`${index}.${typeOf(kind, items[index])}`}
      kind={kind}
      index={index}
      item={items[index]}
      open={!folds || index === open}
      onOpen={folds ? setOpen : undefined}
    />
  ));
  return (
    <>
      {cards.length > 0 && (
        <div className={own.list} data-folds={folds}>
          {cards}
        </div>
      )}
      {listed.length < items.length && (
        <Button onClick={() => setGrowth(4 * growth)}>Show more ({items.length - listed.length} hidden)</Button>
      )}
      {growth > 1 && <Button onClick={() => setGrowth(1)}>Show fewer</Button>}
    </>
  );
}
