import { type ReactNode, useState } from 'react';
import type { Model } from '../../model/types';
import { currentModel, useModel } from '../store/document';
import styles from './shape.module.css';

/** Shows why an edit was refused, until the model next changes. */
export function useRefusal(): [message: ReactNode, report: (text: string | undefined) => void] {
  const model = useModel();
  const [refusal, setRefusal] = useState<{ text?: string; model: Model }>();
  const message = refusal?.model === model && refusal.text && (
    <p className={styles.refusal} role="alert">
      {refusal.text}
    </p>
  );
  return [message, (text) => setRefusal({ text, model: currentModel() })];
}
