import { ChevronRight, TriangleAlert } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { isLarge } from '../../../engine/check';
import { withMinus } from '../../../model/format';
import type { Unit } from '../../../model/units';
import type { Comparison, MethodRuns, Run } from '../../../studies/compare/compare';
import { describeSetting } from '../../../studies/compare/plan';
import {
  cellsOf,
  comparedQuantity,
  describeReference,
  inOrder,
  modelNotes,
  remarks,
} from '../../../studies/compare/tables';
import { closePageDialog } from '../../dialogs/dialogs';
import { setMethod } from '../../methods/choose';
import { useUnit } from '../../store/preferences';
import { Button } from '../../ui/Button';
import { Swatch } from '../../ui/chart/Swatch';
import { Note } from '../../ui/layout';
import { Message } from '../../wording/Message';
import shared from '../studies.module.css';
import styles from './compare.module.css';

const UNIT_QUANTITIES = { m: 'deflection', Hz: 'frequency', '': 'number' } as const;

interface Layout {
  comparison: Comparison;
  unit: Unit;
  withMoments: boolean;
}

/** A brief row names only the option that is refined. */
function RunCells({ run, brief, layout }: { run?: Run; brief: boolean; layout: Layout }): ReactElement {
  const { comparison, unit, withMoments } = layout;
  const span = withMoments ? 8 : 7;
  if (!run) return <td colSpan={span} />;
  const setting = describeSetting(run);
  const settingCell = <td data-text>{brief ? setting.split(',')[0] : setting}</td>;
  if (run.failure) {
    return (
      <>
        {settingCell}
        <td data-text data-tone="danger" colSpan={span - 1}>
          <Message>{run.failure.message}</Message>
        </td>
      </>
    );
  }
  const cells = cellsOf(run, unit.size);
  const farOff = (large: boolean, text: string): ReactElement => (
    <td data-tone={large ? 'warning' : undefined}>
      {large && <TriangleAlert className={styles.alert} role="img" aria-label="Far off" />} {text}
    </td>
  );
  const use = (): void => {
    setMethod(run.method);
    closePageDialog();
  };
  return (
    <>
      {settingCell}
      <td>{cells.value}</td>
      <td>{withMinus(cells.valueDeviation)}</td>
      {farOff(isLarge({ ...run.check, momentDeviation: null }), cells.deviation)}
      {withMoments && farOff(isLarge({ ...run.check, deviation: null }), cells.moments)}
      <td>{cells.unknowns}</td>
      <td>{cells.time}</td>
      <td>
        {(run.tolerance === undefined || run === comparison.methods[0].runs[0]) && (
          <Button aria-label={`Use ${run.method.name} with ${setting}`} onClick={use}>
            Use
          </Button>
        )}
      </td>
    </>
  );
}

function Remarks({ comparison, runs }: { comparison: Comparison; runs: Run[] }): ReactNode {
  const notes = new Set(runs.flatMap((run) => (run.failure ? [] : remarks(comparison, run))));
  if (notes.size === 0) return null;
  return (
    <tr className={styles.remarks}>
      <td data-text colSpan={9}>
        {[...notes].map((note) => (
          <small key={note}>
            <Message>{note}</Message>
          </small>
        ))}
      </td>
    </tr>
  );
}

/** The usual setting, which unfolds into all of them. */
function MethodRows({ method, look, layout }: { method: MethodRuns; look: number; layout: Layout }): ReactElement {
  const [open, setOpen] = useState(false);
  const shown = open ? inOrder(method) : method.runs.slice(0, 1);
  return (
    <tbody aria-label={method.title} className={styles.method}>
      {(shown.length > 0 ? shown : [undefined]).map((run, index) => (
        <tr key={index === 0 ? '' : run && describeSetting(run)}>
          {index > 0 ? (
            <td />
          ) : (
            <th scope="row" data-text>
              <button
                type="button"
                aria-expanded={open}
                disabled={method.runs.length < 2}
                onClick={() => setOpen(!open)}
              >
                <ChevronRight />
                <Swatch look={look} />
                {method.title} <small>{method.name}</small>
              </button>
            </th>
          )}
          <RunCells run={run} brief={index > 0} layout={layout} />
        </tr>
      ))}
      <Remarks comparison={layout.comparison} runs={shown} />
    </tbody>
  );
}

export function MethodTable({ comparison }: { comparison: Comparison }): ReactElement {
  const { quantity, methods } = comparison;
  const unit = useUnit(UNIT_QUANTITIES[quantity.unit]);
  const withMoments = methods.some(({ runs }) =>
    runs.some((run) => !run.failure && run.check.momentDeviation !== null),
  );
  const { reference } = comparison;
  const governing = reference && !reference.failure && reference.governing;
  const { assumptions, doubts } = modelNotes(comparison);
  return (
    <>
      {doubts.map((doubt) => (
        <p key={doubt} className={styles.doubt}>
          <Message>{doubt}</Message>
        </p>
      ))}
      <div className={shared.table}>
        <table aria-label="Methods compared">
          <thead>
            <tr>
              <th data-text>Method</th>
              <th data-text>Setting</th>
              <th>
                {quantity.label}
                {governing && ` under ${governing}`} {unit.symbol && `(${unit.symbol})`}
              </th>
              <th>Deviation</th>
              <th>Worst of the {comparedQuantity(comparison)}</th>
              {withMoments && <th>Moments at probes</th>}
              <th>Unknowns</th>
              <th>Time</th>
              <td />
            </tr>
          </thead>
          {methods
            .filter(({ obstacle }) => !obstacle)
            .map((method, look) => (
              <MethodRows key={method.name} method={method} look={look} layout={{ comparison, unit, withMoments }} />
            ))}
        </table>
      </div>
      {comparison.reference && (
        <Note>
          <Message>{[describeReference(comparison, unit), ...assumptions].join(' ')}</Message>
        </Note>
      )}
    </>
  );
}
