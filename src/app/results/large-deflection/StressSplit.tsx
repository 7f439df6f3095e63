import type { ReactElement } from 'react';
import { FIELDS, type FieldName } from '../../../engine/field-names';
import { extremeFinding } from '../../../engine/post/accuracy';
import { writeAmount } from '../../../io/table-text';
import type { Answer } from '../../store/results';
import { useView } from '../../store/view';
import { Note } from '../../ui/layout';
import { Group } from '../parts/Group';
import styles from '../parts/stability.module.css';
import { useStyle } from '../parts/style';
import { useAsked } from '../parts/use-asked';

const ROWS = {
  Membrane: 'membraneVonMises',
  Bending: 'bendingVonMises',
  'Both, top face': 'topVonMises',
  'Both, bottom face': 'bottomVonMises',
} as const;

function Peak({ answer, name, field }: { answer: Answer; name: string; field: FieldName }): ReactElement {
  const { reply, current } = useAsked(answer, 'extremes', [answer.picture.state, field]);
  const style = useStyle();
  const peak = reply?.high ? writeAmount(extremeFinding(field, reply.high, reply.accuracy), style) : '–';
  return (
    <button
      type="button"
      className={styles.peak}
      title={FIELDS[field].label}
      aria-pressed={answer.picture.field === field}
      data-stale={!current}
      onClick={() => useView.setState({ field })}
    >
      <span>{name}</span> <b>{reply?.unbounded.length ? 'Unbounded' : peak}</b>
    </button>
  );
}

/** The stress of stretching and of bending apart. A row shows its contours. */
export function StressSplit({ answer }: { answer: Answer }): ReactElement {
  return (
    <Group title="Largest von Mises stress">
      <div>
        {Object.entries(ROWS).map(([name, field]) => (
          <Peak key={field} answer={answer} name={name} field={field} />
        ))}
      </div>
      <Note>Each peaks at its own place, so they do not add up.</Note>
    </Group>
  );
}
