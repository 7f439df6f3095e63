import { Download, Play, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Table } from '../../engine/table';
import { downloadCsv } from '../exports/download';
import { Button } from '../ui/Button';
import styles from './studies.module.css';
import type { StudyState } from './study-store';

interface Props<Request, Findings> {
  study: StudyState<Request, Findings>;
  /** What the button would run, or a sentence on why nothing can be. */
  request: Request | string;
  /** What the progress counts, in the plural. */
  counted: string;
  /** The findings answer another request than the one on screen. */
  stale?: boolean;
  table(findings: Findings): Table;
  fileName: string;
  /** What the file is named after, if not the open model. */
  owner?: { name: string };
}

function statusText<Request, Findings>({ study, request, counted, stale }: Props<Request, Findings>): string {
  const { phase, progress, problem } = study;
  const count = progress ? `${progress.done} of ${progress.total} ${counted}` : '';
  if (phase === 'running') return count || 'Starting…';
  if (typeof request === 'string') return request;
  if (phase === 'idle') return '';
  if (stale) return 'Something has changed since this ran. Run it again.';
  if (phase === 'failed') return problem ?? '';
  return phase === 'cancelled' ? `Cancelled${count && ` after ${count}`}` : `${progress?.total} ${counted}`;
}

/** Run or Cancel, the progress, and the CSV. */
export function RunBar<Request, Findings>(props: Props<Request, Findings>): ReactElement {
  const { study, request, stale, table, fileName, owner } = props;
  const { phase, progress, findings } = study;
  const running = phase === 'running';
  return (
    <div className={styles.runBar}>
      <Button
        look={running ? 'filled' : 'primary'}
        disabled={!running && typeof request === 'string'}
        onClick={({ detail }) => {
          // The second click of a double click would undo the first.
          if (detail > 1) return;
          if (running) study.cancel();
          else study.start(request as Request);
        }}
      >
        {running ? <Square /> : <Play />} {running ? 'Cancel' : 'Run'}
      </Button>
      {running && <progress aria-label="Progress" value={progress?.done} max={progress?.total} />}
      <p role="status" aria-label="Study status" data-phase={phase}>
        {statusText(props)}
      </p>
      <Button
        look="filled"
        disabled={!findings || !progress?.done || running || stale}
        onClick={() => findings && downloadCsv(table(findings), fileName, owner)}
      >
        <Download /> CSV
      </Button>
    </div>
  );
}
