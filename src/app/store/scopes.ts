/**
 * Every store says whose it is. That of a document starts afresh when another document opens, so nothing can pass from
 * one plate to the next by being forgotten. The linter allows no other way to make a store.
 */
import type * as z from 'zod/mini';
// biome-ignore lint/style/noRestrictedImports: the one place that makes stores
import { create, type StoreApi, type UseBoundStore } from 'zustand';

export type Store<State> = UseBoundStore<StoreApi<State>>;

/** For what outlasts every document, such as preferences and the layout. */
export const pageStore = create;

/** What is autosaved beside a model: by the name of each store, those of its fields that have changed. */
export type Remembered = Record<string, unknown>;

/** All that the stores keep of a document while it is out of view. */
export interface Belongings {
  remembered: Remembered;
  parked?: Map<object, object | undefined>;
}

interface Options<State> {
  /** Fields that belong to the page, and so stay as they are. */
  shared?: (keyof State)[];
  /** Fields that are autosaved under `name`. One that comes back against its schema starts afresh. */
  saved?: { name: string; fields: { [Key in keyof State]?: z.ZodMiniType<State[Key]> } };
  /** Called as the document goes out of view. What it returns is there again after Back. */
  park?(state: State): Partial<State>;
}

/** That of the open document. It keeps the parts of stores that are not loaded yet. */
export const useRemembered = pageStore<Remembered>(() => ({}));

const members = new Map<object, { park(): object | undefined; enter(parked?: object): void }>();
let entering = false;

function recalled<State>({ saved }: Options<State>): Partial<State> {
  if (!saved) return {};
  const part = useRemembered.getState()[saved.name] as Record<string, unknown> | null | undefined;
  const sound = Object.entries(saved.fields).flatMap(([key, schema]) => {
    const { success, data } = (schema as z.ZodMiniType).safeParse(part?.[key]);
    return success && data !== undefined ? [[key, data]] : [];
  });
  return Object.fromEntries(sound);
}

export function documentStore<State extends object>(initial: () => State, options: Options<State> = {}): Store<State> {
  const { shared = [], saved, park } = options;
  const store = create<State>(() => ({ ...initial(), ...recalled(options) }));
  members.set(store, {
    park: () => park?.(store.getState()),
    enter(parked) {
      const staying = Object.fromEntries(shared.map((key) => [key, store.getState()[key]]));
      store.setState({ ...initial(), ...recalled(options), ...parked, ...staying }, true);
    },
  });
  if (saved) {
    const keys = Object.keys(saved.fields) as (keyof State)[];
    const usual = initial();
    store.subscribe((state, before) => {
      if (entering || keys.every((key) => state[key] === before[key])) return;
      const changed = keys.filter((key) => state[key] !== usual[key]);
      useRemembered.setState({ [saved.name]: Object.fromEntries(changed.map((key) => [key, state[key]])) });
    });
  }
  return store;
}

export function parkedState<State>(store: Store<State>, { parked }: Belongings): Partial<State> | undefined {
  return parked?.get(store);
}

export function leaveStores(): Belongings {
  return {
    parked: new Map([...members].map(([store, { park }]) => [store, park()])),
    remembered: useRemembered.getState(),
  };
}

export function enterStores({ remembered, parked }: Belongings): void {
  entering = true;
  useRemembered.setState(remembered, true);
  for (const [store, { enter }] of members) enter(parked?.get(store));
  entering = false;
}
