import { CircleCheck, CircleDashed, CircleX } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { counted } from '../../../model/format';
import { REFERENCE_KINDS } from '../../../studies/verify/benchmark';
import { BENCHMARKS } from '../../../studies/verify/catalogue';
import { select, toRun } from '../../../studies/verify/select';
import { verificationTable } from '../../../studies/verify/table';
import { headline, type Verification, verdictOf, verify } from '../../../studies/verify/verify';
import { Button } from '../../ui/Button';
import { RunBar } from '../RunBar';
import { createStudyStore } from '../study-store';
import { AgreementChart } from './AgreementChart';
import { BenchmarkList } from './BenchmarkList';
import { FilterBar } from './FilterBar';
import styles from './verify.module.css';
import { ALL, type Entry, filterBy, NO_FILTERS, useVerifyView } from './view';

const useVerification = createStudyStore(verify, 'page');

const NOT_RUN = new Map(BENCHMARKS.map((benchmark) => [benchmark, verdictOf(benchmark)]));

/** Of the last run, whatever the list is filtered by. */
function Headline({ findings }: { findings: Verification }): ReactElement {
  const { failed, notRun, benchmarks } = findings;
  const passing = notRun > 0 ? 'not-run' : 'agrees';
  const status = failed > 0 ? 'fails' : passing;
  const Icon = { agrees: CircleCheck, fails: CircleX, 'not-run': CircleDashed }[status];
  const others = BENCHMARKS.length - benchmarks.length;
  const values = benchmarks.flatMap((verdict) => (verdict.status === 'not-run' ? [] : verdict.values));
  return (
    <div className={styles.headline} data-status={status}>
      <Icon />
      <h3>{headline(findings)}</h3>
      <p>
        {counted(values.length, 'value')} checked in this browser.
        {others > 0 && ` This run left out ${counted(others, 'benchmark')}.`}
      </p>
    </div>
  );
}

function Key(): ReactElement {
  return (
    <dl className={styles.key}>
      {Object.values(REFERENCE_KINDS).map(({ label, sentence }) => (
        <div key={label}>
          <dt>{label}</dt> <dd>{sentence}.</dd>
        </div>
      ))}
      <div>
        <dt>Our estimate</dt> <dd>The error that auto reports for itself. The papers’ methods report none.</dd>
      </div>
    </dl>
  );
}

export default function VerifyPanel(): ReactElement {
  const study = useVerification();
  const { findings } = study;
  const { search, method, status, slow } = useVerifyView();
  const found = useMemo(
    () => select(BENCHMARKS, { search, method: method === ALL ? undefined : method }),
    [search, method],
  );
  const entries = useMemo(() => {
    const verdicts = new Map(findings?.benchmarks.map((verdict) => [verdict.id, verdict]));
    return found
      .map((benchmark) => ({ benchmark, verdict: verdicts.get(benchmark.id) ?? NOT_RUN.get(benchmark) }) as Entry)
      .filter(({ verdict }) => status === ALL || verdict.status === status);
  }, [found, findings, status]);
  const charted = useMemo(() => {
    const asked = new Set(study.request);
    return entries.filter(({ benchmark }) => asked.has(benchmark));
  }, [entries, study.request]);
  const chosen = toRun(found, slow);
  return (
    <>
      <RunBar
        study={study}
        request={chosen.length > 0 ? chosen : 'There is nothing to run.'}
        counted={study.progress?.total === 1 ? 'benchmark' : 'benchmarks'}
        table={verificationTable}
        fileName="benchmarks.csv"
        owner={{ name: 'PlateLab' }}
      />
      <FilterBar slowCount={found.filter((benchmark) => benchmark.slow).length} />
      <p className={styles.scope}>
        Run solves {chosen.length} of the {BENCHMARKS.length} benchmarks. A source gives the problem, and also the value
        where the reference is Published.
      </p>
      {findings && <Headline findings={findings} />}
      {charted.flatMap(({ verdict }) => verdict.values).length > 1 && <AgreementChart entries={charted} />}
      {entries.length > 0 ? (
        <BenchmarkList entries={entries} />
      ) : (
        <p className={styles.nothing}>
          {status === 'fails' && found.length > 0 ? 'No benchmark here has failed.' : 'No benchmark matches.'}
          <Button look="filled" onClick={() => filterBy(NO_FILTERS)}>
            Show all
          </Button>
        </p>
      )}
      <Key />
    </>
  );
}
