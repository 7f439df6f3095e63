/** The browser's storage and a page's life, with no DOM. */
import { vi } from 'vitest';
import { openEmptyPage, openLast } from '../../src/app/edits/open';
import { saveView, startAutosave } from '../../src/app/files/autosave';

export class MemoryStorage {
  items = new Map();
  room = Infinity;
  get length() {
    return this.items.size;
  }
  key = (index) => [...this.items.keys()][index] ?? null;
  getItem = (key) => this.items.get(key) ?? null;
  removeItem = (key) => this.items.delete(key);
  setItem(key, text) {
    const items = new Map(this.items).set(key, text);
    if ([...items.values()].join('').length > this.room) throw new DOMException('', 'QuotaExceededError');
    this.items = items;
  }
}

let stop: (() => void) | undefined;

export function closePage() {
  if (stop) saveView();
  stop?.();
  stop = undefined;
  openEmptyPage();
}

/** Closes the page, and loads it in a tab, which is a new one unless given. */
export function load(tab = new MemoryStorage()) {
  closePage();
  vi.stubGlobal('sessionStorage', tab);
  openLast();
  stop = startAutosave();
  return tab;
}

export function emptyStorage() {
  closePage();
  const storage = new MemoryStorage();
  vi.stubGlobal('localStorage', storage);
  return storage;
}
