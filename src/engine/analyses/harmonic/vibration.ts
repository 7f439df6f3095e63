/** The steady response to loads times cos Ωt: q = f / (ω² − Ω² + 2iζωΩ) for each mode, with the same ζ in all. */

import type { Discretisation } from '../../physics/discretisation';
import { isSteady } from '../dynamics/gravity';
import type { Drive, Excitation } from '../dynamics/superposition';
import type { Harmonic, Vibration } from '../dynamics/vibration';
import { harmonicCrests } from './crests';
import { harmonicInstant } from './instant';
import { FrequencyRange } from './range';
import { harmonicResponse } from './response';

/** Two outputs for each frequency: the parts of the motion that go with cos Ωt and with sin Ωt. */
function harmonicExcitation(plate: Discretisation, { frequencies, damping = 0 }: Harmonic): Excitation {
  const driveAt = (hertz: number[]): Drive => {
    const impedance = (omega: number, output: number): [real: number, imaginary: number] => {
      const driving = 2 * Math.PI * hertz[output >> 1];
      return [omega * omega - driving * driving, 2 * damping * omega * driving];
    };
    return {
      count: 2 * hertz.length,
      group: 2,
      respond: ({ omega, forces }) =>
        Float64Array.from({ length: 2 * hertz.length }, (_, output) => {
          const parts = impedance(omega, output);
          return (forces[0] * parts[output % 2]) / (parts[0] ** 2 + parts[1] ** 2);
        }),
      sensitivity: ({ omega }, output) => (2 * omega * omega) / Math.hypot(...impedance(omega, output)),
    };
  };
  const range: [number, number] = [Math.min(...frequencies), Math.max(...frequencies)];
  return {
    forces: [plate.loads((load) => !isSteady(load)).vector],
    listed: driveAt(frequencies),
    // A resonance moves with its mode, and its height goes as 1/ω² however sharp it is.
    atCrests: (hertz) => ({ ...driveAt(hertz), sensitivity: () => 2 }),
    findCrests: (modes, watch) => harmonicCrests(new FrequencyRange(modes, range, damping), watch),
    findInstant: (modes, gauge) => harmonicInstant(new FrequencyRange(modes, range, damping), gauge),
  };
}

export const harmonicVibration = (analysis: Harmonic): Vibration => ({
  frequencies: analysis.frequencies,
  paired: true,
  excite: (plate) => harmonicExcitation(plate, analysis),
  list(states, { deflections }) {
    const response = analysis.frequencies.map((frequency, i) =>
      harmonicResponse(frequency, deflections(states[2 * i]), deflections(states[2 * i + 1])),
    );
    return {
      result: { response },
      warnings: [],
      ofProbe: (probe) =>
        response.map(({ frequency, probes }) => ({ when: frequency, value: probes[probe].amplitude })),
    };
  },
  largest: ({ when, value }) => ({ frequency: when, amplitude: Number.isFinite(value) ? Math.abs(value) : null }),
});
