import { X } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { undoCommand } from '../commands/history';
import { goBack } from '../edits/open';
import { useDocument } from '../store/document';
import { dismissNotice, useNotice } from '../store/notice';
import { Button, IconButton } from '../ui/Button';
import styles from './frame.module.css';

const SHOWN_MILLISECONDS = 7000;

export function NoticeToast(): ReactElement {
  const notice = useNotice((state) => state.notice);

  useEffect(() => {
    if (!notice) return;
    const timer = setTimeout(dismissNotice, SHOWN_MILLISECONDS);
    // After another edit, Undo would no longer undo what the notice reports.
    const unsubscribe = useDocument.subscribe(dismissNotice);
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [notice]);

  return (
    <div className={styles.notices} aria-live="polite">
      {notice && (
        <div className={styles.notice}>
          <p>{notice.text}</p>
          {notice.undoable && (
            <Button look="filled" onClick={undoCommand.run}>
              Undo
            </Button>
          )}
          {notice.returnable && (
            <Button look="filled" onClick={goBack}>
              Back
            </Button>
          )}
          <IconButton label="Dismiss" onClick={dismissNotice}>
            <X />
          </IconButton>
        </div>
      )}
    </div>
  );
}
