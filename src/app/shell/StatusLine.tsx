import { CircleAlert, CircleCheck, LoaderCircle, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { formatFailure } from '../results/format';
import { useDimmed } from '../results/use-dimmed';
import { useUnit } from '../store/preferences';
import { useResults, useStatus } from '../store/results';
import { Popover, PopoverContent, PopoverTrigger } from '../ui/Popover';
import styles from './shell.module.css';
import { progressPhrases, resultPhrases } from './status-text';

const ICONS = { good: CircleCheck, warning: TriangleAlert, danger: CircleAlert, busy: LoaderCircle };

interface Summary {
  tone: keyof typeof ICONS;
  phrases: string[];
  warnings?: string[];
}

function useSummary(): Summary {
  const { answer, failure, progress } = useResults();
  const force = useUnit('force');
  const length = useUnit('length');
  const dimmed = useDimmed();
  if (failure) return { tone: 'danger', phrases: [formatFailure(failure, length)] };
  if (!answer || dimmed) return { tone: 'busy', phrases: ['Solving', ...(progress ? progressPhrases(progress) : [])] };
  const { result, preview } = answer;
  const phrases = resultPhrases(result, force);
  if (preview) return { tone: 'busy', phrases: ['Preview', ...phrases] };
  if (!result.converged) return { tone: 'warning', phrases: ['Not converged', ...phrases], warnings: result.warnings };
  return { tone: 'good', phrases, warnings: result.warnings };
}

function Warnings({ warnings = [] }: Pick<Summary, 'warnings'>): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <Popover>
      <PopoverTrigger className={styles.warnings}>
        <TriangleAlert />
        <span>{warnings[0]}</span>
        {warnings.length > 1 && <b>+{warnings.length - 1}</b>}
      </PopoverTrigger>
      <PopoverContent aria-label="Warnings" side="top" align="end">
        <ul className={styles.warningList}>
          {warnings.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      </PopoverContent>
    </Popover>
  );
}

export function StatusLine(): ReactElement {
  const status = useStatus();
  const { tone, phrases, warnings } = useSummary();
  const Icon = ICONS[tone];
  return (
    <footer className={styles.statusLine}>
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
      <Warnings warnings={warnings} />
    </footer>
  );
}
