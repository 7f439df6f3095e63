import { Printer } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { closeShellDialog } from '../shell/dialogs';
import { useModel } from '../store/document';
import { usePreferences } from '../store/preferences';
import { type Answer, useResults, useStatus } from '../store/results';
import { hover, select } from '../store/selection';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { type Content, gather } from './gather';
import { Sheet } from './Sheet';

export default function ReportDialog(): ReactElement {
  const { name } = useModel();
  const status = useStatus();
  const system = usePreferences(({ units }) => units);
  const answer = useResults((results) => (status === 'solved' ? results.answer : null));
  const [content, setContent] = useState<Content>();
  const [fault, setFault] = useState<{ answer: Answer; message: string }>();

  // The sketch's layers would print the selection's highlight.
  useEffect(() => {
    select(null);
    hover(null);
  }, []);

  useEffect(() => {
    if (!answer) return;
    let wanted = true;
    gather(answer, name, system).then(
      (gathered) => wanted && setContent(gathered),
      (error: Error) => wanted && setFault({ answer, message: error.message }),
    );
    return () => {
      wanted = false;
    };
  }, [answer, name, system]);

  const current = content?.answer === answer && content.system === system ? content : undefined;
  let waiting = 'Preparing the sheet…';
  if (status === 'failed') waiting = 'The model has no result. Close this and mend the model.';
  else if (fault?.answer === answer) waiting = `The sheet was not made. ${fault.message} Close this and try again.`;
  const footer = (
    <>
      <Button look="filled" onClick={closeShellDialog}>
        Close
      </Button>
      <Button look="primary" disabled={!current} onClick={() => window.print()}>
        <Printer /> Print
      </Button>
    </>
  );
  return (
    <Dialog
      title="Report"
      description="To keep a PDF, press Print and save as PDF."
      size="large"
      footer={footer}
      onClose={closeShellDialog}
    >
      {current ? <Sheet content={current} name={name || 'Untitled plate'} /> : <p role="status">{waiting}</p>}
    </Dialog>
  );
}
