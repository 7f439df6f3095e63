/** One document is in view at a time. The one before it waits here, with its history, for Back. */
import { type AnyModel, isBeam } from '../../model/beam-types';
import { EXAMPLES } from '../../model/examples';
import { type Content, cancelGesture, useDocument } from './document';
import { type Belongings, enterStores, leaveStores, pageStore } from './scopes';

export interface Document extends Belongings {
  content: Content;
  pastStates?: Partial<Content>[];
  futureStates?: Partial<Content>[];
}

export const usePrevious = pageStore<{ previous: Document | null }>(() => ({ previous: null }));

export function contentOf(model: AnyModel): Content {
  return isBeam(model) ? { model: EXAMPLES[0].model, beam: model, blank: false } : { model, beam: null, blank: false };
}

/** `prepare` sets the new document's stores, before anything that follows the model hears of it. */
export function showDocument(next: Document, prepare?: () => void): void {
  cancelGesture();
  const history = useDocument.temporal;
  const { model, beam, blank, serial } = useDocument.getState();
  const { pastStates, futureStates } = history.getState();
  const left: Document = { content: { model, beam, blank }, pastStates, futureStates, ...leaveStores() };
  // An empty page is nothing to go back to.
  if (!blank) usePrevious.setState({ previous: left });
  else if (next === usePrevious.getState().previous) forgetPrevious();

  enterStores(next);
  prepare?.();
  useDocument.setState({ ...next.content, serial: serial + 1 });
  history.setState({ pastStates: next.pastStates ?? [], futureStates: next.futureStates ?? [] });
}

export function forgetPrevious(): void {
  usePrevious.setState({ previous: null });
}
