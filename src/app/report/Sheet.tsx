import { type ReactElement, useEffect } from 'react';
import { version } from '../../../package.json';
import { doubtsOf } from '../../engine/advice/wording';
import { isLarge, REFERENCE_METHOD } from '../../engine/check';
import { UNIT_SYSTEMS, type UnitSystem } from '../../model/units';
import type { Answer, BeamAnswer } from '../store/results';
import { inScreenWords } from '../wording/screen-words';
import { accuracyRows } from './accuracy';
import type { Content } from './content';
import { GraphFigure } from './GraphFigure';
import styles from './report.module.css';
import { SheetLink } from './SheetLink';
import { Table } from './Table';

/** In characters: a longer name is set smaller, and is cut short at the foot of each page. */
const LONG_NAME = 70;

export interface SheetProps {
  answer: Answer | BeamAnswer;
  content: Content;
  name: string;
  system: UnitSystem;
  /** `null` for a model that is too large for a link. */
  link: string | null;
}

function alarmsOf({ result, check }: Answer | BeamAnswer): [title: string, text: string][] {
  const alarms: [string, string][] = [];
  if (!result.converged)
    alarms.push([
      'Not converged',
      'These results did not reach the accuracy asked for. Read the warnings before you use them.',
    ]);
  if (check && isLarge(check))
    alarms.push(['Far from auto', 'This method strays too far from the reference for its results to be used.']);
  if (!check && result.method !== REFERENCE_METHOD)
    alarms.push(['Not yet checked', 'This method is still being compared with auto. Wait for that before you print.']);
  return alarms;
}

/** The margins of a page can read only the root's properties. */
function useRunningName(name: string): void {
  useEffect(() => {
    const { style } = document.documentElement;
    const letters = [...name];
    const short = letters.length > LONG_NAME ? `${letters.slice(0, LONG_NAME).join('')}…` : name;
    style.setProperty('--sheet-name', `"${CSS.escape(short)}"`);
    return () => void style.removeProperty('--sheet-name');
  }, [name]);
}

export function Sheet({ answer, content, name, system, link }: SheetProps): ReactElement {
  const { analysis, sketch, findings, basis, inputs, remarks, graphs, pictures, tables } = content;
  const { result } = answer;
  const word = (message: string): string => inScreenWords(message, system, answer.model);
  const warnings = [...new Set(doubtsOf(result))].map(word);
  const assumed = result.assumptions.length > 0 ? [['Assumed', result.assumptions.map(word).join(' ')]] : [];
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  const alarms = alarmsOf(answer);
  // A page of results may be read without the first.
  const doubt = alarms.map(([title]) => ` (${title.toLowerCase()})`).join('');
  useRunningName(name);
  return (
    <article className={styles.sheet} data-paper aria-label="Calculation sheet">
      <header>
        <h1 data-long={name.length > LONG_NAME}>{name}</h1>
        <p>
          Calculation sheet · {analysis} · {UNIT_SYSTEMS[system].description} · PlateLab {version} · {date}
        </p>
      </header>
      {alarms.map(([title, text]) => (
        <p key={title} className={styles.alarm}>
          <strong>{title}.</strong> {text}
        </p>
      ))}
      {sketch}
      {findings.length > 0 && (
        <section className={styles.findings} aria-label="Summary">
          <h2>Summary{doubt}</h2>
          <Table title="" head={['result', 'value', 'remark']} rows={findings} />
        </section>
      )}
      <h2>Accuracy and warnings</h2>
      <Table
        title=""
        head={[]}
        rows={[
          ...accuracyRows(answer).map((row) => row.map(word)),
          ...(warnings.length > 0 ? [] : [['Warnings', 'None.']]),
        ]}
      />
      {warnings.length > 0 && (
        <ul className={styles.warnings} aria-label="Warnings">
          {warnings.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      )}
      <p className={styles.signatures}>
        <span>Prepared by</span>
        <span>Date</span>
        <span>Checked by</span>
        <span>Date</span>
      </p>
      <h2>Theory and conventions</h2>
      <Table title="" head={[]} rows={[basis[0], ...assumed, ...basis.slice(1)]} />
      <h2>Inputs</h2>
      {inputs.map((table) => (
        <Table key={table.title} {...table} />
      ))}
      <SheetLink link={link} />
      <h2>Results{doubt}</h2>
      <p className={styles.note}>
        Results have only the digits that their error supports. A dash has no finite value, or was not computed.
      </p>
      {remarks.map((remark) => (
        <p key={remark}>{remark}</p>
      ))}
      {graphs.map((graph) => (
        <GraphFigure key={graph.title} {...graph} />
      ))}
      {tables.map((table) => (
        <Table key={table.title} {...table} />
      ))}
      {/* Tables break at any row, so they fill the pages that pictures would leave short. */}
      {pictures}
    </article>
  );
}
