/** The sound of a struck plate: the velocity at the struck point, as a sum of modes Σ a e^(−ζωt) sin ωt. */

export interface Overtone {
  /** Hz */
  frequency: number;
  strength: number;
}

/** Where small loudspeakers do well. */
const AUDIBLE = { lowest: 110, highestFundamental: 4000, highest: 16_000 };
/** Of a ringing metal. The model has no damping of its own in the Modes analysis. */
export const RING_DAMPING = 0.0015;
const SECONDS = { least: 0.3, most: 4, attack: 0.002, release: 0.15 };
/** A mode is over when it has fallen by 60 dB. */
const DECAYS = Math.log(1000);
export const LOUDEST = 0.5;

/** By how many octaves to raise the modes, or lower them if negative, so that the lowest can be heard. */
export function octaveShift(frequencies: number[]): number {
  const lowest = Math.min(...frequencies.filter((frequency) => frequency > 0));
  if (!Number.isFinite(lowest)) return 0;
  if (lowest < AUDIBLE.lowest) return Math.ceil(Math.log2(AUDIBLE.lowest / lowest));
  return lowest > AUDIBLE.highestFundamental ? -Math.ceil(Math.log2(lowest / AUDIBLE.highestFundamental)) : 0;
}

/**
 * Starts and ends at zero, so that it makes no click. Its peak is `LOUDEST` times `level`. Modes that would alias are
 * left out, and so are those of a rigid body.
 */
export function ringSamples(overtones: Overtone[], sampleRate: number, level = 1): Float32Array<ArrayBuffer> {
  const highest = Math.min(AUDIBLE.highest, 0.45 * sampleRate);
  const heard = overtones.filter(({ frequency, strength }) => frequency > 0 && frequency < highest && strength > 0);
  const lasts = (frequency: number): number => DECAYS / (RING_DAMPING * 2 * Math.PI * frequency);
  const seconds = Math.min(SECONDS.most, Math.max(SECONDS.least, ...heard.map(({ frequency }) => lasts(frequency))));
  const sum = new Float64Array(Math.round(seconds * sampleRate));
  for (const { frequency, strength } of heard) {
    const turn = (2 * Math.PI * frequency) / sampleRate;
    const decay = Math.exp(-RING_DAMPING * turn);
    const [cos, sin] = [decay * Math.cos(turn), decay * Math.sin(turn)];
    const end = Math.min(sum.length, 2 * lasts(frequency) * sampleRate);
    for (let index = 0, real = strength, imaginary = 0; index < end; index++) {
      sum[index] += imaginary;
      const next = real * cos - imaginary * sin;
      imaginary = real * sin + imaginary * cos;
      real = next;
    }
  }
  const fade = (samples: number, over: number): number => Math.min(1, samples / (over * sampleRate));
  const faded = sum.map(
    (value, index) => value * fade(index, SECONDS.attack) * fade(sum.length - 1 - index, SECONDS.release),
  );
  const peak = faded.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  return Float32Array.from(faded, (value) => (value / peak) * LOUDEST * Math.min(1, level));
}
