import { Printer } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { UnitSystem } from '../../model/units';
import { closePageDialog } from '../dialogs/dialogs';
import { shareLink } from '../files/links';
import { useOutcome } from '../status/use-outcome';
import { documentOf, useDocument } from '../store/document';
import { usePreferences } from '../store/preferences';
import type { Answer, BeamAnswer } from '../store/results';
import { hover, select } from '../store/selection';
import { useView } from '../store/view';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Sheet, type SheetProps } from './Sheet';

async function gather(answer: Answer | BeamAnswer, name: string | undefined, system: UnitSystem): Promise<SheetProps> {
  const { state } = useView.getState();
  const content =
    'shapes' in answer
      ? (await import('./beam/gather')).gatherBeam(answer, state, system)
      : await (await import('./plate/gather')).gatherPlate(answer, system);
  const link = await shareLink({ ...answer.model, name }).catch(() => null);
  return { answer, content, name: name?.trim() || `Untitled ${answer.model.kind ?? 'plate'}`, system, link };
}

export default function ReportDialog(): ReactElement {
  const name = useDocument((document) => documentOf(document).name);
  const { status, answer: latest } = useOutcome();
  const system = usePreferences(({ units }) => units);
  const answer = status === 'solved' ? latest : null;
  const [sheet, setSheet] = useState<SheetProps>();
  const [fault, setFault] = useState<{ answer: Answer | BeamAnswer; message: string }>();

  // The sketch's layers would print the selection's highlight.
  useEffect(() => {
    select(null);
    hover(null);
  }, []);

  // A history that plays on would start a new sheet at every frame.
  useEffect(() => {
    const { playing } = useView.getState();
    useView.setState({ playing: false });
    return () => useView.setState({ playing });
  }, []);

  useEffect(() => {
    if (!answer) return;
    let wanted = true;
    gather(answer, name, system).then(
      (gathered) => wanted && setSheet(gathered),
      (error: Error) => wanted && setFault({ answer, message: error.message }),
    );
    return () => {
      wanted = false;
    };
  }, [answer, name, system]);

  const current = sheet?.answer === answer && sheet.system === system ? sheet : undefined;
  let waiting = 'Preparing the sheet…';
  if (status === 'failed') waiting = 'The model has no result. Close this and mend the model.';
  else if (fault?.answer === answer) waiting = `The sheet was not made. ${fault.message} Close this and try again.`;
  const footer = (
    <>
      <Button look="filled" onClick={closePageDialog}>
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
      onClose={closePageDialog}
    >
      {current ? <Sheet {...current} /> : <p role="status">{waiting}</p>}
    </Dialog>
  );
}
