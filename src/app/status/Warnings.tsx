import { TriangleAlert } from 'lucide-react';
import { Popover as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { takeAdvice, useAdvice } from '../panels/advice/use-advice';
import { Button } from '../ui/Button';
import { Popover, PopoverContent, PopoverTrigger } from '../ui/Popover';
import { useWording } from '../wording/Message';
import styles from './status.module.css';

/** Advice on the theory comes before the solver's warnings, since it can put every number in doubt. */
export function Warnings({ warnings }: { warnings: string[] }): ReactNode {
  const advice = useAdvice();
  const word = useWording();
  const count = advice.length + warnings.length;
  if (count === 0) return null;
  const first = advice[0]?.title ?? word(warnings[0]);
  return (
    <Popover>
      <PopoverTrigger className={styles.warnings} aria-label={`Warnings (${count}): ${first}`}>
        <TriangleAlert />
        <span>{first}</span>
        <b>{count}</b>
      </PopoverTrigger>
      <PopoverContent aria-label="Warnings" side="top" align="end">
        <ul className={styles.warningList}>
          {advice.map((entry) => (
            <li key={entry.id}>
              <p>
                <strong>{entry.title}.</strong> {word(entry.text)}
              </p>
              {entry.cure && (
                <Primitive.Close asChild>
                  <Button look="filled" onClick={() => takeAdvice(entry)}>
                    {entry.cure.label}
                  </Button>
                </Primitive.Close>
              )}
            </li>
          ))}
          {warnings.map((warning) => (
            <li key={warning}>{word(warning)}</li>
          ))}
        </ul>
      </PopoverContent>
    </Popover>
  );
}
