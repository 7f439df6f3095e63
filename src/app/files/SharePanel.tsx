import { Check, Copy } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { formatCount } from '../../model/format';
import { documentOf, useDocument } from '../store/document';
import { Button } from '../ui/Button';
import styles from './files.module.css';
import { shareLink } from './links';
import { messageOf } from './problem';

/** Some mail and chat programs cut an address that is longer. */
const SAFE_CHARACTERS = 2000;

interface Share {
  link?: string;
  refusal?: string;
  copied?: boolean;
}

export function SharePanel(): ReactElement {
  const model = useDocument(documentOf);
  const field = useRef<HTMLInputElement>(null);
  const [{ link = '', refusal, copied }, setShare] = useState<Share>({});

  useEffect(() => {
    let current = true;
    setShare({});
    shareLink(model).then(
      (made) => current && setShare({ link: made }),
      (error) => current && setShare({ refusal: messageOf(error) }),
    );
    return () => {
      current = false;
    };
  }, [model]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setShare({ link, copied: true });
    } catch {
      field.current?.select();
      setShare({ link, copied: false });
    }
  }

  const warning =
    refusal ??
    (copied === false && 'The browser did not allow copying. The link is selected, so copy it from the field.');
  return (
    <div className={styles.panel}>
      <h2>Share this {model.kind ?? 'plate'}</h2>
      <p className={styles.note}>
        The link holds the whole model as it is now. Nothing is uploaded, and later edits need a new link.
      </p>
      {!refusal && (
        <div className={styles.linkRow}>
          <input ref={field} aria-label="Link" readOnly value={link} onFocus={({ target }) => target.select()} />
          <Button look="primary" disabled={!link} onClick={copy} aria-live="polite">
            {copied ? <Check /> : <Copy />} {copied ? 'Copied' : 'Copy link'}
          </Button>
        </div>
      )}
      {warning && (
        <p className={styles.note} data-tone="warning" role="alert">
          {warning}
        </p>
      )}
      {link.length > SAFE_CHARACTERS && (
        <p className={styles.note} data-tone="warning">
          This link has {formatCount(link.length)} characters, and some programs cut one so long. The saved file is
          safer to send.
        </p>
      )}
    </div>
  );
}
