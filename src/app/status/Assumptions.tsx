import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { Popover, PopoverContent, PopoverTrigger } from '../ui/Popover';
import { Message } from '../wording/Message';
import styles from './status.module.css';

/** What the solver chose where the model was silent. */
export function Assumptions({ assumptions }: { assumptions: string[] }): ReactNode {
  const count = assumptions.length;
  if (count === 0) return null;
  return (
    <Popover>
      <PopoverTrigger className={styles.assumptions} aria-label={`Assumptions (${count})`}>
        <Info />
        <span>{count > 1 ? `${count} assumptions` : '1 assumption'}</span>
      </PopoverTrigger>
      <PopoverContent aria-label="Assumptions" side="top" align="start">
        <ul className={styles.warningList}>
          {assumptions.map((sentence) => (
            <li key={sentence}>
              <Message>{sentence}</Message>
            </li>
          ))}
        </ul>
      </PopoverContent>
    </Popover>
  );
}
