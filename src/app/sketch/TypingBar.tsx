import { type KeyboardEvent, type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { STEP_COMMANDS } from '../commands/sketch';
import { sendKey, useTool } from './active-tool';
import styles from './drawing.module.css';
import type { Entry } from './tools/tool';
import { setTyped, submitTyped, useTyping } from './typing';

const STARTS_A_NUMBER = /^[\d.@<-]$/;

function EntryBar({ entry }: { entry: Entry }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const { text, problem } = useTyping();

  useEffect(() => {
    // Moving the focus before the key takes effect sends the key to the field, and keeps it from the shortcuts.
    function startTyping(event: globalThis.KeyboardEvent): void {
      if (!STARTS_A_NUMBER.test(event.key) || event.ctrlKey || event.metaKey) return;
      if ((event.target as Element).closest('input, textarea, [role="menu"], [role="dialog"]')) return;
      event.stopPropagation();
      input.current?.focus();
    }
    window.addEventListener('keydown', startTyping, { capture: true });
    return () => {
      window.removeEventListener('keydown', startTyping, { capture: true });
      setTyped('');
    };
  }, []);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, currentTarget: field } = event;
    const separator = text.startsWith('@') ? ', ' : entry.separator;
    if (key === 'Tab' && !event.shiftKey && separator && text && !/[<;x×]|,\s/.test(text)) setTyped(text + separator);
    else if (key === 'Enter') {
      if (!text.trim()) sendKey('confirm');
      // Letters are the tools' shortcuts again, unless leaving the field would put away an on-screen keyboard.
      else if (submitTyped() && !matchMedia('(pointer: coarse)').matches) field.blur();
    } else if (key === 'Escape') {
      setTyped('');
      field.blur();
    } else return;
    event.preventDefault();
  }

  return (
    <div className={styles.entry} role="toolbar" aria-label="Drawing">
      <input
        ref={input}
        aria-label="Exact position or size"
        aria-invalid={problem !== undefined}
        placeholder={entry.prompt}
        value={text}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        enterKeyHint="enter"
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={onKeyDown}
      />
      {STEP_COMMANDS.map((command) => (
        <CommandButton key={command.label} command={command} />
      ))}
      {problem && (
        <p className={styles.problem} role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

/** Takes typed numbers while drawing, and stands in for Backspace, Enter and Escape on a touch screen. */
export function TypingBar(): ReactNode {
  const entry = useTool(({ state }) => state.entry);
  return entry && <EntryBar entry={entry} />;
}
