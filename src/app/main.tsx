import './ui/theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { EXAMPLES } from '../model/examples';
import { connectToWorker } from '../worker/connection';
import { listenForShortcuts } from './commands/keyboard';
import { choosePicture } from './results/table';
import { App } from './shell/App';
import { followBrowserPreferences } from './shell/browser-preferences';
import { startSolving } from './store/solver';
import { useView } from './store/view';

followBrowserPreferences();
listenForShortcuts();
useView.setState({ state: EXAMPLES[0].state ?? 0 });
startSolving(connectToWorker, choosePicture);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
