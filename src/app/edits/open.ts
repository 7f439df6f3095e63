/** The ways to another document. Each leaves the present one saved, under Recent and behind Back. */

import { withIntent } from '../../engine/intent';
import type { Shape } from '../../geometry/templates/shapes';
import type { AnyModel } from '../../model/beam-types';
import { EXAMPLES } from '../../model/examples';
import type { Model, Section } from '../../model/types';
import { type Entry, lastPlate, sameModel, useEntry } from '../files/autosave';
import type { SavedPlate } from '../files/saved-plates';
import { thicknessOf, varies } from '../panels/sections/convert';
import { box } from '../placed/footprint';
import { fitCamera } from '../sketch/camera';
import { currentModel, documentOf } from '../store/document';
import { contentOf, type Document, forgetPrevious, showDocument, usePrevious } from '../store/open-document';
import { parkedState } from '../store/scopes';
import { useView } from '../store/view';
import { loopCentre, loopSize } from './loops';

/** Knowing a preset or a drop panel again is no edit. */
function show(given: AnyModel, entry: Entry, state?: number): void {
  const model = withIntent(given);
  showDocument({ content: contentOf(model), remembered: entry.saved?.state ?? {} }, () => {
    useEntry.setState({ ...entry, original: entry.original && model });
    if (state) useView.setState({ state });
  });
  fitCamera();
}

/** For a model that was made here, which is work from the start. */
export function openModel(model: AnyModel): void {
  show(model, {});
}

/** For an example, a file or a link, which is work only once it is edited. `state` is the mode or step to show first. */
export function openReceived(model: AnyModel, state?: number): void {
  show(model, { original: model }, state);
}

function openSaved(saved: SavedPlate): void {
  show(saved.model, { original: saved.edited ? undefined : saved.model, saved });
}

/** Opens the plate that was last in view, or else the first example, and says whether there was one. */
export function openLast(): boolean {
  const saved = lastPlate();
  if (saved) openSaved(saved);
  else openReceived(EXAMPLES[0].model, EXAMPLES[0].state);
  forgetPrevious();
  return saved !== undefined;
}

function returnTo(document: Document): void {
  showDocument(document);
  fitCamera();
}

export function goBack(): void {
  const [previous] = usePrevious.getState().documents;
  if (previous) returnTo(previous);
}

/** The documents behind Back that hold this entry as it now stands. */
export function documentsOf({ id, model }: SavedPlate): Document[] {
  return usePrevious
    .getState()
    .documents.filter(
      (each) => parkedState(useEntry, each)?.saved?.id === id && sameModel(documentOf(each.content), model),
    );
}

/** A plate that was open in this visit still has its history. */
export function reopenPlate(saved: SavedPlate): void {
  const [waiting] = documentsOf(saved);
  if (waiting) returnTo(waiting);
  else openSaved(saved);
}

/** A formula for the thickness means nothing on another outline, so its value at the middle is taken. */
function evenSection({ section, outline }: Model): Section {
  if (section.type !== 'solid' || !varies(section)) return section;
  return { ...section, thickness: thicknessOf(section, [loopCentre(outline)]) };
}

/** A drawn or imported plate takes the material and thickness of the one in view, and nothing else. */
export function newPlate(shape: Shape, name = 'New plate'): Model {
  return { version: 1, name, ...shape, section: evenSection(currentModel()), analysis: { type: 'modes' } };
}

/** The page's stand-in holds the section to come, and the size at which a template suits it. */
export function openEmptyPage(): void {
  const size = Math.max(...loopSize(currentModel().outline)) || 1;
  const model = newPlate({ outline: box([0, 0], [size, size]) });
  showDocument({ content: { model, beam: null, blank: true }, remembered: {} });
}
