/** The model and its history. Nothing else is undone, saved or shared. */
import { produce } from 'immer';
import { temporal } from 'zundo';
import { create } from 'zustand';
import { type AnyModel, type BeamModel, isBeam } from '../../model/beam-types';
import { EXAMPLES } from '../../model/examples';
import type { Model } from '../../model/types';
import { hover, select } from './selection';

const HISTORY_LIMIT = 200;

/** Changes a draft of the model in place. */
export type Edit = (model: Model) => void;

interface DocumentState {
  /** The plate. While a beam is open it is out of sight, and is neither edited, solved nor saved. */
  model: Model;
  beam: BeamModel | null;
  /** The model as it was when the gesture under way began. */
  gestureStart: Model | null;
  beamAtGestureStart: BeamModel | null;
}

export const useDocument = create<DocumentState>()(
  temporal(
    (): DocumentState => ({ model: EXAMPLES[0].model, beam: null, gestureStart: null, beamAtGestureStart: null }),
    {
      partialize: ({ model, beam }) => ({ model, beam }),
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

export function documentOf({ model, beam }: DocumentState): AnyModel {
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

/** One undo step, or a part of the gesture under way. */
export function edit(change: Edit): void {
  useDocument.setState({ model: applied(currentModel(), change) });
}

/** Like `edit`, for a change that may give a reason to refuse. The model then stays as it was. */
export function tryEdit(change: (model: Model) => string | undefined): string | undefined {
  let refusal: string | undefined;
  const model = applied(currentModel(), (draft) => {
    refusal = change(draft);
  });
  if (!refusal) useDocument.setState({ model });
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

/** One undo step, so that opening something never destroys work. */
export function replaceModel(model: AnyModel): void {
  cancelGesture();
  select(null);
  hover(null);
  useDocument.setState(isBeam(model) ? { beam: model } : { model, beam: null });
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
  if (JSON.stringify(next) !== JSON.stringify(model)) useDocument.setState({ model: next });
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
