import { Search } from 'lucide-react';
import type { ReactElement } from 'react';
import { BENCHMARKS } from '../../../studies/verify/catalogue';
import { OWN_METHODS } from '../../../studies/verify/select';
import { Toggle } from '../../results/parts/Toggle';
import controls from '../../ui/controls.module.css';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import styles from './verify.module.css';
import { ALL, filterBy, useVerifyView } from './view';

const NAMED = [...new Set(BENCHMARKS.map(({ method }) => method.name))].filter((name) => name !== 'auto').sort();

const METHODS = [
  { value: ALL, label: 'All' },
  { value: 'auto', label: 'auto', detail: 'The default, which refines itself' },
  { value: OWN_METHODS, label: 'Each paper’s own', detail: 'Every method but auto' },
  ...NAMED.map((name) => ({ value: name, label: name })),
];

const OUTCOMES = [
  { value: ALL, label: 'All' },
  { value: 'agrees', label: 'Agree' },
  { value: 'fails', label: 'Fail' },
  { value: 'not-run', label: 'Not run' },
] as const;

/** `slowCount` is how many slow benchmarks the search and the method find. */
export function FilterBar({ slowCount }: { slowCount: number }): ReactElement {
  const { search, method, status, slow } = useVerifyView();
  return (
    <div className={styles.filters}>
      <label className={controls.box}>
        <Search />
        <input
          type="search"
          aria-label="Search the benchmarks"
          placeholder="Search: clamped, buckling, Liew…"
          spellCheck={false}
          value={search}
          onChange={(event) => filterBy({ search: event.target.value })}
        />
      </label>
      <Select
        label="Method"
        prefix="Method"
        value={method}
        options={METHODS}
        onChange={(method) => filterBy({ method })}
      />
      <Toggle
        label={`Slow ones too (${slowCount})`}
        checked={slow}
        onChange={(slow) => useVerifyView.setState({ slow })}
      />
      <Segmented label="Outcome" value={status} options={OUTCOMES} onChange={(status) => filterBy({ status })} />
    </div>
  );
}
