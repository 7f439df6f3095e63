import { ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { caseOf, runsOf } from '../../../studies/verify/select';
import { headline, tally } from '../../../studies/verify/verify';
import { BenchmarkRows } from './BenchmarkRows';
import { COLUMN_COUNT, Headings } from './columns';
import styles from './list.module.css';
import { Mark } from './Mark';
import { type Entry, unfold, useVerifyView } from './view';

function CaseRows({ entries }: { entries: Entry[] }): ReactElement {
  const { title, source } = entries[0].benchmark;
  return (
    <tbody>
      <tr className={styles.case}>
        <th scope="rowgroup" colSpan={COLUMN_COUNT}>
          {title} <small>{source}</small>
        </th>
      </tr>
      {entries.map((entry) => (
        <BenchmarkRows key={entry.benchmark.id} {...entry} />
      ))}
    </tbody>
  );
}

/** A group is open while it has a failure, unless the user has folded it. */
function Group({ entries, startsOpen }: { entries: Entry[]; startsOpen: boolean }): ReactElement {
  const { group } = entries[0].benchmark;
  const counts = tally(entries.map(({ verdict }) => verdict));
  const open = useVerifyView((view) => view.unfolded[group]) ?? (startsOpen || counts.failed > 0);
  const waiting = entries.some(({ benchmark, verdict }) => verdict.status === 'not-run' && !benchmark.slow);
  const passing = waiting ? 'not-run' : 'agrees';
  return (
    <section className={styles.group} aria-label={group}>
      <h3>
        <button type="button" className={styles.heading} aria-expanded={open} onClick={() => unfold(group, !open)}>
          <ChevronRight />
          <span>{group}</span>
          {counts.notRun === entries.length ? (
            <small>{entries.length} not run</small>
          ) : (
            <Mark status={counts.failed > 0 ? 'fails' : passing} label={headline(counts)} />
          )}
        </button>
      </h3>
      {open && (
        <table aria-label={group}>
          <Headings />
          {runsOf(entries, ({ benchmark }) => caseOf(benchmark)).map((runs) => (
            <CaseRows key={caseOf(runs[0].benchmark)} entries={runs} />
          ))}
        </table>
      )}
    </section>
  );
}

/** A list that is no longer than this is shown whole, and a longer one by its headings. */
const MOST_UNFOLDED = 80;

export function BenchmarkList({ entries }: { entries: Entry[] }): ReactElement {
  return (
    <div>
      {runsOf(entries, ({ benchmark }) => benchmark.group).map((group, index) => (
        <Group
          key={group[0].benchmark.group}
          entries={group}
          startsOpen={index === 0 || entries.length <= MOST_UNFOLDED}
        />
      ))}
    </div>
  );
}
