import './ui/theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { connectToWorker } from '../worker/connection';
import { listenForShortcuts } from './commands/keyboard';
import { startFiles } from './files/start';
import { App } from './frame/App';
import { followBrowserPreferences } from './frame/browser-preferences';
import { choosePicture } from './results/table';
import { startSolving } from './store/solver';

followBrowserPreferences();
listenForShortcuts();
// Not a top-level await: the chunks that a link loads import from this one, and would wait for it for ever.
startFiles().finally(() => {
  startSolving(connectToWorker, choosePicture);

  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
