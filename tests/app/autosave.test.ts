import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { goBack, openModel, openReceived } from '../../src/app/edits/open';
import { forgetPlate, noticeOtherTab, recentPlates, useAutosave } from '../../src/app/files/autosave';
import { encodePlate, KEY_PREFIX, MOST_UNEDITED } from '../../src/app/files/saved-plates';
import { beginGesture, cancelGesture, currentModel, edit, redo, undo } from '../../src/app/store/document';
import { EXAMPLES } from '../../src/model/examples';
import { plate, rectangle } from '../support/plates';
import { emptyStorage, load, type MemoryStorage } from './browser';

const named = (name) => plate(rectangle(1, 1, 'simple'), { name });
const open = (name) => openReceived(named(name));
const rename = (name) => edit((model) => Object.assign(model, { name }));
const names = () => recentPlates().plates.map(({ model }) => model.name);
const fixture = (name) => readFileSync(new URL(`../fixtures/version-1-${name}`, import.meta.url), 'utf8');

let storage: MemoryStorage;

beforeEach(() => {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => ++now);
  storage = emptyStorage();
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('autosave', () => {
  it('opens an autosave of version 1', () => {
    storage.setItem('platelab.plate.1k3x9qz0b7m2ce', fixture('autosave.txt'));
    load();
    expect(currentModel()).toEqual(JSON.parse(fixture('model.json')));
  });

  it('brings back work that breaks the rules, but not half a gesture', () => {
    const tab = load();
    expect(names()).toEqual([]);
    edit((model) => {
      model.holes = [{ type: 'circle', center: [5, 5], radius: 1 }];
      model.loads = [{ type: 'edge', edge: 'gone', force: 1 }];
    });
    const work = currentModel();
    beginGesture();
    rename('dragging');
    expect(names()).toEqual([work.name]);
    cancelGesture();
    load(tab);
    expect(currentModel()).toEqual(work);
  });

  it('keeps each plate apart, through opening and going back', () => {
    load();
    rename('mine');
    open('example');
    rename('changed');
    expect(names()).toEqual(['changed', 'mine']);
    undo();
    undo();
    goBack();
    rename('mine again');
    open('example');
    expect(names()).toEqual(['example', 'mine again']);
  });

  it('gives two tabs their own copies once they differ', () => {
    const first = load();
    rename('shared');
    const second = load();
    expect(names()).toEqual(['shared']);
    rename('second');
    load(first);
    expect(currentModel().name).toBe('shared');
    rename('first');
    load(second);
    expect(names()).toEqual(['second', 'first']);
  });

  it('copies its plate as soon as another tab writes over it', () => {
    load();
    rename('mine');
    const [{ id }] = recentPlates().plates;
    storage.setItem(KEY_PREFIX + id, encodePlate({ id, savedAt: 0, edited: true, model: named('theirs') }));
    noticeOtherTab(KEY_PREFIX + id);
    expect(names()).toEqual(['mine', 'theirs']);
  });

  it('caps only the plates that were never edited', () => {
    load();
    for (let count = 0; count < 30; count++) {
      open(`seen ${count}`);
      if (count % 2) rename(`edited ${count}`);
    }
    open('last');
    expect(names().filter((name) => name.startsWith('edited'))).toHaveLength(15);
    expect(names()).toHaveLength(15 + MOST_UNEDITED);
  });

  it('counts a drawn or imported plate as work, but not an example or a file', () => {
    load();
    openModel(named('drawn'));
    openReceived(EXAMPLES[0].model);
    openReceived(named('file'));
    expect(recentPlates().plates.map(({ edited }) => edited)).toEqual([false, false, true]);
  });

  it('reports full storage, drops no edited plate, and recovers when there is room', () => {
    load();
    rename('old');
    open('new');
    rename('newer');
    storage.room = [...storage.items.values()].join('').length + 5;
    rename('a name that is too long');
    rename('a name that is longer still');
    expect(useAutosave.getState().fault).toBe('full');
    expect(names()).toEqual(['a name that is longer still', 'old']);
    forgetPlate(recentPlates().plates[1].id);
    expect(useAutosave.getState().fault).toBeNull();
    load();
    expect(names()).toEqual(['a name that is longer still']);
  });

  it('reports blocked storage, and lists the work for as long as the page lasts', () => {
    vi.stubGlobal('localStorage', undefined);
    load();
    rename('mine');
    open('example');
    expect(useAutosave.getState().fault).toBe('blocked');
    expect(names()).toEqual(['mine']);
  });

  it('leaves damaged and newer entries as they are', () => {
    const entries = ['{"format":1', 'null', fixture('autosave.txt').replace('"format":1', '"format":2')];
    for (const [id, text] of entries.entries()) storage.setItem(KEY_PREFIX + id, text);
    load();
    rename('mine');
    expect(recentPlates()).toMatchObject({ plates: [{ model: { name: 'mine' } }], unreadable: 3 });
  });

  it('reloads each tab to what it showed, whatever the other did', () => {
    const steps = fc.array(fc.constantFrom('edit', 'edit', 'open', 'undo', 'redo', 'goBack', 'switch'), {
      maxLength: 30,
    });
    const property = fc.property(steps, (actions) => {
      emptyStorage();
      const tabs = [load()];
      rename('start');
      tabs.push(load());
      const shown = ['start', 'start'];
      let at = 1;
      for (const [step, action] of actions.entries()) {
        if (action === 'switch') {
          at = 1 - at;
          load(tabs[at]);
          expect(currentModel().name).toBe(shown[at]);
        } else ({ edit: () => rename(`edit ${step}`), open: () => open('example'), undo, redo, goBack })[action]();
        shown[at] = currentModel().name;
        expect(names()).toContain(shown[at]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});
