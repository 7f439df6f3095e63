/** Saves the model after every edit, to the entry of the plate that it descends from. */
import { create } from 'zustand';
import type { AnyModel } from '../../model/beam-types';
import { currentDocument, documentOf, replaceModel, useDocument } from '../store/document';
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
} from './saved-plates';

/** In sessionStorage, so that each tab reloads its own plate. */
const TAB_KEY = 'platelab.tab';

/** A plate as this tab knows it. */
interface Lineage {
  /** The model as it came from an example, a file or a link. Any other is edited work. */
  original?: AnyModel;
  /** The entry as this tab last read or wrote it. */
  saved?: SavedPlate;
}

interface AutosaveState {
  /** The entry of the plate on screen. */
  id: string | null;
  /** Edited plates that the storage refused, which last only as long as the page. */
  unsaved: SavedPlate[];
  fault: StorageFault | null;
}

export const useAutosave = create<AutosaveState>(() => ({ id: null, unsaved: [], fault: null }));

/** Undo can go back to a plate that was open earlier, so every model of the history remembers its own. */
const lineages = new WeakMap<AnyModel, Lineage>();
let lineage: Lineage = {};
/** What each entry held when the storage refused to replace it. */
const refusedOver = new Map<string, string | null>();

function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}

function sameModel(first: AnyModel, second: AnyModel): boolean {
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

function save(model: AnyModel): void {
  const own = lineage.saved && !isTaken(lineage.saved) ? lineage.saved : undefined;
  // Opening the same thing twice makes one entry.
  const twin = own ? undefined : storedPlates().plates.find((plate) => sameModel(plate.model, model));
  if (twin?.edited) lineage.original = undefined;
  const plate = { id: (own ?? twin)?.id ?? newId(), savedAt: Date.now(), edited: model !== lineage.original, model };
  lineage.saved = plate;
  store(plate);
  if (!plate.edited) dropUnedited(MOST_UNEDITED);
  useAutosave.setState({ id: plate.id });
  // If the plate does not fit, an older one must not come back in its place.
  attempt(() => {
    sessionStorage.removeItem(TAB_KEY);
    sessionStorage.setItem(TAB_KEY, encodePlate(plate));
  });
}

/** A copy of the model that is saved as a plate of its own once it is shown, or to `saved` if it came from there. */
export function separatePlate(model: AnyModel, { edited, saved }: { edited: boolean; saved?: SavedPlate }): AnyModel {
  const copy = { ...model };
  lineages.set(copy, { original: edited ? undefined : copy, saved });
  return copy;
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
  const { saved } = lineage;
  if (saved?.edited && key === KEY_PREFIX + saved.id && isTaken(saved)) save(saved.model);
}

/** Brings back this tab's plate, or else the latest of any tab, and saves from then on. */
export function startAutosave(): { restored: boolean; stop(): void } {
  const ofTab = decodePlate(attempt(() => sessionStorage.getItem(TAB_KEY)));
  const saved = ofTab ?? storedPlates().plates.at(0);
  let last = separatePlate(saved?.model ?? currentDocument(), { edited: saved?.edited ?? false, saved });
  lineage = lineages.get(last) ?? {};
  useAutosave.setState({ id: null, unsaved: [], fault: null });
  replaceModel(last);
  useDocument.temporal.getState().clear();
  if (saved) save(last);

  const stop = useDocument.subscribe((state) => {
    const model = documentOf(state);
    if (state.gestureStart || model === last) return;
    last = model;
    lineage = lineages.get(model) ?? lineage;
    lineages.set(model, lineage);
    save(model);
  });
  return { restored: saved !== undefined, stop };
}
