import { type ReactElement, type ReactNode, useEffect } from 'react';
import { areEvenTimes, evenTimes } from '../../../model/dynamic-lists';
import { PLACE } from '../../../model/expression';
import { formatNumber, formatQuantity } from '../../../model/format';
import { LIMITS } from '../../../model/limits';
import { toDigits } from '../../../model/rounding';
import type { Field } from '../../../model/types';
import { namesVariable, parseField } from '../../../model/units-field';
import { Fold } from '../../panels/sections/Fold';
import { useModel } from '../../store/document';
import { usePreferences, useUnit } from '../../store/preferences';
import { useView } from '../../store/view';
import { Button } from '../../ui/Button';
import { EntryField } from '../../ui/EntryField';
import { ExpressionField } from '../../ui/ExpressionField';
import { Note, Stack } from '../../ui/layout';
import { CountField, QuantityField } from '../../ui/QuantityField';
import { DampingField, ListField } from '../dynamics/fields';
import { amendAnalysis, setAnalysis, type Transient, USUAL_DAMPING } from '../dynamics/settings';
import { durationOf, timeUnit } from '../dynamics/time-unit';
import { useSpectrum } from '../dynamics/use-spectrum';

/** Stands in until the plate's first period is known. Its list is told from a user's by its identity. */
export const NEW_TRANSIENT: Transient = { type: 'transient', times: [0], damping: USUAL_DAMPING };

const USUAL = { periods: 5, steps: 200 };
/** With fewer, the steps may miss the crest of the first mode by over 5 %. */
const LEAST_STEPS_A_PERIOD = 10;

const fittedTimes = (period: number): number[] => evenTimes(toDigits(USUAL.periods * period, 2), USUAL.steps);

function InitialState({ analysis }: { analysis: Transient }): ReactElement {
  const system = usePreferences(({ units }) => units);
  const unit = useUnit('deflection');
  const { initial: { deflection, velocity } = {}, ...rest } = analysis;
  function set(changes: { deflection?: Field; velocity?: Field }): void {
    const given = Object.entries({ deflection, velocity, ...changes }).filter(([, value]) => value !== undefined);
    setAnalysis(given.length > 0 ? { ...rest, initial: Object.fromEntries(given) } : rest);
  }
  return (
    <>
      <ExpressionField
        label="Initial deflection"
        caption="Deflection"
        quantity="deflection"
        placeholder="0"
        value={deflection}
        onCommit={(next) => set({ deflection: next })}
        onClear={() => set({ deflection: undefined })}
      />
      <EntryField<Field>
        label="Initial velocity"
        caption="Velocity"
        placeholder="0"
        shown={typeof velocity === 'number' ? formatNumber(velocity / unit.size) : (velocity ?? '')}
        explain={(text) =>
          namesVariable(text, PLACE) || (text !== '' && text === velocity)
            ? { unit: 'm/s', note: 'A formula is in SI: m/s, with x and y in m.' }
            : { unit: `${unit.symbol}/s` }
        }
        read={(text) => parseField(text.replace(/\/s\s*$/, ''), 'deflection', system, PLACE)}
        onCommit={(next) => set({ velocity: next })}
        onClear={() => set({ velocity: undefined })}
      />
    </>
  );
}

function Inputs({ analysis }: { analysis: Transient }): ReactElement {
  const { times } = analysis;
  const spectrum = useSpectrum(0, 1e-2);
  const lowest = spectrum === 'unknown' ? undefined : spectrum?.frequencies[0];
  const period = lowest && 1 / lowest;
  const [duration, steps] = [durationOf(times), times.length - 1];
  const fresh = times === NEW_TRANSIENT.times;
  const even = areEvenTimes(times);
  const setTimes = (next: number[]): void => setAnalysis({ ...analysis, times: next });

  useEffect(() => {
    if (!fresh || !period || !amendAnalysis(analysis, { ...analysis, times: fittedTimes(period) })) return;
    // Half a period in, a sudden load has bent the plate most.
    useView.setState({ state: USUAL.steps / USUAL.periods / 2 });
  }, [fresh, period, analysis]);

  const coarse = even && period && (steps * period) / duration < LEAST_STEPS_A_PERIOD;
  return (
    <Stack>
      <QuantityField
        label="Duration"
        quantity="time"
        above={0}
        value={fresh ? undefined : duration}
        onCommit={(next) => setTimes(evenTimes(next, even ? steps : USUAL.steps))}
      />
      <CountField
        label="Steps"
        max={LIMITS.times - 1}
        placeholder={fresh ? '' : `${times.length} listed`}
        value={even ? steps : undefined}
        onCommit={(next) => setTimes(evenTimes(duration || 1, next))}
      />
      <DampingField analysis={analysis} />
      {fresh && (
        <Note>{spectrum ? 'Give a duration to start.' : 'The duration follows from the plate’s first period.'}</Note>
      )}
      {coarse && (
        <>
          <Note>
            The first period is only {formatQuantity(period, timeUnit(period), 2)}. Each time is solved in full, but
            peaks between them are missed.
          </Note>
          <Button look="filled" onClick={() => setTimes(fittedTimes(period))}>
            Show the first five periods
          </Button>
        </>
      )}
      <Fold title="Initial state and list of times">
        <InitialState analysis={analysis} />
        <ListField quantity="time" values={times} onCommit={setTimes} />
      </Fold>
    </Stack>
  );
}

export function TransientSettings(): ReactNode {
  const { analysis } = useModel();
  return analysis?.type === 'transient' && <Inputs analysis={analysis} />;
}
