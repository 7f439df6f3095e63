import { Fragment, type ReactElement } from 'react';
import { constantValue } from '../../../model/expression';
import { formatResult } from '../../../model/format';
import { PRESTRESS_PARTS } from '../../../model/prestress';
import type { Field, Model } from '../../../model/types';
import { modelUnit } from '../../../model/units';
import { edgeName } from '../../edits/loops';
import { inPlaneLoads } from '../../panels/membrane/in-plane';
import { findEdge } from '../../placed/edge-ids';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import { Group } from '../parts/Group';
import styles from '../parts/stability.module.css';

const MOST_ROWS = 10;

function forcesOf(model: Model): [name: string, value: Field][] {
  const given = PRESTRESS_PARTS.map((part) => [part, model.prestress?.[part]] as const);
  const applied = inPlaneLoads(model).flatMap((load) => {
    const edge = findEdge(model, load.edge);
    const name = edge ? edgeName(model, edge) : load.edge;
    return [[`${name}, outward`, load.normal] as const, [`${name}, along`, load.tangential] as const];
  });
  return [...given, ...applied].flatMap(([name, value]) => (value ? [[name, value] as [string, Field]] : []));
}

/** Each in-plane force times a buckling factor. */
export function CriticalLoads({ answer, factor }: { answer: Answer; factor: number }): ReactElement {
  const [unit, plain] = [useUnit('membrane'), useUnit('number')];
  const { error } = answer.result;
  const forces = forcesOf(answer.model);

  function write(value: Field): string {
    const constant = constantValue(value);
    if (constant !== null) return `${formatResult(factor * constant, error, unit)} ${unit.symbol}`;
    return `${formatResult(factor, error, plain)} × (${value}) ${modelUnit('membrane').symbol}`;
  }

  return (
    <Group title={`Critical loads of mode ${answer.picture.state + 1}`}>
      <dl className={styles.critical}>
        {[...forces.slice(0, MOST_ROWS).entries()].map(([row, [name, value]]) => (
          <Fragment key={row}>
            <dt>{name}</dt>
            <dd>{write(value)}</dd>
          </Fragment>
        ))}
      </dl>
      {forces.length > MOST_ROWS && <Note>And {forces.length - MOST_ROWS} more, each times the same factor.</Note>}
      <Note>For a perfectly flat, elastic plate. A real one may yield first, and bows before this load.</Note>
    </Group>
  );
}
