import type { ReactElement } from 'react';
import type { TableName } from '../../engine/tables';
import { withCheck } from '../../engine/tables/check';
import type { BeamModel } from '../../model/beam-types';
import { csvFile, download, reportUnwritten } from '../exports/download';
import { ExportFrame, ExportItem } from '../exports/ExportMenu';
import { documentFileName } from '../files/save-file';
import { notify } from '../store/notice';
import { csvOptions } from '../store/preferences';
import { useResults } from '../store/results';
import { askBeamTable } from '../store/solver';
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
  const { type } = analysisOf(beam);
  const item = (name: TableName, label: string, detail: string): ReactElement => (
    <ExportItem entry={{ label, detail: `CSV, ${detail}` }} onSelect={() => save(name)} />
  );
  return (
    <ExportFrame>
      {item('result', RESULT_NAMES[type], 'in SI')}
      {item('fields', type === 'modes' || type === 'buckling' ? 'Shapes' : 'Diagrams', 'at even places along the beam')}
      {(type === 'transient' || type === 'harmonic') &&
        item('largest', 'Largest motions', 'the peak of each probe and of the beam')}
      {type === 'static' && item('reactions', 'Reactions', 'the force at each end')}
    </ExportFrame>
  );
}
