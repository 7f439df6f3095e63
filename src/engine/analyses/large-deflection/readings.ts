import { type AnalysisReadings, lastOf } from '../../post/readings/analysis';
import { FACTOR, FIELD_RESULTS, type Reading, readState, someIndices } from '../../post/readings/reading';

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
  compared: {
    quantity: 'deflections',
    shapes: ({ steps = [] }) => steps.map(({ factor, probes }, state) => ({ key: factor, states: [state], probes })),
  },
};
