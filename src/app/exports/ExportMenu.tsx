import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { ANALYSIS_VIEWS, analysisType } from '../results/table';
import { currentModel, useModel } from '../store/document';
import { notify } from '../store/notice';
import { currentAnswer, useStatus } from '../store/results';
import { Button } from '../ui/Button';
import { Menu, MenuItem } from '../ui/Menu';
import { download, fileName } from './download';
import { EXPORTS, type Export } from './table';

async function save(entry: Export): Promise<void> {
  const answer = currentAnswer();
  try {
    const file = answer && (await entry.write(answer));
    if (file && currentAnswer()?.id === answer.id) download(file, fileName(currentModel(), entry.suffix));
    else notify('The model changed before the file was written. Export it again.');
  } catch (error) {
    notify(`The file could not be written: ${error instanceof Error ? error.message : error}`);
  }
}

function ExportItem({ entry }: { entry: Export }): ReactElement {
  const type = analysisType(useModel());
  const status = useStatus();
  let obstacle: string | undefined;
  if (!entry.analyses.includes(type)) {
    obstacle = `Switch to ${ANALYSIS_VIEWS.find(({ initial }) => entry.analyses.includes(initial.type))?.label} first`;
  } else if (status === 'failed') obstacle = 'The model has no result';
  else if (status !== 'solved') obstacle = 'Waiting for the solver';
  return (
    <MenuItem
      label={entry.label}
      detail={obstacle ?? entry.detail}
      disabled={Boolean(obstacle)}
      onSelect={() => save(entry)}
    />
  );
}

export function ExportMenu(): ReactElement {
  return (
    <Menu
      align="end"
      trigger={
        <Button look="primary">
          <Download /> Export
        </Button>
      }
    >
      {EXPORTS.map((entry) => (
        <ExportItem key={entry.label} entry={entry} />
      ))}
    </Menu>
  );
}
