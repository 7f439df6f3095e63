import type { ReactElement } from 'react';
import { FIELDS, type FieldName } from '../../engine/field-names';
import { probeValues } from '../../io/probe-values';
import { displayUnit } from '../../model/units';
import { usePreferences } from '../store/preferences';
import type { Answer } from '../store/results';
import { Note } from '../ui/layout';
import { FIELD_ROWS } from './FieldPicker';
import styles from './fields.module.css';
import { formatField, formatPlace } from './format';
import { Group } from './Group';
import { useAsked } from './use-asked';

/** A column for each probe and a row for each of `fields`, with the digits that the error at the probes supports. */
export function ProbeTable({ answer, fields }: { answer: Answer; fields: readonly FieldName[] }): ReactElement | null {
  const { reply, current } = useAsked(answer, 'probes', answer.model.probes?.length ? [answer.picture.state] : null);
  const system = usePreferences(({ units }) => units);
  if (!reply) return null;
  const length = displayUnit('length', system);
  const columns = reply.probes.map((probe, index) => ({ number: index + 1, at: probe.at, values: probeValues(probe) }));
  const groups = Object.entries(FIELD_ROWS)
    .map(([title, names]) => ({ title, names: names.filter((name) => fields.includes(name)) }))
    .filter(({ names }) => names.length > 0);
  const blank = columns.some(({ values }) => fields.some((name) => values[name] === null));
  return (
    <Group title="Probe values" stale={!current}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div className={styles.scroller} tabIndex={0}>
        <table className={styles.table}>
          <thead>
            <tr>
              <th scope="col">
                <small>x, y in {length.symbol}</small>
              </th>
              {columns.map(({ number, at }) => (
                <th key={number} scope="col">
                  P{number}
                  <small>{formatPlace(at, length, answer.surface.frame.size)}</small>
                </th>
              ))}
            </tr>
          </thead>
          {groups.map(({ title, names }) => (
            <tbody key={title}>
              {names.map((name, row) => {
                const { symbol, quantity } = FIELDS[name];
                const { atProbes, scale } = reply.accuracy[quantity];
                const unit = displayUnit(quantity, system);
                // The engine measures errors against the probes too, which may lie nearer a singular point.
                const largest = Math.max(
                  scale,
                  ...columns.flatMap(({ values }) => names.map((other) => Math.abs(values[other] ?? 0))),
                );
                return (
                  <tr key={name} data-chosen={name === answer.picture.field}>
                    <th scope="row">
                      {symbol} {row === 0 && <small>{unit.symbol}</small>}
                    </th>
                    {columns.map(({ number, values }) => (
                      <td key={number}>{formatField(values[name] ?? null, atProbes, unit, largest)}</td>
                    ))}
                  </tr>
                );
              })}
            </tbody>
          ))}
        </table>
      </div>
      {blank && <Note>A dash has no finite value. Move the probe a thickness or two off the singular point.</Note>}
    </Group>
  );
}
