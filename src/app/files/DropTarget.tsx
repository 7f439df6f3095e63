import { FileUp } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import styles from './files.module.css';
import { openFiles } from './open-file';

/** Takes a file dropped anywhere on the page, which the browser would otherwise show in place of the app. */
export function DropTarget(): ReactElement | null {
  const [shown, setShown] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    // The pointer enters the next element before it leaves the last, so the depth is zero only off the page.
    let depth = 0;
    const onFiles = (type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', step: (files: File[]) => void): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          step([...event.dataTransfer.files]);
          setShown(depth > 0);
        },
        { signal: listening.signal },
      );
    onFiles('dragenter', () => depth++);
    onFiles('dragover', () => {
      depth = Math.max(depth, 1);
    });
    onFiles('dragleave', () => {
      depth = Math.max(depth - 1, 0);
    });
    onFiles('drop', (files) => {
      depth = 0;
      openFiles(files);
    });
    // An element that is removed under the pointer never reports leaving. No pointer event comes during a drag.
    const settle = (): void => {
      if (depth > 0) setShown(false);
      depth = 0;
    };
    window.addEventListener('pointermove', settle, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  if (!shown) return null;
  return createPortal(
    <div className={styles.dropTarget}>
      <div>
        <FileUp />
        <strong>Drop to open</strong>
        <p className={styles.note}>A model file, a DXF or SVG drawing, or a CSV of vertices</p>
      </div>
    </div>,
    document.body,
  );
}
