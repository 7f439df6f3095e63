/** The steady response to loads times cos Ωt: q = f / (ω² − Ω² + 2iζωΩ) for each mode, with the same ζ in all. */

import type { Discretisation } from '../../physics/discretisation';
import { isSteady } from '../dynamics/gravity';
import type { Excitation } from '../dynamics/superposition';
import type { Drive } from '../dynamics/trial';
import type { Harmonic, Vibration } from '../dynamics/vibration';
import { harmonicCrests } from './crests';
import { harmonicInstant } from './instant';
import { FrequencyRange } from './range';
import { harmonicResponse, steadyMotion } from './response';

/** Two outputs for each frequency: the parts of the motion that go with cos Ωt and with sin Ωt. */
function harmonicExcitation(plate: Discretisation, { frequencies, damping = 0 }: Harmonic): Excitation {
  const driveAt = (hertz: number[]): Drive => {
    const drivings = hertz.map((own) => 2 * Math.PI * own);
    return {
      count: 2 * hertz.length,
      group: 2,
      respond: (mode) => steadyMotion(mode, damping, drivings),
      sensitivity({ omega }, output) {
        const driving = drivings[output >> 1];
        return (2 * omega ** 2) / Math.sqrt((omega ** 2 - driving ** 2) ** 2 + (2 * damping * omega * driving) ** 2);
      },
    };
  };
  const range: [number, number] = [Math.min(...frequencies), Math.max(...frequencies)];
  return {
    forces: [plate.loads((load) => !isSteady(load)).vector],
    listed: driveAt(frequencies),
    // A resonance moves with its mode, and its height goes as 1/ω² however sharp it is.
    atCrests: (hertz) => ({ ...driveAt(hertz), sensitivity: () => 2 }),
    findCrests: (modes, search) => harmonicCrests(new FrequencyRange(modes, range, damping), search),
    findInstant: (modes, gauge) => harmonicInstant(new FrequencyRange(modes, range, damping), gauge),
  };
}

export const harmonicVibration = (analysis: Harmonic): Vibration => ({
  frequencies: analysis.frequencies,
  ringsUpTo: 0,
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
