import { openLast } from '../edits/open';
import { currentDocument, useDocument } from '../store/document';
import { notify } from '../store/notice';
import { forgetPrevious } from '../store/open-document';
import { useStage } from '../viewer/stage';
import { noticeOtherTab, saveView, startAutosave, useAutosave } from './autosave';
import { catchFileShortcut } from './commands';
import { openLink } from './links';
import { workOffline } from './offline';
import { dismissProblem, reportProblem, useProblem } from './problem';
import { STORAGE_FAULTS } from './saved-plates';

const NOT_AUTOSAVED = 'Your changes are not being autosaved';

/** A beam or a model that fails never gives a picture, so the wait has a limit. */
const WAIT_MILLISECONDS = { afterPicture: 500, atMost: 5000 };

/** Caching the whole app would compete with the first solve for the network and the processor. */
function afterFirstPicture(): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, WAIT_MILLISECONDS.atMost);
    const stop = useStage.subscribe(({ pose }) => {
      if (!pose) return;
      stop();
      setTimeout(resolve, WAIT_MILLISECONDS.afterPicture);
    });
  });
}

function guardUnsavedWork(): void {
  useAutosave.subscribe(({ fault }, before) => {
    if (fault && !before.fault) reportProblem(NOT_AUTOSAVED, STORAGE_FAULTS[fault]);
    if (!fault && useProblem.getState().problem?.title === NOT_AUTOSAVED) dismissProblem();
  });
  // A message goes with its document, but this one holds for the next too.
  useDocument.subscribe(({ serial }, before) => {
    const { fault } = useAutosave.getState();
    if (fault && serial !== before.serial) reportProblem(NOT_AUTOSAVED, STORAGE_FAULTS[fault]);
  });
  window.addEventListener('beforeunload', (event) => {
    if (useAutosave.getState().fault) event.preventDefault();
  });
}

/** Without the service worker, a chunk is lost with the connection, or when a new version replaces it on the host. */
function reportLostChunk(): void {
  reportProblem(
    'A part of PlateLab could not be loaded',
    'The connection is down, or a new version has replaced this one. You can still save your model. Then reload the page.',
  );
}

/** Settles once the first model is in place: that of the link, else the autosaved one, else the first example. */
export async function startFiles(): Promise<void> {
  guardUnsavedWork();
  const restored = openLast();
  startAutosave();
  window.addEventListener('pagehide', saveView);
  // A phone may close a hidden page with no further event.
  document.addEventListener('visibilitychange', saveView);
  window.addEventListener('vite:preloadError', reportLostChunk);
  window.addEventListener('keydown', catchFileShortcut);
  window.addEventListener('storage', ({ key }) => noticeOtherTab(key));
  window.addEventListener('hashchange', async () => {
    if (await openLink()) notify(`Opened the ${currentDocument().kind ?? 'plate'} in the link.`, { returnable: true });
  });
  if ((await openLink()) && !restored) forgetPrevious();
  // Plain HTTP and some private windows have no service workers, and the app then runs online only.
  if (import.meta.env.PROD)
    afterFirstPicture()
      .then(workOffline)
      .catch(() => undefined);
}
