import { Check, Download } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { useDialog } from '../dialogs/dialogs';
import { saveModelFile } from '../files/save-file';
import { analysisType } from '../results/table';
import { useOutcome } from '../status/use-outcome';
import { currentModel, useModel } from '../store/document';
import { notify } from '../store/notice';
import { type CsvStyle, usePreferences } from '../store/preferences';
import { currentAnswer, useResults } from '../store/results';
import { Button } from '../ui/Button';
import { Menu, MenuItem, MenuRule } from '../ui/Menu';
import overlays from '../ui/overlays.module.css';
import { download, fileName, reportUnwritten } from './download';
import type { Export } from './export';
import styles from './exports.module.css';
import { EXPORTS, REPORT } from './table';

async function save(entry: Export): Promise<void> {
  const answer = currentAnswer();
  try {
    const file = answer && (await entry.write(answer));
    if (file && currentAnswer()?.id === answer.id) download(file, fileName(currentModel(), entry.suffix));
    else notify('The model changed before the file was written. Export it again.');
  } catch (error) {
    reportUnwritten(error);
  }
}

interface ItemProps {
  entry: Pick<Export, 'label' | 'detail' | 'obstacle'>;
  onSelect(): void;
}

export function ExportItem({ entry, onSelect }: ItemProps): ReactElement {
  const model = useModel();
  const { status } = useOutcome();
  const result = useResults(({ answer }) => answer?.result);
  let obstacle: string | undefined;
  if (status === 'failed') obstacle = 'The model has no result';
  else if (status !== 'solved') obstacle = 'Waiting for the solver';
  else obstacle = entry.obstacle?.(model, result);
  return (
    <MenuItem label={entry.label} detail={obstacle ?? entry.detail} disabled={Boolean(obstacle)} onSelect={onSelect} />
  );
}

const CSV_CHOICES: Record<CsvStyle, { label: string; sample: string }> = {
  comma: { label: 'Commas', sample: '1.5,2.5' },
  semicolon: { label: 'Semicolons', sample: '1.5;2.5' },
  'decimal-comma': { label: 'Semicolons, decimal comma', sample: '1,5;2,5' },
};

/** A choice leaves the menu open, since an export comes next. */
function CsvStyleChoices(): ReactElement {
  const chosen = usePreferences((state) => state.csv);
  return (
    <DropdownMenu.RadioGroup
      aria-label="CSV style"
      value={chosen}
      onValueChange={(csv) => usePreferences.setState({ csv: csv as CsvStyle })}
    >
      <DropdownMenu.Label className={styles.heading}>CSV style</DropdownMenu.Label>
      {Object.entries(CSV_CHOICES).map(([value, { label, sample }]) => (
        <DropdownMenu.RadioItem
          key={value}
          className={overlays.item}
          value={value}
          onSelect={(event) => event.preventDefault()}
        >
          <span className={overlays.itemText}>{label}</span>
          <span className={styles.sample}>{sample}</span>
          <span className={overlays.tick} style={{ visibility: value === chosen ? 'visible' : 'hidden' }}>
            <Check />
          </span>
        </DropdownMenu.RadioItem>
      ))}
    </DropdownMenu.RadioGroup>
  );
}

/** Mounted only while the menu is open, so that a closed menu does not follow the model. */
function ExportItems(): ReactElement[] {
  const model = useModel();
  const type = analysisType(model);
  return EXPORTS.filter(({ analyses, applies }) => analyses.includes(type) && (applies?.(model) ?? true)).map(
    (entry) => <ExportItem key={entry.label} entry={entry} onSelect={() => save(entry)} />,
  );
}

/** What the menus of a plate and of a beam have in common, around their own files. */
export function ExportFrame({ children }: { children: ReactNode }): ReactElement {
  return (
    <Menu
      align="end"
      trigger={
        <Button look="primary">
          <Download /> Export
        </Button>
      }
    >
      {children}
      <ExportItem entry={REPORT} onSelect={() => useDialog.setState({ open: 'report' })} />
      <MenuItem label="Model file" detail="JSON, for PlateLab and its command line" onSelect={saveModelFile} />
      <MenuRule />
      <CsvStyleChoices />
    </Menu>
  );
}

export function ExportMenu(): ReactElement {
  return (
    <ExportFrame>
      <ExportItems />
    </ExportFrame>
  );
}
