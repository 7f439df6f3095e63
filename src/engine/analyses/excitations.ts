/** How a transient and a harmonic analysis drive the modes. Damping is the same ratio of critical in every mode. */
import { compileField, compileTime } from '../../model/expression';
import { PlateError } from '../../model/failure';
import type { Analysis, Load } from '../../model/types';
import type { ResponseResult } from '../result';
import type { Discretisation } from './discretisation';
import { cutHistory, oscillate } from './oscillator';
import type { Excitation } from './superposition';

export type Transient = Extract<Analysis, { type: 'transient' }>;
export type Harmonic = Extract<Analysis, { type: 'harmonic' }>;

/** One output for each time. */
export function transientExcitation(
  plate: Discretisation,
  loads: Pick<Load, 'time'>[],
  { times, initial = {}, damping = 0 }: Transient,
): Excitation {
  const histories = [...new Set(loads.map(({ time = 1 }) => time))];
  const compiled = histories.map((history) =>
    compileTime(history, `loads.${loads.findIndex(({ time = 1 }) => time === history)}.time`),
  );
  const rising = [...new Set(times.filter((time) => time > 0))].sort((a, b) => a - b);
  const order = new Map(rising.map((time, index) => [time, index]));
  const pieces = cutHistory(compiled, rising);
  if (!pieces)
    throw new PlateError(
      'too-large',
      'The loads change too often over so long a time. Shorten the times, or use a harmonic analysis.',
      { path: 'analysis.times' },
    );
  const starts = (['deflection', 'velocity'] as const).filter((name) => initial[name]);
  return {
    forces: [
      ...histories.map((history) => plate.loads(({ time = 1 }) => time === history).vector),
      ...starts.map((name) => plate.inertia(compileField(initial[name] ?? 0, `analysis.initial.${name}`))),
    ],
    group: times.length,
    respond({ omega, forces }) {
      const start = (name: (typeof starts)[number]): number =>
        starts.includes(name) ? forces[histories.length + starts.indexOf(name)] : 0;
      const history = oscillate(pieces, omega, damping, forces.slice(0, histories.length), [
        start('deflection'),
        start('velocity'),
      ]);
      return Float64Array.from(times, (time) => (time > 0 ? history[order.get(time) as number] : start('deflection')));
    },
    // The phase drifts with time, for as long as the mode rings.
    sensitivity: ({ omega }, output) => Math.min(omega * times[output], 0.4 / damping),
  };
}

/** Two outputs for each frequency: the parts of the motion that go with cos Ωt and with sin Ωt. */
export function harmonicExcitation(plate: Discretisation, { frequencies, damping = 0 }: Harmonic): Excitation {
  const impedance = (omega: number, output: number): [real: number, imaginary: number] => {
    const driving = 2 * Math.PI * frequencies[output >> 1];
    return [omega * omega - driving * driving, 2 * damping * omega * driving];
  };
  return {
    forces: [plate.loads().vector],
    group: 2,
    respond: ({ omega, forces }) =>
      Float64Array.from({ length: 2 * frequencies.length }, (_, output) => {
        const parts = impedance(omega, output);
        return (forces[0] * parts[output % 2]) / (parts[0] ** 2 + parts[1] ** 2);
      }),
    sensitivity: ({ omega }, output) => (2 * omega * omega) / Math.hypot(...impedance(omega, output)),
  };
}

/** A lag this close to a whole turn is round-off in a lag of zero. */
const NO_LAG = 1e-6;

/** From the deflections at the probes in the two outputs of a frequency. */
export function harmonicResponse(frequency: number, cosine: Float64Array, sine: Float64Array): ResponseResult {
  const probes = Array.from(cosine, (a, i) => {
    const lag = (Math.atan2(sine[i], a) * 180) / Math.PI;
    return { amplitude: Math.hypot(a, sine[i]), phase: lag < -NO_LAG ? lag + 360 : Math.abs(lag) };
  });
  return { frequency, probes };
}
