import { type AnalysisReadings, lastOf } from '../readings/analysis';
import { FACTOR, FIELD_RESULTS, type Reading, readState, someIndices } from '../readings/reading';

export const stepReadings: AnalysisReadings<'large-deflection'> = {
  results: (kind) => FIELD_RESULTS[kind],
  read(reader, { factors = [1] }): Reading[] {
    const { steps = [] } = reader.result;
    // Counted from the model, so that a solve which stops short reads the same steps as the others.
    const reached = someIndices(factors.length).filter((index) => index < steps.length);
    return reached.reverse().flatMap((index) => readState(reader, index, steps[index], FACTOR + steps[index].factor));
  },
  headline: {
    label: 'Deflection at the last step',
    unit: 'm',
    of: ({ steps }, { factors = [1] }) => lastOf(steps, factors)?.maxDeflection,
  },
  tighter: 10,
  probes: ({ steps = [] }) => steps.map(({ probes }) => probes),
};
