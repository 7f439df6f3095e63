/** Nothing of one plate reaches another, and what a plate remembers comes back with it. */
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { switchAnalysis } from '../../src/app/beam/choose-analysis';
import { newBeamCommand } from '../../src/app/commands/beam';
import { newPlateCommand } from '../../src/app/commands/sketch';
import { studiesCommand } from '../../src/app/dialogs/dialogs';
import { openExample } from '../../src/app/dialogs/Gallery';
import { goBack, openReceived, reopenPlate } from '../../src/app/edits/open';
import { recentPlates, saveView, useAutosave, useEntry } from '../../src/app/files/autosave';
import { saveCommand } from '../../src/app/files/commands';
import { reportProblem, useProblem } from '../../src/app/files/problem';
import { KEY_PREFIX, MOST_UNEDITED } from '../../src/app/files/saved-plates';
import { adoptPart } from '../../src/app/import/adopt';
import { chooseTemplate } from '../../src/app/panels/TemplatePicker';
import { chooseAnalysis } from '../../src/app/results/choose-analysis';
import { useOverlays } from '../../src/app/results/overlay/overlays';
import { choosePicture } from '../../src/app/results/table';
import { currentDocument, currentModel, edit, editBeam, isBlank } from '../../src/app/store/document';
import { notify, useNotice } from '../../src/app/store/notice';
import { currentAnswer, useResults } from '../../src/app/store/results';
import { documentStore } from '../../src/app/store/scopes';
import { select, useSelection } from '../../src/app/store/selection';
import { startSolving } from '../../src/app/store/solver';
import { useView } from '../../src/app/store/view';
import { useSweep } from '../../src/app/studies/sweep/run';
import { useSetup } from '../../src/app/studies/sweep/setup';
import { BEAM_EXAMPLES } from '../../src/model/examples/beams';
import { EXAMPLE_GROUPS } from '../../src/model/examples/table';
import { createService } from '../../src/worker/service';
import { plate, rectangle } from '../support/plates';
import { emptyStorage, load, type MemoryStorage } from './browser';
import { drag, press, undoSteps } from './driver';

const named = (name, changes = {}) => plate(rectangle(1, 1, 'simple'), { name, ...changes });
const rename = (name) => (currentDocument().kind === 'beam' ? editBeam : edit)((own) => Object.assign(own, { name }));
const names = () => recentPlates().plates.map(({ model }) => model.name);
const undo = () => press('z', { ctrlKey: true });
const redo = () => press('y', { ctrlKey: true });

const DROP_TEST = { type: 'transient', times: [0, 0.004, 0.008], damping: 0.05, initial: { velocity: 2 } };
const CUT = { from: [0, 0.5], to: [1, 0.5] };
const RANGE = { name: 'thickness', from: 0.001, to: 0.002, count: 3 };
const PART = { outline: rectangle(0.3, 0.2, 'free'), holes: [], area: 0.06 };

function drawPlate() {
  press('r');
  drag([0, 0], [0.3, 0.2]);
}

let storage: MemoryStorage;
let tab: MemoryStorage;

beforeEach(() => {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => ++now);
  storage = emptyStorage();
  tab = load();
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('a new page', () => {
  it('has a history of its own, and leaves the plate before it whole', () => {
    for (const name of ['one', 'two', 'three']) rename(name);
    newPlateCommand.run();
    for (const _ of [1, 2, 3]) undo();
    rename('hidden');
    drawPlate();
    expect(names()).toEqual(['New plate', 'three']);
    goBack();
    undo();
    expect(currentModel().name).toBe('two');
  });

  it('has nothing to save, export or study, even when an answer comes late', async () => {
    const service = createService();
    const solve = vi.spyOn(service, 'solve');
    openReceived(named('slow', { loads: [{ type: 'pressure', value: 1 }], tolerance: 0.01 }));
    const stop = startSolving(() => ({ service, terminate: () => undefined }), choosePicture);
    newPlateCommand.run();
    expect(await solve.mock.results[0].value).toHaveProperty('solved');
    await new Promise((resolve) => setTimeout(resolve));
    expect(useResults.getState()).toMatchObject({ answer: null, solvingSince: null });
    expect([saveCommand.enabled(), studiesCommand.enabled()]).toEqual([false, false]);
    goBack();
    expect((await vi.waitUntil(currentAnswer, { timeout: 60_000 })).model.name).toBe('slow');
    stop();
  });

  it('gives way to the beam that was open, which hides no plate', () => {
    rename('plate');
    newBeamCommand.run();
    undo();
    edit((model) => Object.assign(model, { name: 'hidden' }));
    expect(undoSteps()).toBe(0);
    newPlateCommand.run();
    press('Escape');
    expect(currentDocument().kind).toBe('beam');
    expect(names()).toEqual(['New beam', 'plate']);
  });
});

describe('an imported part', () => {
  const raft = named('raft', {
    foundation: { winkler: 3e7 },
    prestress: { Nx: 1000 },
    surface: '0.1 * x * y',
    method: { name: 'dq' },
    theory: 'kirchhoff',
    tolerance: 0.01,
    loads: [{ type: 'pressure', value: 1, case: 'G' }],
    combinations: [{ name: 'ULS', factors: { G: 1.35 } }],
    analysis: DROP_TEST,
  });

  it.each([false, true])('takes only the section of the plate before it (on a new page: %s)', (onNewPage) => {
    openReceived(raft);
    if (onNewPage) newPlateCommand.run();
    adoptPart(PART, 'free', 'lid.dxf');
    const { outline: _, ...rest } = currentModel();
    expect(rest).toEqual({ version: 1, name: 'lid', holes: [], section: raft.section, analysis: { type: 'modes' } });
    goBack();
    expect(currentModel()).toBe(raft);
  });

  it('takes no formula for its thickness', () => {
    openReceived({ ...raft, section: { ...raft.section, thickness: '0.01 + 0.02 * x' } });
    adoptPart(PART, 'free', 'lid.dxf');
    expect(currentModel().section.thickness).toBe(0.02);
  });
});

describe('what a plate remembers', () => {
  function workOnDropTest() {
    openReceived(named('drop test', { analysis: DROP_TEST }));
    chooseAnalysis('static');
    useView.setState({ state: 2, loadingPicked: true, field: 'Mx' });
    useOverlays.setState({ cut: CUT });
    useSetup.setState({ variations: [RANGE] });
  }

  function expectDropTest() {
    expect(useView.getState()).toMatchObject({ state: 2, loadingPicked: true, field: 'Mx' });
    expect(useOverlays.getState().cut).toEqual(CUT);
    expect(useSetup.getState().variations).toEqual([RANGE]);
    chooseAnalysis('transient');
    expect(currentModel().analysis).toEqual(DROP_TEST);
  }

  it('does not reach the next, even one of the same name', () => {
    const useAnyOther = documentStore(() => ({ count: 0 }));
    workOnDropTest();
    useAnyOther.setState({ count: 1, added: true });
    useSweep.setState({ phase: 'finished', findings: {} });
    useView.setState({ playing: false });
    select({ kind: 'edge', loop: 0, edge: 0 });
    reportProblem('A file was not opened', 'It is cut short.');
    notify('Something happened.');
    openReceived(named('drop test'));
    expect(useView.getState()).toMatchObject({ state: 0, loadingPicked: false, field: 'w', playing: false });
    expect(useOverlays.getState().cut).toBeNull();
    expect(useSetup.getState().variations).toEqual([]);
    expect(useSweep.getState().findings).toBeUndefined();
    expect(useSelection.getState().group).toEqual([]);
    expect([useProblem.getState().problem, useNotice.getState().notice]).toEqual([null, null]);
    expect(useAnyOther.getState()).toEqual({ count: 0 });
    chooseAnalysis('transient');
    expect(currentModel().analysis.initial).toBeUndefined();
    goBack();
    expect(useSweep.getState().phase).toBe('finished');
  });

  it.each([
    ['a reload', () => load(tab)],
    ['a visit in a new tab', () => load()],
    ['Back', () => [newPlateCommand.run(), goBack()]],
    ['Recent', () => [newBeamCommand.run(), openReceived(named('other')), reopenPlate(recentPlates().plates[2])]],
  ])('comes back after %s', (_, comeBack) => {
    workOnDropTest();
    comeBack();
    expectDropTest();
  });

  it('is not wiped by another tab that only looks at the plate', () => {
    workOnDropTest();
    const [{ id }] = recentPlates().plates;
    const theirs = JSON.parse(storage.getItem(KEY_PREFIX + id));
    theirs.state.analyses.modes = { analysis: { type: 'modes', count: 3 }, state: 0 };
    storage.setItem(KEY_PREFIX + id, JSON.stringify(theirs));
    useOverlays.setState({ showDesign: true });
    load();
    expectDropTest();
    chooseAnalysis('modes');
    expect(currentModel().analysis.count).toBe(3);
  });

  it('holds for a beam too', () => {
    newBeamCommand.run();
    switchAnalysis('transient');
    editBeam((beam) => Object.assign(beam, { analysis: DROP_TEST }));
    switchAnalysis('modes');
    load(tab);
    switchAnalysis('transient');
    expect(currentDocument().analysis).toEqual(DROP_TEST);
    newBeamCommand.run();
    switchAnalysis('transient');
    expect(currentDocument().analysis.initial).toBeUndefined();
  });

  it('never costs the plate, however it is damaged', () => {
    const any = fc.jsonValue({ maxDepth: 2 });
    const state = fc.record({
      view: fc.oneof(any, fc.record({ state: any, field: any })),
      overlays: fc.record({ cut: fc.oneof(any, fc.record({ from: any, to: any })) }),
      analyses: fc.record({
        transient: fc.record({ state: fc.nat(), analysis: fc.record({ type: fc.constantFrom('transient', 'modes') }) }),
      }),
      sweep: fc.record({ variations: any }),
    });
    const property = fc.property(fc.oneof(any, state), (state) => {
      const model = named('mine');
      emptyStorage().setItem(`${KEY_PREFIX}a`, JSON.stringify({ format: 1, id: 'a', savedAt: 1, model, state }));
      load();
      expect(currentModel()).toEqual(model);
      expect(useView.getState().field).toBe('w');
      expect(Number.isInteger(useView.getState().state)).toBe(true);
      expect(useOverlays.getState().cut).toBeNull();
      expect(useSetup.getState().variations).toEqual([]);
      chooseAnalysis('transient');
      expect(currentModel().analysis).toMatchObject({ type: 'transient', times: [0] });
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('gives its room to the plate when the storage is full', () => {
    workOnDropTest();
    saveView();
    storage.room = [...storage.items.values()].join('').length;
    rename('drop test with a longer name');
    expect(useAutosave.getState().fault).toBeNull();
    expect(names()).toEqual(['drop test with a longer name']);
  });
});

describe('a plate that has an outline', () => {
  it('gets a hole from the circle tool after a reload', () => {
    newPlateCommand.run();
    drawPlate();
    const { outline } = currentModel();
    load(tab);
    press('c');
    drag([0.1, 0.1], [0.14, 0.1]);
    expect(currentModel()).toMatchObject({ outline, holes: [{ type: 'circle' }] });
  });

  it('stays as it is at a click on its own template', () => {
    const model = plate(rectangle(0.83, 0.21, 'clamped'));
    openReceived(model);
    chooseTemplate('rectangle');
    expect(currentModel()).toBe(model);
    chooseTemplate('circle');
    expect(currentModel().outline.type).toBe('circle');
  });
});

it('goes back through the plates of this visit, each with its history', () => {
  rename('draft');
  rename('mine');
  for (const name of ['first', 'second']) openReceived(named(name));
  const visited = [1, 2, 3].map(() => {
    goBack();
    return currentModel().name;
  });
  expect(visited).toEqual(['first', 'mine', 'second']);
  reopenPlate(recentPlates().plates.find(({ edited }) => edited));
  undo();
  expect(currentModel().name).toBe('draft');
});

it('lists examples that were only looked at as opened, and keeps the latest few', () => {
  for (const example of [...EXAMPLE_GROUPS.flatMap(({ examples }) => examples), ...BEAM_EXAMPLES]) {
    openExample(example);
    useView.setState({ state: 1 });
  }
  load(tab);
  expect(recentPlates().plates.map(({ edited }) => edited)).toEqual(Array(MOST_UNEDITED).fill(false));
});

it('changes no stored plate while another is in view, whatever is done', () => {
  let serial = 0;
  const ACTIONS = {
    edit: () => rename(`edit ${++serial}`),
    analysis: (pick) =>
      (currentDocument().kind === 'beam' ? switchAnalysis : chooseAnalysis)(['static', 'modes', 'transient'][pick % 3]),
    cut: () => isBlank() || useOverlays.setState({ cut: { from: [0, 0], to: [1, ++serial] } }),
    draw: () => isBlank() && drawPlate(),
    undo,
    redo,
    open: (pick) => openReceived(named(`file ${pick % 2}`)),
    openCopy: () => isBlank() || openReceived(structuredClone(currentDocument())),
    import: () => adoptPart(PART, 'simple', `part ${++serial}.dxf`),
    newPage: newPlateCommand.run,
    newBeam: newBeamCommand.run,
    back: goBack,
    escape: () => press('Escape'),
    recent(pick) {
      const { plates } = recentPlates();
      if (plates.length > 0) reopenPlate(plates[pick % plates.length]);
    },
    reload: () => load(tab),
  };
  const STAYING = ['edit', 'analysis', 'cut', 'draw', 'undo', 'redo'];
  const FRESH = ['open', 'import', 'newPage', 'newBeam'];
  const kinds = [...Object.keys(ACTIONS), 'edit', 'edit', 'undo', 'undo', 'draw'];
  const steps = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(20)), {
    minLength: 10,
    maxLength: 40,
    size: 'max',
  });
  const stored = () => new Map(recentPlates().plates.map((own) => [own.id, own]));
  const idInView = () => useEntry.getState().saved?.id;

  const property = fc.property(steps, (actions) => {
    emptyStorage();
    tab = load();
    /** The cut that each edited plate had when it was last in view. */
    const cuts = new Map();
    for (const [kind, pick] of actions) {
      const [before, idBefore] = [stored(), idInView()];
      ACTIONS[kind](pick);
      saveView();
      const [after, id, { cut }] = [stored(), idInView(), useOverlays.getState()];
      const staying = STAYING.includes(kind);
      if (staying && idBefore) expect(id).toBe(idBefore);
      for (const [other, old] of before) {
        if (other === idBefore && staying) continue;
        if (old.edited) expect(after.get(other)).toMatchObject({ edited: true, model: old.model });
        if (other !== id && after.has(other)) expect(after.get(other)).toEqual(old);
      }
      if (FRESH.includes(kind)) expect([undoSteps(), cut]).toEqual([0, null]);
      if (isBlank() || !id) continue;
      expect(after.get(id).model).toEqual(currentDocument());
      if (!staying && cuts.has(id)) expect(cut).toEqual(cuts.get(id));
      if (after.get(id).edited) cuts.set(id, cut);
      else cuts.delete(id);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
