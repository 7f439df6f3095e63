import { readdirSync, readFileSync } from 'node:fs';
import { produce } from 'immer';
import { expect, it } from 'vitest';
import { COMMANDS } from '../../src/app/commands/table';
import { place } from '../../src/app/placed/create';
import { allItems } from '../../src/app/placed/items';
import { ITEM_TYPES, PLACING_TOOLS, VIEWS } from '../../src/app/placed/table';
import { circleTool } from '../../src/app/sketch/tools/draw';
import type { Editor } from '../../src/app/sketch/tools/editor';
import { selectTool } from '../../src/app/sketch/tools/select';
import { TOOLS } from '../../src/app/sketch/tools/table';
import type { Tool, Transition } from '../../src/app/sketch/tools/tool';
import { currentModel } from '../../src/app/store/document';
import { polygon } from '../../src/geometry/templates/shapes';
import { type ItemKind, typeOf } from '../../src/model/items';
import { MATERIALS } from '../../src/model/materials';
import { parseModel } from '../../src/model/parse';
import type { Model, Point } from '../../src/model/types';
import { SQUARE } from './driver';

const PLATE: Model = {
  version: 1,
  outline: polygon(SQUARE, 'simple'),
  section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.01 },
};

/** An editor that knows nothing of the page. */
function ownEditor(): Editor {
  let [model, before, selection] = [PLATE, PLATE, []];
  const changed = (from, change) => produce<Model>(from, (draft) => void change(draft));
  function edit(change): undefined {
    model = changed(model, change);
  }
  return {
    model: () => model,
    blank: () => false,
    units: () => 'mm',
    selection: () => selection,
    select: (target) => (selection = target ? [target] : []),
    selectMany: (targets) => (selection = targets),
    hover() {},
    edit,
    tryEdit: edit,
    gesture: {
      begin: () => (before = model),
      update: (change) => (model = changed(before, change)),
      commit() {},
      cancel: () => (model = before),
    },
    addLoop: (loop) => edit((draft) => (draft.holes = [loop])),
    reveal() {},
    notify: (text) => expect.fail(text),
  };
}

/** Gives the state that the tool is left in. */
function stroke(editor: Editor, tool: Tool, from: Point, to: Point): Transition {
  let state: Transition = tool.start(editor);
  for (const [event, at] of [
    ['down', from],
    ['move', to],
    ['up', to],
  ] as const) {
    if (state !== 'done')
      state = state[event]?.({ at, pixel: 0.002, grid: 0.01, radius: 0.018, shift: false, alt: false }) ?? state;
  }
  return state;
}

it('draws and drags in an editor of its own, and leaves the page alone', () => {
  const [editor, page] = [ownEditor(), currentModel()];
  stroke(editor, circleTool, [0.3, 0.3], [0.4, 0.3]);
  stroke(editor, selectTool, [0.3, 0.3], [0.601, 0.699]);
  expect(editor.model().holes).toEqual([{ type: 'circle', center: [0.6, 0.7], radius: 0.1 }]);
  expect(editor.selection()).toEqual([{ kind: 'hole', loop: 1 }]);
  expect(currentModel()).toBe(page);
});

it.each(PLACING_TOOLS.filter(({ label }) => label !== 'Polygonal region'))('$label adds one valid item', (tool) => {
  const editor = ownEditor();
  expect(stroke(editor, tool, [0.2, 0.3], [0.6, 0.7])).toBe('done');
  const added = allItems(parseModel(editor.model()));
  expect(added).toHaveLength(1);
  expect(editor.selection()).toEqual([added[0].target]);
});

it.each(ITEM_TYPES)('each entry of the menu for %s adds a valid one', (type) => {
  expect(VIEWS[type].starts).not.toEqual([]);
  for (const { create } of VIEWS[type].starts) {
    const editor = ownEditor();
    place(editor, type.split('.')[0] as ItemKind, create);
    expect(allItems(parseModel(editor.model())).map(({ target, item }) => typeOf(target.kind, item))).toEqual([type]);
  }
});

it.each(TOOLS)('$label has a shortcut of its own', ({ label, shortcut }) => {
  expect(COMMANDS.filter(({ shortcuts }) => shortcuts?.includes(shortcut)).map((own) => own.label)).toEqual([label]);
});

it('gives no tool and no draggable part a store', () => {
  const files = ['src/app/sketch/tools', 'src/app/sketch/parts'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => `${folder}/${file}`),
  );
  const stores = /from '.*\/(store\/.*|camera|page-editor|pointer|purpose|active-tool)'/;
  expect(files.filter((file) => file.endsWith('.ts') && stores.test(readFileSync(file, 'utf8')))).toEqual([]);
});
