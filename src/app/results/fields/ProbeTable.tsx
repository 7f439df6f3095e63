import type { ReactElement } from 'react';
import { FIELDS, type FieldName } from '../../../engine/field-names';
import { formatPlace } from '../../../model/format';
import { displayUnit } from '../../../model/units';
import { usePreferences } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import { Group } from '../parts/Group';
import { useAsked } from '../parts/use-asked';
import { fieldRows } from './FieldPicker';
import styles from './fields.module.css';
import { formatField } from './format';

/** A column for each probe and a row for each of `fields`, with the digits that the error at the probes supports. */
export function ProbeTable({ answer, fields }: { answer: Answer; fields: readonly FieldName[] }): ReactElement | null {
  const { reply, current } = useAsked(
    answer,
    'probes',
    answer.model.probes?.length ? [answer.picture.state, answer.picture.field] : null,
  );
  const system = usePreferences(({ units }) => units);
  if (!reply) return null;
  const length = displayUnit('length', system);
  const columns = reply.probes.map((probe, index) => ({ ...probe, number: index + 1 }));
  const groups = fieldRows(fields);
  const slide = displayUnit('deflection', system);
  const furthest = Math.max(
    ...columns.flatMap(({ moved }) => [moved?.u, moved?.v].map((value) => Math.abs(value || 0))),
  );
  const blank = columns.some(
    ({ values, underHead }) => !underHead && fields.some((name) => Number.isNaN(values[name])),
  );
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
                  ...columns.flatMap(({ values }) => names.map((other) => Math.abs(values[other]) || 0)),
                );
                return (
                  <tr key={name} data-chosen={name === answer.picture.field}>
                    <th scope="row">
                      {symbol} {row === 0 && <small>{unit.symbol}</small>}
                    </th>
                    {columns.map(({ number, values }) => (
                      <td key={number}>{formatField(values[name], atProbes, unit, largest)}</td>
                    ))}
                  </tr>
                );
              })}
            </tbody>
          ))}
          {columns.some(({ moved }) => moved) && (
            <tbody>
              {(['u', 'v'] as const).map((axis, row) => (
                <tr key={axis}>
                  <th scope="row">
                    {axis} {row === 0 && <small>{slide.symbol}</small>}
                  </th>
                  {columns.map(({ number, moved }) => (
                    <td key={number}>
                      {formatField(moved?.[axis] ?? null, reply.accuracy.membrane.atProbes, slide, furthest)}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          )}
          {columns.some(({ governing }) => governing) && (
            <tbody>
              <tr data-chosen>
                <th scope="row">{FIELDS[answer.picture.field].symbol} from</th>
                {columns.map(({ number, governing }) => (
                  <td key={number}>{governing ?? '–'}</td>
                ))}
              </tr>
            </tbody>
          )}
        </table>
      </div>
      {columns.some(({ underHead }) => underHead) && (
        <Note>A column’s rigid head has no moments or shears. Move the probe to its face.</Note>
      )}
      {blank && <Note>A dash has no finite value. Move the probe a thickness or two off the singular point.</Note>}
    </Group>
  );
}
