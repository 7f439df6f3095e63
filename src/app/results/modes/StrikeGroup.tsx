import { type ReactElement, useEffect } from 'react';
import type { Point } from '../../../model/types';
import { notify } from '../../store/notice';
import { type Answer, useStatus } from '../../store/results';
import { Button } from '../../ui/Button';
import { Note } from '../../ui/layout';
import { PointField } from '../../ui/PointField';
import { locate, toScene } from '../../viewer/locate';
import { setMarks } from '../../viewer/marks';
import styles from '../dynamics/dynamics.module.css';
import { Group } from '../parts/Group';
import { type Strike, strike, useStrike } from './strike';

/** Under the bars. */
const LABELS = 10;

/** Where the mode on show moves most. */
function antinode({ surface: { points, frame }, picture: { values } }: Answer): Point {
  const top = values.reduce((best, value, vertex) => (Math.abs(value) > Math.abs(values[best]) ? vertex : best), 0);
  return [0, 1].map((axis) => frame.centre[axis] + frame.size * points[2 * top + axis]) as Point;
}

function describeShift(octaves: number): string {
  const count = Math.abs(octaves);
  return `${count} ${count === 1 ? 'octave' : 'octaves'} ${octaves > 0 ? 'higher' : 'lower'}`;
}

function describe({ shares, octaves }: Strike): string {
  if (!shares.some(Boolean)) return 'None of these modes rings here. Strike elsewhere, or ask for more modes.';
  const pitch =
    octaves === 0 ? 'Played at its true pitch.' : `Played ${describeShift(octaves)}, so that you can hear it.`;
  return `Mode ${shares.indexOf(1) + 1} rings loudest. ${pitch}`;
}

/** Strikes from the keyboard, and tells what the last strike set ringing. */
export function StrikeGroup({ answer }: { answer: Answer }): ReactElement {
  const last = useStrike((state) => (state.strike?.id === answer.id ? state.strike : null));
  const solved = useStatus() === 'solved';
  useEffect(() => {
    // On a phone this panel is out of sight while the plate is struck.
    const label = last?.octaves ? `Played ${describeShift(last.octaves)}` : '';
    setMarks('strike', last ? [{ kind: 'pin', at: last.at, label }] : []);
    return () => setMarks('strike', []);
  }, [last]);

  function strikeAt(at: Point): void {
    if (locate(answer.surface, ...toScene(answer.surface, ...at))) strike(answer, at);
    else notify('That point is off the plate. Give a point on it to strike.');
  }

  const button = (
    <Button look="filled" disabled={!solved} onClick={() => strike(answer, last?.at ?? antinode(answer))}>
      Strike
    </Button>
  );
  return (
    <Group title="Sound" actions={button}>
      <div aria-live="polite">
        <Note>{last ? describe(last) : 'Click the plate in the 3D view to hear it ring.'}</Note>
      </div>
      {last && (
        <>
          <div className={styles.overtones} role="img" aria-label="Strength of each mode in the sound">
            {last.shares.map((share, mode) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: a mode is known by its number
              <span key={mode} style={{ height: `${100 * share}%` }}>
                {mode % Math.ceil(last.shares.length / LABELS) === 0 && <small>{mode + 1}</small>}
              </span>
            ))}
          </div>
          <PointField label="Strike at" value={last.at} onCommit={strikeAt} />
        </>
      )}
    </Group>
  );
}
