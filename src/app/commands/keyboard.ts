import { matchesShortcut } from './command';
import { redoCommand, undoCommand } from './history';
import { commandFor } from './table';

const TEXT_FIELDS = 'input:not([type="range"], [type="checkbox"], [type="radio"]), textarea';
const STEPPED_CONTROLS = 'input, [role="radio"], [role="slider"], [role="tab"]';

/** Whether the focused control has its own use for this key. */
function belongsToControl({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('[aria-modal="true"]')) return true;
  if (target.matches(STEPPED_CONTROLS) && /^(?:Arrow|Home|End|Page)/.test(key)) return true;
  // A field with nothing typed has nothing of its own to undo.
  if (target.matches('input[data-pristine="true"]')) return !ctrlKey && !metaKey;
  if (target.closest(`${TEXT_FIELDS}, select, [role="menu"]`)) return true;
  return (key === 'Enter' || key === ' ') && target.closest('button, a, input, summary') !== null;
}

/** Outside a field, the browser's own undo would retype the field that was last edited, and so change the model. */
function isStrayUndo(event: KeyboardEvent): boolean {
  if (event.target instanceof Element && event.target.matches(TEXT_FIELDS)) return false;
  return [undoCommand, redoCommand].some(({ shortcuts }) => shortcuts?.some((keys) => matchesShortcut(keys, event)));
}

export function listenForShortcuts(): void {
  window.addEventListener('keydown', (event) => {
    if (event.defaultPrevented) return;
    const command = belongsToControl(event) ? undefined : commandFor(event);
    if (command || isStrayUndo(event)) event.preventDefault();
    command?.run();
  });
}
