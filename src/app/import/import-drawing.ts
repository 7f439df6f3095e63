import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { ImportDialog } from './ImportDialog';

let closeCurrent: (() => void) | undefined;

/** Shows the import dialog for a file, in place of any other, and resolves when it closes. */
export function importDrawing(file: File): Promise<void> {
  closeCurrent?.();
  return new Promise((resolve) => {
    const root = createRoot(document.createElement('div'));
    const onClose = (): void => {
      closeCurrent = undefined;
      root.unmount();
      resolve();
    };
    closeCurrent = onClose;
    root.render(createElement(ImportDialog, { file, onClose }));
  });
}
