import { type ReactElement, type ReactNode, useEffect } from 'react';
import { missedPeaks, risingSet, type Sweep, sweepFrequencies } from '../../../model/dynamic-lists';
import { LIMITS } from '../../../model/limits';
import { toDigits } from '../../../model/rounding';
import { Fold } from '../../panels/sections/Fold';
import { useModel } from '../../store/document';
import { Button } from '../../ui/Button';
import { Note, Stack } from '../../ui/layout';
import { CountField, QuantityField } from '../../ui/QuantityField';
import { DampingField, ListField } from '../dynamics/fields';
import { amendAnalysis, type Harmonic, USUAL_DAMPING } from '../dynamics/settings';
import { useSpectrum } from '../dynamics/use-spectrum';
import { type Recipe, recipeOf, setSweep, showNearest, shownFrequency, swept } from './sweeps';

/** Stands in until the plate's modes are known. Its list is told from a user's by its identity. */
export const NEW_HARMONIC: Harmonic = { type: 'harmonic', frequencies: [1], damping: USUAL_DAMPING };

const USUAL_COUNT = 100;
/** A new sweep covers this many modes. */
const USUAL_MODES = 5;

function fittedSweep(natural: number[]): Sweep {
  const last = natural[Math.min(USUAL_MODES, natural.length) - 1];
  return { from: toDigits(natural[0] / 2, 1), to: toDigits(1.15 * last, 2), count: USUAL_COUNT };
}

function Inputs({ analysis }: { analysis: Harmonic }): ReactElement {
  const { frequencies, damping = 0 } = analysis;
  const fresh = frequencies === NEW_HARMONIC.frequencies;
  const rising = risingSet(frequencies);
  const highest = rising[rising.length - 1];
  // A peak is as narrow as the damping is light, and must be placed to a small part of its width.
  const spectrum = useSpectrum(
    fresh ? 0 : highest,
    damping > 0 && damping < 0.01 ? Math.max(damping / 10, 1e-6) : 1e-3,
  );
  const known = spectrum === 'unknown' ? null : spectrum;
  const natural = known?.frequencies;
  const recipe = recipeOf(frequencies);
  const listed: Recipe = { from: rising[0], to: highest, count: rising.length, typed: [], natural: [], damping };
  const sweep = recipe ?? listed;
  const missed = missedPeaks(frequencies, natural ?? [], damping);
  const outdated = recipe && missed.length > 0 && (recipe.damping !== damping || `${recipe.natural}` !== `${natural}`);

  useEffect(() => {
    if (!natural?.length || !(fresh || outdated)) return;
    const next = swept(analysis, { typed: [], ...(recipe ?? fittedSweep(natural)), natural, damping });
    const shown = fresh ? natural[0] : shownFrequency(analysis);
    if (amendAnalysis(analysis, next)) showNearest(next, shown);
  }, [analysis, fresh, outdated, natural, recipe, damping]);

  function change(changes: Partial<Sweep>): void {
    const count = sweep.count > 1 ? sweep.count : USUAL_COUNT;
    const next = { ...sweep, count, typed: [], natural: natural ?? sweep.natural, damping, ...changes };
    // One end may be typed past the other, on the way to a new range.
    if (next.to <= next.from && 'to' in changes) next.from = next.to / 10;
    if (next.to <= next.from) next.to = 10 * next.from || 1;
    setSweep(analysis, swept(analysis, next));
  }

  function addPeaks(): void {
    const added = sweepFrequencies({ ...listed, count: 2 }, missed, damping);
    setSweep(analysis, { ...analysis, frequencies: risingSet([...frequencies, ...added]) });
  }

  const shown = (value: number): number | undefined => (fresh ? undefined : value);
  const resonances = missed.length === 1 ? 'One resonance lies' : `${missed.length} resonances lie`;
  return (
    <Stack>
      <QuantityField
        label="Lowest frequency"
        caption="From"
        quantity="frequency"
        min={0}
        value={shown(sweep.from)}
        onCommit={(from) => change({ from })}
      />
      <QuantityField
        label="Highest frequency"
        caption="To"
        quantity="frequency"
        above={0}
        value={shown(sweep.to)}
        onCommit={(to) => change({ to })}
      />
      <CountField
        label="Frequency count"
        caption="Count"
        min={2}
        max={LIMITS.frequencies / 2}
        value={shown(sweep.count)}
        onCommit={(count) => change({ count })}
      />
      <DampingField analysis={analysis} />
      {fresh && <Note>{spectrum ? 'Give a range to start.' : 'The range follows from the plate’s first modes.'}</Note>}
      {missed.length > 0 && damping > 0 && !outdated && (
        <>
          <Note>{resonances} between these frequencies, so the chart draws only the highest peak of each probe.</Note>
          <Button look="filled" onClick={addPeaks}>
            Add the resonances
          </Button>
        </>
      )}
      <Fold title="List of frequencies">
        <ListField
          quantity="frequency"
          values={frequencies}
          onCommit={(next) => setSweep(analysis, { ...analysis, frequencies: next })}
        />
      </Fold>
    </Stack>
  );
}

export function HarmonicSettings(): ReactNode {
  const { analysis } = useModel();
  return analysis?.type === 'harmonic' && <Inputs analysis={analysis} />;
}
