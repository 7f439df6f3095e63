import type { LucideIcon } from 'lucide-react';

/** Something that the user can do, described once for its button, its tooltip and its keys. */
export interface Command {
  label: string;
  icon?: LucideIcon;
  /** Such as `Mod+Shift+Z`, where Mod is Ctrl or ⌘. The first is the one shown. */
  shortcuts?: string[];
  /** These two read the stores, and are asked again whenever one changes. */
  enabled?(): boolean;
  active?(): boolean;
  run(): void;
}

export type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

export function matchesShortcut(shortcut: string, press: KeyPress): boolean {
  const parts = shortcut.split(/\+(?=.)/);
  const key = parts.at(-1) ?? '';
  // Which symbols need Shift depends on the keyboard's layout.
  const isSymbol = /^\W$/.test(key);
  return (
    key.toLowerCase() === (press.key === ' ' ? 'space' : press.key.toLowerCase()) &&
    parts.includes('Mod') === (press.ctrlKey || press.metaKey) &&
    parts.includes('Alt') === press.altKey &&
    (isSymbol || parts.includes('Shift') === press.shiftKey)
  );
}

const KEY_SIGNS: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  PageUp: 'PgUp',
  PageDown: 'PgDn',
};

/** A shortcut as this computer's keyboard spells it. */
export function describeShortcut(shortcut: string): string {
  const short = shortcut.replace(/\w+$/, (key) => KEY_SIGNS[key] ?? key);
  return /Mac|iPhone|iPad/.test(navigator.userAgent)
    ? short.replace('Mod+', '⌘').replace('Shift+', '⇧').replace('Alt+', '⌥')
    : short.replace('Mod', 'Ctrl');
}
