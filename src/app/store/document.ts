/** The open document's model and its history. `open-document.ts` puts another in its place. */
import { produce } from 'immer';
import { temporal } from 'zundo';
import type { AnyModel, BeamModel } from '../../model/beam-types';
import { EXAMPLES } from '../../model/examples';
import type { Model } from '../../model/types';
import { pageStore } from './scopes';
import { hover, select } from './selection';

const HISTORY_LIMIT = 200;

/** Changes a draft of the model in place. */
export type Edit = (model: Model) => void;

/** What undo goes through. */
export interface Content {
  /** The plate. A beam and an empty page have only a stand-in here, which is neither edited, solved nor saved. */
  model: Model;
  beam: BeamModel | null;
  /** A new page, until it has an outline. */
  blank: boolean;
}

interface DocumentState extends Content {
  /** Changes whenever another document comes into view. */
  serial: number;
  /** The model as it was when the gesture under way began. */
  gestureStart: Model | null;
  beamAtGestureStart: BeamModel | null;
}

export const useDocument = pageStore<DocumentState>()(
  temporal(
    (): DocumentState => ({
      model: EXAMPLES[0].model,
      beam: null,
      blank: false,
      serial: 0,
      gestureStart: null,
      beamAtGestureStart: null,
    }),
    {
      partialize: ({ model, beam, blank }): Content => ({ model, beam, blank }),
      equality: (before, after) => before.model === after.model && before.beam === after.beam,
      limit: HISTORY_LIMIT,
    },
  ),
);

const history = useDocument.temporal;

export function useModel(): Model {
  return useDocument((state) => state.model);
}

export function currentModel(): Model {
  return useDocument.getState().model;
}

export function useBeam(): BeamModel | null {
  return useDocument((state) => state.beam);
}

export function useBlank(): boolean {
  return useDocument((state) => state.blank);
}

export function isBlank(): boolean {
  return useDocument.getState().blank;
}

/** As a `key`, it keeps what a component holds from passing to the next document. */
export function useSerial(): number {
  return useDocument((state) => state.serial);
}

export function documentOf({ model, beam }: Content): AnyModel {
  return beam ?? model;
}

/** What is on screen: the beam if one is open, and else the plate. */
export function currentDocument(): AnyModel {
  return documentOf(useDocument.getState());
}

/** One undo step, or a part of the gesture under way. */
export function editBeam(change: (beam: BeamModel) => void): void {
  const { beam } = useDocument.getState();
  if (beam) useDocument.setState({ beam: produce(beam, (draft) => void change(draft)) });
}

function applied(model: Model, change: Edit): Model {
  return produce(model, (draft) => void change(draft));
}

function setModel(model: Model): void {
  const { beam, blank } = useDocument.getState();
  if (!beam && !blank) useDocument.setState({ model });
}

/** Gives an empty page its plate, in one undo step. */
export function fillPage(model: Model): void {
  if (isBlank()) useDocument.setState({ model, blank: false });
}

/** One undo step, or a part of the gesture under way. */
export function edit(change: Edit): void {
  setModel(applied(currentModel(), change));
}

/** Like `edit`, for a change that may give a reason to refuse. The model then stays as it was. */
export function tryEdit(change: (model: Model) => string | undefined): string | undefined {
  let refusal: string | undefined;
  const model = applied(currentModel(), (draft) => {
    refusal = change(draft);
  });
  if (!refusal) setModel(model);
  return refusal;
}

function partCounts({ outline, holes = [], loads, supports, masses, probes, regions }: Model): string {
  const corners = [outline, ...holes].map((loop) => (loop.type === 'path' ? loop.edges.length : 0));
  return [...corners, ...[loads, supports, masses, probes, regions].map((list) => list?.length ?? 0)].join();
}

/** Parts are selected by number, so a step that adds or removes some would leave the wrong ones selected. */
function travel(step: () => void): void {
  const before = partCounts(currentModel());
  step();
  if (partCounts(currentModel()) === before) return;
  select(null);
  hover(null);
}

/** Until the gesture ends, edits make one undo step and are solved as previews. */
export function beginGesture(): void {
  if (useDocument.getState().gestureStart) return;
  history.getState().pause();
  useDocument.setState(({ model, beam }) => ({ gestureStart: model, beamAtGestureStart: beam }));
}

/** Applies the edit to the model that the gesture began with, so that a drag gathers no rounding. */
export function updateGesture(change: Edit): void {
  const { gestureStart, model } = useDocument.getState();
  const next = applied(gestureStart ?? model, change);
  // Most pointer moves snap to the same point, and need no new solve.
  if (JSON.stringify(next) !== JSON.stringify(model)) setModel(next);
}

export function commitGesture(): void {
  const { gestureStart, model, beam, beamAtGestureStart } = useDocument.getState();
  if (!gestureStart) return;
  const before = { model: gestureStart, beam: beamAtGestureStart };
  if (JSON.stringify(before) !== JSON.stringify({ model, beam })) {
    const pastStates = [...history.getState().pastStates, before].slice(-HISTORY_LIMIT);
    history.setState({ pastStates, futureStates: [] });
  }
  useDocument.setState({ gestureStart: null });
  history.getState().resume();
}

export function cancelGesture(): void {
  const { gestureStart, beamAtGestureStart: beam } = useDocument.getState();
  if (!gestureStart) return;
  travel(() => useDocument.setState({ model: gestureStart, beam, gestureStart: null }));
  history.getState().resume();
}

export function canUndo(): boolean {
  return !useDocument.getState().gestureStart && history.getState().pastStates.length > 0;
}

export function canRedo(): boolean {
  return !useDocument.getState().gestureStart && history.getState().futureStates.length > 0;
}

export function undo(): void {
  if (canUndo()) travel(history.getState().undo);
}

export function redo(): void {
  if (canRedo()) travel(history.getState().redo);
}
