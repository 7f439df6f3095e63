// biome-ignore-all lint/suspicious/noArrayIndexKey: cells are plain text, and never move
import type { ReactElement } from 'react';
import { isLarge } from '../../engine/check';
import { UNIT_SYSTEMS } from '../../model/units';
import { useAdvice } from '../panels/advice/use-advice';
import { analysisView } from '../results/table';
import { accuracyRows, basisRows } from './basis';
import { PlanFigure, SketchFigure } from './figures';
import { type Content, MOST_SHAPES } from './gather';
import { inputTables } from './inputs';
import styles from './report.module.css';
import type { TextTable } from './text-table';

/** A longer address would fill the page, and nobody would type it. */
const LONGEST_PRINTED_LINK = 1500;
/** A longer table may run over a page break. */
const MOST_UNBROKEN_ROWS = 16;

function Table({ title, head, rows, note }: TextTable): ReactElement {
  return (
    <div className={styles.table} data-short={rows.length <= MOST_UNBROKEN_ROWS}>
      {title && <h3>{title}</h3>}
      <table className={head.length > 0 ? styles.numbers : styles.terms} aria-label={title || undefined}>
        {head.length > 0 && (
          <thead>
            <tr>
              {head.map((text, column) => (
                <th key={column} scope="col">
                  {text}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map(([label, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{label}</th>
              {cells.map((text, column) => (
                <td key={column}>{text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {note && <p className={styles.note}>{note}</p>}
    </div>
  );
}

export function Sheet({ content, name }: { content: Content; name: string }): ReactElement {
  const { answer, system, pictures, tables, link } = content;
  const { model, result, check } = answer;
  const { label, normalised } = analysisView(model);
  const warnings = [...useAdvice().map(({ title, text }) => `${title}. ${text}`), ...result.warnings];
  const shapes = (result.modes ?? result.buckling)?.length ?? 0;
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  return (
    <article className={styles.sheet} data-paper aria-label="Calculation sheet">
      <header>
        <h1>{name}</h1>
        <p>
          PlateLab calculation sheet · {label} · {UNIT_SYSTEMS[system].description} · {date}
        </p>
      </header>
      {!result.converged && (
        <p className={styles.alarm}>
          <strong>Not converged.</strong> These results did not reach the accuracy asked for. Read the warnings before
          you use them.
        </p>
      )}
      {check && isLarge(check) && (
        <p className={styles.alarm}>
          <strong>Far from auto.</strong> This method strays too far from the reference for its results to be used.
        </p>
      )}
      <SketchFigure model={model} system={system} />
      <h2>Accuracy and warnings</h2>
      <Table
        title=""
        head={[]}
        rows={[...accuracyRows(answer), ...(warnings.length > 0 ? [] : [['Warnings', 'None.']])]}
      />
      {warnings.length > 0 && (
        <ul className={styles.warnings} aria-label="Warnings">
          {warnings.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      )}
      <h2>Theory and conventions</h2>
      <Table title="" head={[]} rows={basisRows(model)} />
      <h2>Inputs</h2>
      {inputTables(model, system).map((table) => (
        <Table key={table.title} {...table} />
      ))}
      <h2>Results{!result.converged && ' (not converged)'}</h2>
      {result.buckling?.length === 0 && <p>The plate does not buckle under these loads.</p>}
      {(result.history ?? result.response) && !model.probes?.length && <p>Place a probe to list the response.</p>}
      <div className={styles.pictures} data-shapes={normalised}>
        {pictures.map((picture) => (
          <PlanFigure key={`${picture.state} ${picture.field}`} answer={answer} picture={picture} system={system} />
        ))}
      </div>
      {shapes > MOST_SHAPES && (
        <p className={styles.note}>
          The first {MOST_SHAPES} of {shapes} shapes.
        </p>
      )}
      {tables.map((table) => (
        <Table key={table.title} {...table} />
      ))}
      {!normalised && (
        <p className={styles.note}>
          Numbers have only the digits that their error supports. A dash has no finite value, or was not computed.
        </p>
      )}
      <footer>
        <h2>The model</h2>
        {link ? (
          <a href={link} target="_blank" rel="noreferrer">
            Open this model in PlateLab
            {link.length <= LONGEST_PRINTED_LINK && <small className={styles.address}>{link}</small>}
          </a>
        ) : (
          <p>This model does not fit in a link. Keep its model file with this sheet.</p>
        )}
      </footer>
    </article>
  );
}
