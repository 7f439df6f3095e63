import { commandFor } from './table';

const TEXT_CONTROLS = 'input:not([type="range"], [type="checkbox"], [type="radio"]), textarea, select, [role="menu"]';
const STEPPED_CONTROLS = 'input, [role="radio"], [role="slider"], [role="tab"]';

/** Whether the focused control has its own use for this key. */
function belongsToControl({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('[aria-modal="true"]')) return true;
  if (target.matches(STEPPED_CONTROLS) && /^(?:Arrow|Home|End|Page)/.test(key)) return true;
  // A field with nothing typed has nothing of its own to undo.
  if (target.matches('input[data-pristine="true"]')) return !ctrlKey && !metaKey;
  if (target.closest(TEXT_CONTROLS)) return true;
  return (key === 'Enter' || key === ' ') && target.closest('button, a, input, summary') !== null;
}

export function listenForShortcuts(): void {
  window.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || belongsToControl(event)) return;
    const command = commandFor(event);
    if (!command) return;
    event.preventDefault();
    command.run();
  });
}
