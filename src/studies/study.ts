import type { Pool } from './pool';

export interface StudyProgress {
  done: number;
  total: number;
}

/**
 * Plans its jobs, gives them to the pool and gathers what comes back. It reports a fresh copy of its findings at the
 * start and after each job, so that they can be shown as they come and are kept when the pool is closed.
 */
export type Study<Request, Findings> = (
  request: Request,
  pool: Pool,
  report: (findings: Findings, progress: StudyProgress) => void,
) => Promise<Findings>;
