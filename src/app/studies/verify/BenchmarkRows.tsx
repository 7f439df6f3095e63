import { ChevronDown, SquareArrowOutUpRight, TriangleAlert } from 'lucide-react';
import { memo, type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { counted } from '../../../model/format';
import { displayUnit } from '../../../model/units';
import { worstOf } from '../../../studies/verify/agreement';
import { type Benchmark, optionsText, REFERENCE_KINDS } from '../../../studies/verify/benchmark';
import { secondsText, valueTexts } from '../../../studies/verify/numbers';
import { quantityOf } from '../../../studies/verify/quantity';
import type { CheckedValue } from '../../../studies/verify/verify';
import { usePreferences } from '../../store/preferences';
import { IconButton } from '../../ui/Button';
import { inScreenWords } from '../../wording/screen-words';
import { Cell, COLUMN_COUNT } from './columns';
import styles from './list.module.css';
import { Mark } from './Mark';
import { type Entry, openBenchmark, unfold, useVerifyView } from './view';

interface ValueProps {
  benchmark: Benchmark;
  checked: CheckedValue;
  children?: ReactNode;
}

function ValueCells({ benchmark, checked, children }: ValueProps): ReactElement {
  const system = usePreferences((preferences) => preferences.units);
  const { label, name, unit } = quantityOf(benchmark.model, checked.path, (quantity) => displayUnit(quantity, system));
  const texts = valueTexts(checked, unit);
  const kind = REFERENCE_KINDS[checked.referenceKind];
  const gapUnit = checked.relative ? '' : ` ${unit.symbol}`;
  return (
    <>
      <Cell column="quantity">
        <div>
          <span>
            {name}
            {unit.symbol && ` (${unit.symbol})`}
            <small>{label.slice(name.length)}</small>
          </span>
          {children}
        </div>
      </Cell>
      <Cell column="value">{texts.value}</Cell>
      <Cell column="reference">{texts.reference}</Cell>
      <Cell column="kind" title={kind.sentence}>
        {kind.label}
      </Cell>
      <Cell column="difference">{texts.difference + (checked.difference === null ? '' : gapUnit)}</Cell>
      <Cell column="allowed">{texts.allowed + gapUnit}</Cell>
      <Cell column="error">{texts.error}</Cell>
    </>
  );
}

/** One row with the value that is nearest to failing, which unfolds into a row for each value. */
export const BenchmarkRows = memo(function BenchmarkRows({ benchmark, verdict }: Entry): ReactElement {
  const { id, title, method, slow } = benchmark;
  const { status, values, failure, warnings, seconds } = verdict;
  const open = useVerifyView((view) => view.unfolded[id] ?? false);
  const marked = useVerifyView((view) => (view.marked?.id === id ? view.marked : undefined));
  const button = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (marked) button.current?.scrollIntoView({ block: 'center' });
  }, [marked]);

  const [first, ...others] = open ? values : [values[worstOf(values)]];
  const statusOf = ({ agrees }: CheckedValue): typeof status => (agrees ? 'agrees' : status);
  const options = optionsText(method);
  const remarks = failure ? [failure.message] : open ? warnings : [];
  const counts = [
    ...(values.length > 1 ? [`${values.length} values`] : []),
    ...(warnings.length > 0 ? [counted(warnings.length, 'warning')] : []),
  ];
  return (
    <>
      <tr className={styles.run} data-status={statusOf(first)} data-marked={Boolean(marked)}>
        <Cell column="outcome">
          <Mark status={statusOf(first)} label={slow && status === 'not-run' ? 'Slow' : undefined} />
        </Cell>
        <Cell column="method">
          {method.name} <small>{options}</small>
        </Cell>
        <ValueCells benchmark={benchmark} checked={first}>
          {counts.length > 0 && (
            <button
              type="button"
              className={styles.more}
              aria-label={counts.join(', ')}
              title={counts.join(', ')}
              aria-expanded={open}
              onClick={() => unfold(id, !open)}
            >
              {warnings.length > 0 && <TriangleAlert className={styles.warned} />}
              {values.length > 1 && values.length}
              <ChevronDown />
            </button>
          )}
        </ValueCells>
        <Cell column="time">{secondsText(seconds)}</Cell>
        <Cell column="open">
          <IconButton
            ref={button}
            label="Open as a model"
            aria-description={`${title}, by ${method.name} ${options}`}
            onClick={() => openBenchmark(benchmark)}
          >
            <SquareArrowOutUpRight />
          </IconButton>
        </Cell>
      </tr>
      {others.map((checked) => (
        <tr key={checked.path} className={styles.run} data-status={statusOf(checked)}>
          <Cell column="outcome">
            <Mark status={statusOf(checked)} />
          </Cell>
          <Cell column="method" />
          <ValueCells benchmark={benchmark} checked={checked} />
          <Cell column="time" />
          <Cell column="open" />
        </tr>
      ))}
      {remarks.map((remark) => (
        <tr key={remark} className={styles.remark} data-failure={Boolean(failure)}>
          <td />
          <td colSpan={COLUMN_COUNT - 1}>{inScreenWords(remark, 'si')}</td>
        </tr>
      ))}
    </>
  );
});
