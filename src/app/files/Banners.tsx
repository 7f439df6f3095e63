import { CircleAlert, RefreshCw, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, IconButton } from '../ui/Button';
import { useAutosave } from './autosave';
import styles from './files.module.css';
import { useUpdate } from './offline';
import { dismissProblem, useProblem } from './problem';

export function Banners(): ReactElement {
  const problem = useProblem((state) => state.problem);
  const update = useUpdate((state) => state.update);
  // A reload would lose what the storage has refused.
  const safe = useAutosave((state) => state.fault === null);
  return (
    <div className={styles.banners}>
      {problem && (
        <div className={styles.banner} role="alert">
          <CircleAlert />
          <div>
            <strong>{problem.title}</strong>
            <p className={styles.note}>{problem.message}</p>
          </div>
          <IconButton label="Close message" onClick={dismissProblem}>
            <X />
          </IconButton>
        </div>
      )}
      {update && safe && (
        <div className={styles.banner} role="status">
          <RefreshCw />
          <div>
            <strong>A new version is ready</strong>
            <p className={styles.note}>Your plates are saved and will come back.</p>
          </div>
          <Button look="primary" onClick={update}>
            Update
          </Button>
          <IconButton label="Update later" onClick={() => useUpdate.setState({ update: null })}>
            <X />
          </IconButton>
        </div>
      )}
    </div>
  );
}
