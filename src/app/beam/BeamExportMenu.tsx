import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import type { TableName } from '../../engine/tables';
import { withCheck } from '../../engine/tables/check';
import type { BeamModel } from '../../model/beam-types';
import { useShellDialog } from '../dialogs/dialogs';
import { csvFile, download, reportUnwritten } from '../exports/download';
import { REPORT } from '../exports/table';
import { documentFileName, saveModelFile } from '../files/save-file';
import { useOutcome } from '../status/use-outcome';
import { notify } from '../store/notice';
import { type CsvStyle, csvOptions, usePreferences } from '../store/preferences';
import { useResults } from '../store/results';
import { askBeamTable } from '../store/solver';
import { Button } from '../ui/Button';
import { Menu, MenuChoices, MenuItem, MenuRule } from '../ui/Menu';
import { type AnalysisType, analysisOf } from './edits';

const RESULT_NAMES: Record<AnalysisType, string> = {
  static: 'Probes',
  modes: 'Frequencies',
  buckling: 'Buckling factors',
  'large-deflection': 'Load steps',
  transient: 'History',
  harmonic: 'Frequency response',
  backbone: 'Backbone curve',
  'forced-response': 'Forced response',
};

const CSV_STYLES = [
  { value: 'comma', label: 'Commas' },
  { value: 'semicolon', label: 'Semicolons' },
  { value: 'decimal-comma', label: 'Semicolons, decimal comma' },
] as const;

async function save(name: TableName): Promise<void> {
  const { beamAnswer: answer } = useResults.getState();
  const fileName = documentFileName(`${name === 'result' ? 'results' : name}.csv`);
  try {
    const table = answer && (await askBeamTable(answer, name));
    if (!table) return notify('The model changed before the file was written. Export it again.');
    const { csvPieces } = await import('../../io/csv/write');
    download(csvFile([...csvPieces(withCheck(table, answer.check), csvOptions())]), fileName);
  } catch (error) {
    reportUnwritten(error);
  }
}

export default function BeamExportMenu({ beam }: { beam: BeamModel }): ReactElement {
  const { status } = useOutcome();
  const style = usePreferences((state) => state.csv);
  const { type } = analysisOf(beam);
  const obstacle =
    status === 'solved' ? undefined : status === 'failed' ? 'The model has no result' : 'Waiting for the solver';
  const item = (name: TableName, label: string, detail: string): ReactElement => (
    <MenuItem label={label} detail={obstacle ?? detail} disabled={Boolean(obstacle)} onSelect={() => save(name)} />
  );
  return (
    <Menu
      align="end"
      trigger={
        <Button look="primary">
          <Download /> Export
        </Button>
      }
    >
      {item('result', RESULT_NAMES[type], 'CSV, in SI')}
      {item(
        'fields',
        type === 'modes' || type === 'buckling' ? 'Shapes' : 'Diagrams',
        'CSV, at even places along the beam',
      )}
      {(type === 'transient' || type === 'harmonic') &&
        item('largest', 'Largest motions', 'CSV, the peak of each probe and of the beam')}
      {type === 'static' && item('reactions', 'Reactions', 'CSV, the force at each end')}
      <MenuItem
        label={REPORT.label}
        detail={obstacle ?? REPORT.detail}
        disabled={Boolean(obstacle)}
        onSelect={() => useShellDialog.setState({ open: 'report' })}
      />
      <MenuItem label="Model file" detail="JSON, for PlateLab and its command line" onSelect={saveModelFile} />
      <MenuRule />
      <MenuChoices<CsvStyle> value={style} options={CSV_STYLES} onChange={(csv) => usePreferences.setState({ csv })} />
    </Menu>
  );
}
