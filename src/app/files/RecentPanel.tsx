import { Trash2 } from 'lucide-react';
import { type ReactElement, useEffect, useReducer, useRef, useState } from 'react';
import { documentsOf, reopenPlate } from '../edits/open';
import { forgetPrevious } from '../store/open-document';
import { Button, IconButton } from '../ui/Button';
import { forgetPlate, recentPlates, useAutosave, useEntry } from './autosave';
import styles from './files.module.css';
import { type SavedPlate, STORAGE_FAULTS } from './saved-plates';
import { Thumbnail } from './Thumbnail';

const DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

function PlateRow({ plate, onOpen, onRemove }: { plate: SavedPlate; onOpen(): void; onRemove(): void }): ReactElement {
  const [asking, setAsking] = useState(false);
  const current = useEntry(({ saved }) => saved?.id === plate.id);
  const unsaved = useAutosave((state) => state.unsaved.some(({ id }) => id === plate.id));
  const name = plate.model.name || `Untitled ${plate.model.kind ?? 'plate'}`;
  const open = (): void => {
    if (!current) reopenPlate(plate);
    onOpen();
  };
  return (
    <li>
      <button type="button" className={styles.plate} aria-current={current} onClick={open}>
        <Thumbnail model={plate.model} />
        <span>
          <strong>{name}</strong>
          <small>
            {plate.edited ? 'Edited' : 'Opened'} {DATE.format(plate.savedAt)}
            {unsaved && <span className={styles.unsaved}> · not saved</span>}
          </small>
        </span>
      </button>
      {asking && (
        <Button look="filled" autoFocus onClick={onRemove} onBlur={() => setAsking(false)}>
          <span className={styles.unsaved}>Delete for good</span>
        </Button>
      )}
      {!asking && !current && (
        <IconButton label={`Remove ${name}`} onClick={plate.edited ? () => setAsking(true) : onRemove}>
          <Trash2 />
        </IconButton>
      )}
    </li>
  );
}

export function RecentPanel({ onOpen }: { onOpen(): void }): ReactElement {
  const { fault } = useAutosave();
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const panel = useRef<HTMLDivElement>(null);
  const { plates, unreadable } = recentPlates();

  useEffect(() => {
    window.addEventListener('storage', refresh);
    return () => window.removeEventListener('storage', refresh);
  }, []);

  function remove(plate: SavedPlate): void {
    // The focused button is about to go.
    panel.current?.closest<HTMLElement>('[role="dialog"]')?.focus();
    forgetPrevious(documentsOf(plate));
    forgetPlate(plate.id);
  }

  return (
    <div className={styles.panel} ref={panel}>
      <h2>Recent plates</h2>
      {fault && (
        <p className={styles.note} data-tone="warning">
          {STORAGE_FAULTS[fault]}
        </p>
      )}
      {plates.length > 0 && (
        <ul className={styles.plates}>
          {plates.map((plate) => (
            <PlateRow key={plate.id} plate={plate} onOpen={onOpen} onRemove={() => remove(plate)} />
          ))}
        </ul>
      )}
      {unreadable > 0 && (
        <p className={styles.note} data-tone="warning">
          {unreadable === 1 ? 'One more plate is' : `${unreadable} more plates are`} kept but cannot be shown, being
          damaged or from a newer PlateLab.
        </p>
      )}
      <p className={styles.note}>
        {plates.length > 0
          ? 'These are kept in this browser only. Save a file of any that you must not lose.'
          : 'Each plate that you open or edit is saved in this browser and listed here.'}
      </p>
    </div>
  );
}
