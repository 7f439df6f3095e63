import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { saveModelFile } from '../files/save-file';
import { Button } from '../ui/Button';
import styles from './report.module.css';

/** In characters. A longer address would fill the page, and some programs cut it short. */
const LONGEST_PRINTED_LINK = 1500;
const MARK = 'sheet';

/** In a PDF, Chromium takes a link to the page's own address for an anchor, and drops it. So the query must differ. */
function awayFromPage(link: string): string {
  const url = new URL(link);
  if (url.searchParams.has(MARK)) url.searchParams.delete(MARK);
  else url.searchParams.set(MARK, '1');
  return url.href;
}

/** The way from the sheet back to its model. `link` is `null` for a model that is too large for one. */
export function SheetLink({ link }: { link: string | null }): ReactElement {
  const address = link && awayFromPage(link);
  const spelledOut = address !== null && address.length <= LONGEST_PRINTED_LINK;
  return (
    <div className={styles.link}>
      {address && (
        <a href={address} target="_blank" rel="noreferrer">
          Open this model in PlateLab
          {spelledOut && <small className={styles.address}>{address}</small>}
        </a>
      )}
      {!spelledOut && (
        <p>
          {address
            ? 'This link is too long to print, and some PDF readers cut it short.'
            : 'This model does not fit in a link.'}{' '}
          Keep the model file with this sheet.{' '}
          <Button look="filled" onClick={saveModelFile}>
            <Download /> Save the model file
          </Button>
        </p>
      )}
    </div>
  );
}
