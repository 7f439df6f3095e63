/** One document is in view at a time. Those before it wait here, each with its history, for Back. */
import { type AnyModel, isBeam } from '../../model/beam-types';
import { EXAMPLES } from '../../model/examples';
import { type Content, cancelGesture, useDocument } from './document';
import { type Belongings, enterStores, leaveStores, pageStore } from './scopes';

export interface Document extends Belongings {
  content: Content;
  pastStates?: Partial<Content>[];
  futureStates?: Partial<Content>[];
}

const MOST_WAITING = 20;

/** In the order in which Back reaches them. */
export const usePrevious = pageStore<{ documents: Document[] }>(() => ({ documents: [] }));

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
  const { documents } = usePrevious.getState();
  const others = documents.filter((each) => each !== next);
  // An empty page is nothing to go back to. What Back leaves goes last, so that Back again goes further.
  const kept = blank ? others : next === documents[0] ? [...others, left] : [left, ...others];
  usePrevious.setState({ documents: kept.slice(0, MOST_WAITING) });

  enterStores(next);
  prepare?.();
  useDocument.setState({ ...next.content, serial: serial + 1 });
  history.setState({ pastStates: next.pastStates ?? [], futureStates: next.futureStates ?? [] });
}

/** By default all of them. */
export function forgetPrevious(forgotten = usePrevious.getState().documents): void {
  usePrevious.setState(({ documents }) => ({ documents: documents.filter((each) => !forgotten.includes(each)) }));
}
