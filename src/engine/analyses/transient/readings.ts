import { maxIndex } from 'd3-array';
import { peakScale, probePeaks } from '../dynamics/peaks';
import { PEAK_STRESS, readPeakStress } from '../dynamics/readings';
import { type AnalysisReadings, largestSize } from '../readings/analysis';
import { FIELD_RESULTS, PEAK, type Reading, reading, readProbes } from '../readings/reading';

/** The value of largest size, with its sign. It is unbounded if any is. */
const peakOf = (values: (number | null)[]): number | null =>
  values[maxIndex(values, (value) => Math.abs(value ?? Infinity))];

export const transientReadings: AnalysisReadings<'transient'> = {
  results: (kind) => ({ ...FIELD_RESULTS[kind], ...PEAK_STRESS[kind] }),
  read(reader, _, asked): Reading[] {
    const { result } = reader;
    const history: { probes: { w: number }[] }[] = result.history ?? [];
    const { fields } = reader.survey(maxIndex(history, ({ probes }) => largestSize(probes.map(({ w }) => w)) ?? 0));
    const peaks = readProbes(probePeaks(result), ({ value }, at, probe) => {
      const values = history.map(({ probes }) => reader.valuesAt(probes[probe]));
      return fields.map(({ result: name, error, scale }) => {
        const named = { result: name, at, state: PEAK };
        if (name === 'w') return reading(named, value, error, peakScale(result));
        return reading(named, peakOf(values.map((own) => own[name] ?? null)), error, scale);
      });
    });
    return [...peaks, ...readPeakStress(reader, asked)];
  },
  note: 'The peak of the deflection is over the whole time. That of any other field at a probe is at the model’s own times.',
  headline: {
    // Not every method looks between the times, and like must be compared with like.
    label: 'Largest listed deflection at the probes',
    unit: 'm',
    of: ({ history = [] }) => largestSize(history.flatMap(({ probes }) => probes.map(({ w }) => w))),
  },
  probes: ({ history = [] }) => history.map(({ probes }) => probes),
};
