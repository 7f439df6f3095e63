import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../ui/Button';
import { Message } from '../../wording/Message';
import styles from './advice.module.css';
import { takeAdvice, useAdvice } from './use-advice';

/** Sticks to the foot of the inspector, where it is seen and moves no field from under the pointer. */
export function AdvicePanel(): ReactNode {
  const all = useAdvice();
  if (all.length === 0) return null;
  return (
    <section className={styles.panel} aria-label="Advice">
      {all.map((advice) => (
        <div key={advice.id} className={styles.advice}>
          <h2>
            <TriangleAlert /> {advice.title}
          </h2>
          <p>
            <Message>{advice.text}</Message>
          </p>
          {advice.cure && (
            <Button look="primary" onClick={() => takeAdvice(advice)}>
              {advice.cure.label}
            </Button>
          )}
        </div>
      ))}
    </section>
  );
}
