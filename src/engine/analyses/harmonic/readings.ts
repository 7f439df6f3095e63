import { peakScale, probePeaks } from '../dynamics/peaks';
import { PEAK_STRESS, RESONANCE, readPeakStress, readResonance } from '../dynamics/readings';
import { type AnalysisReadings, largestSize } from '../readings/analysis';
import { type Reading, reading, readProbes, someIndices } from '../readings/reading';

export const harmonicReadings: AnalysisReadings<'harmonic'> = {
  results: (kind) => ({ ...RESONANCE, ...PEAK_STRESS[kind] }),
  read(reader, _, asked): Reading[] {
    const { result } = reader;
    const { response = [], error } = result;
    const peaks = readProbes(probePeaks(result), ({ when, value }, at) =>
      readResonance(at, value, when, error, peakScale(result)),
    );
    const each = someIndices(response.length).flatMap((index) => {
      const { frequency, probes } = response[index];
      // The error is measured against the largest amplitude anywhere at this frequency.
      const [cosine, sine] = [0, 1].map((part) => reader.deflections(2 * index + part));
      const scale = cosine.reduce((most, value, i) => Math.max(most, Math.hypot(value, sine[i]) || 0), 0);
      return readProbes(probes, ({ amplitude }, at) => [
        reading({ result: 'amplitude', at, state: `${frequency} Hz` }, amplitude, error, scale),
      ]);
    });
    return [...peaks, ...each, ...readPeakStress(reader, asked)];
  },
  note: 'A peak is the largest amplitude within the model’s range of frequencies.',
  headline: {
    label: 'Peak amplitude at the probes',
    unit: 'm',
    of(result): number | undefined {
      const peaks = probePeaks(result).map(({ value }) => value);
      return peaks.every(Number.isFinite) ? largestSize(peaks) : undefined;
    },
  },
  probes: ({ response = [] }) =>
    response.map(({ probes }) =>
      probes.flatMap(({ amplitude, phase }) =>
        [Math.cos, Math.sin].map((part) => ({ w: amplitude * part((phase * Math.PI) / 180) })),
      ),
    ),
};
