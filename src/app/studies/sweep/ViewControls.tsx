import type { ReactElement } from 'react';
import type { SweepFindings } from '../../../studies/sweep/findings';
import { resultsOf } from '../../../studies/sweep/results';
import type { SweepView, ViewChoice } from '../../../studies/sweep/view/view';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import { stateText } from './curves';
import { useSetup } from './setup';
import styles from './sweep.module.css';
import { useUnits } from './units';

const [ALL, DIMENSIONAL] = ['all', 'dimensional'];

const ORDERS = [
  { value: 'shape', label: 'By shape', detail: 'Each curve keeps one mode shape, and may cross the others' },
  { value: 'rank', label: 'By rank', detail: 'The lowest mode at each point, then the next' },
] as const;

const choose = (change: ViewChoice): void => useSetup.setState(({ view }) => ({ view: { ...view, ...change } }));

/** What is plotted. No choice here needs another solve. */
export function ViewControls({ findings, view }: { findings: SweepFindings; view: SweepView }): ReactElement {
  const units = useUnits();
  const { results, states, forms, places, lines, order } = view;
  const family = findings.parameters.length > 1;
  const { symbol } = units.of(view.quantity);
  return (
    <div className={styles.controls}>
      <Select
        label="Result"
        value={view.result}
        options={results.map((value) => ({ value, label: resultsOf(findings)[value].label }))}
        onChange={(result) => choose({ result })}
      />
      {states.length > 1 && (
        <Select
          label="Under"
          value={view.state}
          options={states.map((value) => ({ value, label: stateText(value, units) }))}
          onChange={(state) => choose({ state })}
        />
      )}
      {places.length > 1 && (
        <Select
          label="Show"
          value={family || lines.length === 1 ? lines[0].at : ALL}
          options={[
            ...(family ? [] : [{ value: ALL, label: 'All' }]),
            ...places.map(({ at, label }) => ({ value: at, label })),
          ]}
          onChange={(at) => choose({ at })}
        />
      )}
      {forms.length > 0 && (
        <Select
          label="Form"
          value={view.form?.name ?? DIMENSIONAL}
          options={[
            { value: DIMENSIONAL, label: symbol ? `In ${symbol}` : 'The factor itself' },
            ...forms.map(({ name, formula }) => ({ value: name, label: formula })),
          ]}
          onChange={(form) => choose({ form })}
        />
      )}
      {order && (
        <Segmented
          label="Order of the modes"
          value={order}
          options={ORDERS}
          onChange={(next) => choose({ order: next })}
        />
      )}
    </div>
  );
}
