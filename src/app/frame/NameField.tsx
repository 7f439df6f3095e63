import { type ReactElement, useState } from 'react';
import { documentOf, edit, editBeam, useBlank, useDocument, useSerial } from '../store/document';
import styles from './frame.module.css';

function Name(): ReactElement {
  const kind = useDocument((state) => documentOf(state).kind ?? 'plate');
  const name = useDocument((state) => documentOf(state).name ?? '');
  const blank = useBlank();
  const [typed, setTyped] = useState<string | null>(null);

  function commit(): void {
    if (typed !== null)
      (kind === 'beam' ? editBeam : edit)((model: object) => Object.assign(model, { name: typed.trim() }));
    setTyped(null);
  }

  return (
    <input
      className={styles.name}
      aria-label={`Name of the ${kind}`}
      placeholder={blank ? 'New plate' : `Untitled ${kind}`}
      disabled={blank}
      maxLength={200}
      spellCheck={false}
      value={blank ? '' : (typed ?? name)}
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

export function NameField(): ReactElement {
  return <Name key={useSerial()} />;
}
