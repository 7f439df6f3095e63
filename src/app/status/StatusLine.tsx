import {
  CircleAlert,
  CircleCheck,
  CircleStop,
  GitCompareArrows,
  LoaderCircle,
  PencilLine,
  TriangleAlert,
} from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { isLarge, REFERENCE_METHOD } from '../../engine/check';
import type { Result } from '../../engine/result';
import { useBlank } from '../store/document';
import { useUnit } from '../store/preferences';
import { useResults } from '../store/results';
import { cancelSolve, solveAgain } from '../store/solver';
import { Button } from '../ui/Button';
import { useWording } from '../wording/Message';
import { Assumptions } from './Assumptions';
import styles from './status.module.css';
import { progressPhrases, resultPhrases } from './status-text';
import { useOutcome } from './use-outcome';
import { Warnings } from './Warnings';

const ICONS = {
  good: CircleCheck,
  doubted: TriangleAlert,
  unrated: GitCompareArrows,
  warning: TriangleAlert,
  danger: CircleAlert,
  busy: LoaderCircle,
  stopped: CircleStop,
  empty: PencilLine,
};

/** A solve that has run this long shows its progress and can be cancelled. */
const TICK_SECONDS = 0.5;

interface Summary {
  tone: keyof typeof ICONS;
  phrases: string[];
  /** Set where the answer on screen is that of the model. */
  result?: Pick<Result, 'warnings' | 'assumptions'>;
  action?: { label: string; run(): void };
}

/** How long the solve under way has run, in whole ticks. */
function useElapsedSeconds(): number {
  const since = useResults((results) => results.solvingSince);
  const [now, setNow] = useState(0);
  useEffect(() => {
    if (since === null) return;
    const timer = setInterval(() => setNow(performance.now()), 1000 * TICK_SECONDS);
    return () => clearInterval(timer);
  }, [since]);
  return since === null ? 0 : Math.max(0, now - since) / 1000;
}

function useSummary(): Summary {
  const { answer, failure, dimmed } = useOutcome();
  const progress = useResults((results) => results.progress);
  const force = useUnit('force');
  const word = useWording();
  const seconds = useElapsedSeconds();
  const blank = useBlank();
  if (blank) return { tone: 'empty', phrases: ['Draw an outline, or pick a template'] };
  const solving: Summary = { tone: 'busy', phrases: ['Solving', ...progressPhrases(progress, seconds)] };
  if (seconds > 0) return { ...solving, action: { label: 'Cancel', run: cancelSolve } };
  if (failure?.code === 'internal') {
    const action = { label: 'Solve again', run: solveAgain };
    if (failure.cancelled) return { tone: 'stopped', phrases: ['Cancelled'], action };
    return { tone: 'danger', phrases: [failure.message], action };
  }
  if (failure) return { tone: 'danger', phrases: [word(failure.message)] };
  if (!answer || dimmed) return solving;
  const { result, preview, check } = answer;
  const phrases = resultPhrases(result, force, check, 'picture' in answer ? answer.picture.state : undefined);
  if (preview) return { tone: 'busy', phrases: ['Preview', ...phrases] };
  if (!result.converged) return { tone: 'warning', phrases: ['Not converged', ...phrases], result };
  if (check && isLarge(check)) return { tone: 'warning', phrases: ['Large deviation', ...phrases], result };
  if (result.method !== REFERENCE_METHOD) return { tone: 'unrated', phrases, result };
  return { tone: result.advice.length > 0 ? 'doubted' : 'good', phrases, result };
}

export function StatusLine(): ReactElement {
  const { status } = useOutcome();
  const { tone, phrases, result, action } = useSummary();
  const Icon = ICONS[tone];
  return (
    <footer className={styles.statusLine} data-tone={tone}>
      <output
        className={styles.summary}
        aria-label="Solver status"
        aria-busy={tone === 'busy'}
        data-status={status}
        data-tone={tone}
      >
        <Icon />
        <span>{phrases.join('  ·  ')}</span>
      </output>
      {action && (
        <Button look="filled" onClick={action.run}>
          {action.label}
        </Button>
      )}
      {result && <Assumptions assumptions={result.assumptions} />}
      {result && <Warnings warnings={result.warnings} />}
    </footer>
  );
}
