import { commandFor } from './table';

/** Whether the focused control has its own use for this key. */
function belongsToControl({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  // A field with nothing typed has nothing of its own to undo.
  if (target.matches('input[data-pristine="true"]')) return !ctrlKey && !metaKey;
  if (target.closest('input, textarea, [role="menu"]')) return true;
  return (key === 'Enter' || key === ' ') && target.closest('button, a') !== null;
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
