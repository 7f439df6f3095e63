import { Fragment, type ReactElement } from 'react';
import { constantValue } from '../../../model/expression';
import { formatResult } from '../../../model/format';
import { magnitudesOf } from '../../../model/items';
import { PRESTRESS_PARTS } from '../../../model/prestress';
import type { Field, Model, Point } from '../../../model/types';
import { modelUnit } from '../../../model/units';
import { edgeName } from '../../edits/loops';
import { findEdge } from '../../placed/edge-ids';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import { Group } from '../parts/Group';
import styles from '../parts/stability.module.css';

const MOST_ROWS = 10;

type Force = [name: string, value: Field, quantity: 'membrane' | 'force'];

function forcesOf(model: Model): Force[] {
  const given = PRESTRESS_PARTS.map((part): Force => [part, model.prestress?.[part] ?? 0, 'membrane']);
  const applied = (model.loads ?? []).flatMap((load, index): Force[] => {
    if ('edge' in load) {
      const edge = findEdge(model, load.edge);
      const name = edge ? edgeName(model, edge) : load.edge;
      return [
        [`${name}, outward`, load.normal ?? 0, 'membrane'],
        [`${name}, along`, load.tangential ?? 0, 'membrane'],
      ];
    }
    return magnitudesOf(load).flatMap(({ role, pair = [], value }) =>
      role === 'load'
        ? []
        : pair.map((part, axis): Force => [`Load ${index + 1}, ${part}`, (value as Point)[axis], 'force']),
    );
  });
  return [...given, ...applied].filter(([, value]) => value);
}

/** Each in-plane force times a buckling factor. */
export function CriticalLoads({ answer, factor }: { answer: Answer; factor: number }): ReactElement {
  const [units, plain] = [{ membrane: useUnit('membrane'), force: useUnit('force') }, useUnit('number')];
  const { error } = answer.result;
  const forces = forcesOf(answer.model);

  function write([, value, quantity]: Force): string {
    const [constant, unit] = [constantValue(value), units[quantity]];
    if (constant !== null) return `${formatResult(factor * constant, error, unit)} ${unit.symbol}`;
    return `${formatResult(factor, error, plain)} × (${value}) ${modelUnit('membrane').symbol}`;
  }

  return (
    <Group title={`Critical loads of mode ${answer.picture.state + 1}`}>
      <dl className={styles.critical}>
        {[...forces.slice(0, MOST_ROWS).entries()].map(([row, force]) => (
          <Fragment key={row}>
            <dt>{force[0]}</dt>
            <dd>{write(force)}</dd>
          </Fragment>
        ))}
      </dl>
      {forces.length > MOST_ROWS && <Note>And {forces.length - MOST_ROWS} more, each times the same factor.</Note>}
      <Note>For a perfectly flat, elastic plate. A real one may yield first, and bows before this load.</Note>
    </Group>
  );
}
