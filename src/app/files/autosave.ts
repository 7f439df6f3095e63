/** Saves the open document to an entry of its own: the model after every edit, and what its stores remember soon after. */

import type { AnyModel } from '../../model/beam-types';
import { documentOf, useDocument } from '../store/document';
import { documentStore, pageStore, useRemembered } from '../store/scopes';
import {
  attempt,
  decodePlate,
  dropUnedited,
  encodePlate,
  KEY_PREFIX,
  MOST_UNEDITED,
  removeStored,
  type SavedPlate,
  type StorageFault,
  storedPlates,
  storedText,
  storePlate,
  writePlate,
} from './saved-plates';

/** In sessionStorage, so that each tab reloads its own plate. */
const TAB_KEY = 'platelab.tab';

/** A history that plays changes the view at every frame, which is too often to write. */
const VIEW_DELAY_MILLISECONDS = 2000;

export interface Entry {
  /** The model as it came from an example, a file or a link. Any other is edited work. */
  original?: AnyModel;
  /** The entry as this tab last read or wrote it. */
  saved?: SavedPlate;
}

interface AutosaveState {
  /** Edited plates that the storage refused, which last only as long as the page. */
  unsaved: SavedPlate[];
  fault: StorageFault | null;
}

export const useAutosave = pageStore<AutosaveState>(() => ({ unsaved: [], fault: null }));

/** Where the open document is saved. */
export const useEntry = documentStore<Entry>(() => ({}), {
  park(): Entry {
    saveView();
    return useEntry.getState();
  },
});

/** What each entry held when the storage refused to replace it. */
const refusedOver = new Map<string, string | null>();

function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}

export function sameModel(first: AnyModel, second: AnyModel): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

/** Whether another tab has written something else to the entry since this one did. */
function isTaken({ id, model }: SavedPlate): boolean {
  const text = storedText(id);
  if (text === null || text === refusedOver.get(id)) return false;
  const stored = decodePlate(text);
  return !stored || !sameModel(stored.model, model);
}

function store(plate: SavedPlate): void {
  const fault = storePlate(plate);
  if (fault) refusedOver.set(plate.id, storedText(plate.id));
  else refusedOver.delete(plate.id);
  useAutosave.setState((state) => {
    const others = state.unsaved.filter(({ id }) => id !== plate.id);
    const unsaved = fault && plate.edited ? [plate, ...others] : others;
    return { unsaved, fault: unsaved.length > 0 ? (fault ?? state.fault) : null };
  });
}

/** If the plate does not fit, an older one must not come back in its place. */
function keepInTab(plate: SavedPlate): void {
  useEntry.setState({ saved: plate });
  attempt(() => sessionStorage.removeItem(TAB_KEY));
  for (const copy of [{ ...plate, state: undefined }, plate]) {
    attempt(() => sessionStorage.setItem(TAB_KEY, encodePlate(copy)));
  }
}

function save(model: AnyModel): void {
  const { original, saved } = useEntry.getState();
  const edited = model !== original;
  const own = saved && !isTaken(saved) ? saved : undefined;
  // Opening the same thing twice makes one entry, and so do the copies that several tabs take of one plate.
  const mayShare = !own && (!edited || model === saved?.model);
  const isTwin = (plate: SavedPlate): boolean => plate.edited === edited && sameModel(plate.model, model);
  const twin = mayShare ? storedPlates().plates.find(isTwin) : undefined;
  const plate = {
    id: (own ?? twin)?.id ?? newId(),
    savedAt: Date.now(),
    edited,
    model,
    state: useRemembered.getState(),
  };
  store(plate);
  if (!edited) dropUnedited(MOST_UNEDITED);
  keepInTab(plate);
}

/** Looking is no edit. It writes only the parts that changed here, and only beside the same model. */
export function saveView(): void {
  const { saved } = useEntry.getState();
  const state = useRemembered.getState();
  if (!saved || saved.state === state) return;
  const changes = Object.entries(state).filter(([name, part]) => part !== saved.state?.[name]);
  const stored = decodePlate(storedText(saved.id));
  if (stored && sameModel(stored.model, saved.model)) {
    writePlate({ ...stored, id: saved.id, state: { ...stored.state, ...Object.fromEntries(changes) } });
  }
  keepInTab({ ...saved, state });
}

/** Newest first, with those that could not be stored. */
export function recentPlates(): ReturnType<typeof storedPlates> {
  const { plates, unreadable } = storedPlates();
  const { unsaved } = useAutosave.getState();
  const stored = plates.filter((plate) => !unsaved.some(({ id }) => id === plate.id));
  return { plates: [...unsaved, ...stored].sort((a, b) => b.savedAt - a.savedAt), unreadable };
}

/** Removes a plate, and gives the room to any that did not fit. */
export function forgetPlate(id: string): void {
  removeStored(id);
  const unsaved = useAutosave.getState().unsaved.filter((plate) => plate.id !== id);
  useAutosave.setState({ unsaved, ...(unsaved.length === 0 && { fault: null }) });
  unsaved.forEach(store);
}

/** Call it when a key of the storage has changed. If another tab took over this plate, ours goes on as a copy. */
export function noticeOtherTab(key: string | null): void {
  const { saved } = useEntry.getState();
  if (saved?.edited && key === KEY_PREFIX + saved.id && isTaken(saved)) save(saved.model);
}

/** This tab's plate, or else the latest of any tab. */
export function lastPlate(): SavedPlate | undefined {
  return decodePlate(attempt(() => sessionStorage.getItem(TAB_KEY))) ?? storedPlates().plates.at(0);
}

/** Saves from now on. Returns a function that stops it. */
export function startAutosave(): () => void {
  useAutosave.setState({ unsaved: [], fault: null });
  let last = useDocument.getState();
  let timer: ReturnType<typeof setTimeout> | undefined;
  if (useEntry.getState().saved) save(documentOf(last));

  const subscriptions = [
    useDocument.subscribe((state) => {
      if (state.gestureStart || (state.serial === last.serial && documentOf(state) === documentOf(last))) return;
      last = state;
      if (!state.blank) save(documentOf(state));
    }),
    useRemembered.subscribe(() => {
      timer ??= setTimeout(() => {
        timer = undefined;
        saveView();
      }, VIEW_DELAY_MILLISECONDS);
    }),
  ];
  return () => {
    clearTimeout(timer);
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
