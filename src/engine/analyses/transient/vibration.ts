/** The response in time: q̈ + 2ζωq̇ + ω²q = f(t) for each mode, with the same ζ in all. */
import { compileField, compileTime, TIME } from '../../../model/expression';
import { PlateError } from '../../../model/failure';
import { dot, largestMagnitude } from '../../../numerics/vectors';
import type { Discretisation } from '../../physics/discretisation';
import { isSteady, type TimedLoad } from '../dynamics/gravity';
import type { RitzMode } from '../dynamics/ritz-basis';
import type { Excitation } from '../dynamics/superposition';
import type { Drive } from '../dynamics/trial';
import type { Transient, Vibration } from '../dynamics/vibration';
import { transientCrests } from './crests';
import { transientInstant } from './instant';
import { landmarksOf } from './landmarks';
import { cutHistory, type Oscillator, oscillate, type Piece } from './oscillator';

/** Of the lowest ω² of bending. Where the supports leave a rigid motion free, a mode below this is that motion. */
const RIGID = 1e-6;

/** One output for each time. */
function transientExcitation(
  plate: Discretisation,
  loads: TimedLoad[],
  { times, initial = {}, damping = 0 }: Transient,
): Excitation {
  const historyOf = (load: TimedLoad): number | string | null => (isSteady(load) ? null : (load.time ?? 1));
  const histories = [...new Set(loads.map(historyOf))].filter((history) => history !== null);
  const compiled = histories.map((history) =>
    compileTime(history, `loads.${loads.findIndex((load) => historyOf(load) === history)}.time`),
  );
  const span = largestMagnitude(times);
  const landmarks = landmarksOf(histories, TIME, span);
  const weighed = loads.some(isSteady);
  const piecesTo = (rising: number[], fewest?: number): Piece[] => {
    const pieces = cutHistory([...compiled, ...(weighed ? [(): number => 1] : [])], rising, landmarks, fewest);
    if (pieces) return pieces;
    const message = 'The loads change too often over so long a time. Shorten the times, or use a harmonic analysis.';
    throw new PlateError('too-large', message, { path: 'analysis.times' });
  };
  const starts = (['deflection', 'velocity'] as const).filter((name) => initial[name]);
  const rigid = weighed && plate.rigidModes > 0 ? RIGID * plate.flexuralScale() : 0;

  const oscillatorOf = ({ omega, forces, massless }: RitzMode): Oscillator => {
    const start = (name: (typeof starts)[number]): number =>
      starts.includes(name) && !massless ? forces[forces.length - starts.length + starts.indexOf(name)] : 0;
    const weight = weighed ? forces[histories.length] : 0;
    // A rigid motion has no rest under gravity, and falls.
    const falls = omega ** 2 <= rigid;
    return {
      omega,
      weights: [...forces.slice(0, histories.length), ...(weighed && falls ? [weight] : [])],
      rest: falls ? 0 : weight / omega ** 2,
      start: [start('deflection'), start('velocity')],
    };
  };
  const driveAt = (instants: number[]): Drive => {
    const rising = [...new Set(instants.filter((time) => time > 0))].sort((a, b) => a - b);
    const order = new Map(rising.map((time, index) => [time, index]));
    const pieces = piecesTo(rising, histories.every((history) => typeof history === 'number') ? 1 : undefined);
    const levels = instants.map((time) => compiled.map((history) => history(time)));
    return {
      count: instants.length,
      group: instants.length,
      respond(mode) {
        const oscillator = oscillatorOf(mode);
        const history = oscillate(pieces, oscillator, damping);
        const { rest, start } = oscillator;
        return Float64Array.from(instants, (time) => rest + (time > 0 ? history[order.get(time) as number] : start[0]));
      },
      ringing(mode, coordinates) {
        const { omega, weights, rest } = oscillatorOf(mode);
        let worst = { amplitude: 0, sensitivity: 0 };
        instants.forEach((time, i) => {
          const amplitude = Math.abs(coordinates[i] - rest - dot(levels[i], weights) / omega ** 2);
          if (amplitude * omega * time > worst.sensitivity)
            worst = { amplitude, sensitivity: amplitude * omega * time };
        });
        return worst;
      },
      // The phase drifts with time, for as long as the mode rings.
      sensitivity: ({ omega }, output) => Math.min(omega * instants[output], 0.4 / damping),
    };
  };
  const whole = piecesTo(span > 0 ? [span] : []);
  return {
    forces: [
      ...[...histories, ...(weighed ? [null] : [])].map((own) => plate.loads((load) => historyOf(load) === own).vector),
      ...starts.map((name) => plate.inertia(compileField(initial[name] ?? 0, `analysis.initial.${name}`))),
    ],
    listed: driveAt(times),
    atCrests: driveAt,
    findCrests: (modes, search) => transientCrests(whole, modes.map(oscillatorOf), damping, search),
    findInstant: (modes, gauge) => transientInstant(whole, modes.map(oscillatorOf), damping, gauge),
  };
}

export const transientVibration = (analysis: Transient): Vibration => ({
  frequencies: [],
  ringsUpTo: largestMagnitude(analysis.times.map((time) => (time > 0 ? 1 / (time * (analysis.damping ?? 0)) : 0))),
  paired: false,
  excite: (plate, loads) => transientExcitation(plate, loads, analysis),
  list(states, reader) {
    const history = analysis.times.map((time, i) => ({ time, probes: reader.probes(states[i]) }));
    return {
      result: { history },
      warnings: reader.warnings(history[0].probes),
      ofProbe: (probe) => history.map(({ time, probes }) => ({ when: time, value: probes[probe].w })),
    };
  },
  largest: ({ when, value }) => ({ time: when, w: value }),
});
