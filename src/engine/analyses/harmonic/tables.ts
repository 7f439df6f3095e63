import { maxIndex } from 'd3-array';
import { sizeOf, type Table } from '../../table';
import { motionFindings, motionsTable, responseTable } from '../dynamics/tables';
import type { AnalysisTables, Run } from '../tables';

const states: AnalysisTables['states'] = ({ response = [] }) => response.map(({ frequency }) => ({ frequency }));
const response = (run: Run): Table => responseTable(run, states(run.result), run.result.response ?? []);

export const harmonic: AnalysisTables = {
  title: 'Harmonic',
  subject: 'Deflections',
  moving: 'frequency',
  loaded: true,
  paired: true,
  states,
  leading: ({ response = [] }) =>
    Math.max(
      0,
      maxIndex(response, ({ probes }) => sizeOf(probes.map(({ amplitude }) => amplitude))),
    ),
  values: response,
  lists: (run) => [
    { title: 'Largest amplitudes over the whole range', table: motionsTable(run) },
    { title: 'Response at the probes', table: response(run), period: run.model.probes?.length },
  ],
  summary: motionFindings,
};
