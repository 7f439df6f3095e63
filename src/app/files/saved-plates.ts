/** Autosaved plates in localStorage, one key each. Its writes are synchronous, so a closing page loses none. */
import { loopBounds } from '../../geometry/loops';
import { type AnyModel, isBeam } from '../../model/beam-types';
import type { Remembered } from '../store/scopes';

export const KEY_PREFIX = 'platelab.plate.';
const FORMAT = 1;
/** Of the plates that were only looked at. Edited plates stay until the user removes them. */
export const MOST_UNEDITED = 8;

export interface SavedPlate {
  id: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** Whether it differs from the example, file or link that it came from. */
  edited: boolean;
  model: AnyModel;
  /** What its stores remember. Each checks its own part, so none of it can keep the model from opening. */
  state?: Remembered;
}

export const STORAGE_FAULTS = {
  full: 'The browser’s storage is full. Save this plate as a file, or remove older plates under Recent.',
  blocked: 'The browser does not let this site store data. Save this plate as a file before you close the tab.',
};

export type StorageFault = keyof typeof STORAGE_FAULTS;

export function encodePlate(plate: SavedPlate): string {
  return JSON.stringify({ format: FORMAT, ...plate });
}

/** May throw, for a model that lacks a part. */
function isDrawable(model: AnyModel): boolean {
  if (isBeam(model)) return model.length > 0 && model.ends.length === 2 && model.ends.every(Boolean);
  for (const loop of [model.outline, ...(model.holes ?? [])]) loopBounds(loop);
  return typeof model.section.type === 'string';
}

/** The model is not held to the schema, since work in progress may break its rules. It only has to be drawable. */
export function decodePlate(text: string | null): SavedPlate | null {
  try {
    const { format, id, savedAt, edited, model, state } = JSON.parse(text ?? '');
    if (format !== FORMAT || typeof id !== 'string' || !Number.isFinite(savedAt)) return null;
    if (model.version !== 1 || !isDrawable(model)) return null;
    return { id, savedAt, edited: edited !== false, model, ...(state?.constructor === Object && { state }) };
  } catch {
    return null;
  }
}

/** Even to name the storage throws where the browser's settings forbid it. */
export function attempt<Value>(use: () => Value): Value | null {
  try {
    return use();
  } catch {
    return null;
  }
}

export function storedText(id: string): string | null {
  return attempt(() => localStorage.getItem(KEY_PREFIX + id));
}

/** Newest first. An entry that is damaged, or from a newer PlateLab, is counted and left as it is. */
export function storedPlates(): { plates: SavedPlate[]; unreadable: number } {
  const keys = attempt(() => Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index))) ?? [];
  const ids = keys.flatMap((key) => (key?.startsWith(KEY_PREFIX) ? key.slice(KEY_PREFIX.length) : []));
  const plates = ids.flatMap((id) => {
    const plate = decodePlate(storedText(id));
    return plate ? { ...plate, id } : [];
  });
  return { plates: plates.sort((a, b) => b.savedAt - a.savedAt), unreadable: ids.length - plates.length };
}

export function removeStored(id: string): void {
  attempt(() => localStorage.removeItem(KEY_PREFIX + id));
}

export function dropUnedited(keep: number): void {
  const unedited = storedPlates().plates.filter(({ edited }) => !edited);
  for (const { id } of unedited.slice(keep)) removeStored(id);
}

export function writePlate(plate: SavedPlate): StorageFault | null {
  try {
    localStorage.setItem(KEY_PREFIX + plate.id, encodePlate(plate));
    return null;
  } catch (error) {
    return error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  }
}

/** Edited work may push out plates that were only looked at, and then its own view, but nothing else. */
export function storePlate(plate: SavedPlate): StorageFault | null {
  const fault = writePlate(plate);
  if (fault !== 'full' || !plate.edited) return fault;
  dropUnedited(0);
  return writePlate(plate) && writePlate({ ...plate, state: undefined });
}
