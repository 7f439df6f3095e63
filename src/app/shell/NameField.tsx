import { type ReactElement, useState } from 'react';
import { edit, useDocument } from '../store/document';
import styles from './shell.module.css';

export function NameField(): ReactElement {
  const name = useDocument(({ model }) => model.name ?? '');
  const [typed, setTyped] = useState<string | null>(null);

  function commit(): void {
    if (typed !== null) edit((model) => Object.assign(model, { name: typed.trim() }));
    setTyped(null);
  }

  return (
    <input
      className={styles.name}
      aria-label="Name of the plate"
      placeholder="Untitled plate"
      maxLength={200}
      spellCheck={false}
      value={typed ?? name}
      data-pristine={typed === null}
      onChange={(event) => setTyped(event.target.value)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === 'Enter') event.currentTarget.blur();
        if (event.key === 'Escape') setTyped(null);
      }}
    />
  );
}
