/** Strikes the plate of a Modes answer, and plays its ring. */

import type { Point } from '../../../model/types';
import { notify } from '../../store/notice';
import type { Answer } from '../../store/results';
import { documentStore } from '../../store/scopes';
import { ask } from '../../store/solver';
import { octaveShift, ringSamples } from './ring';

export interface Strike {
  /** The answer that was struck. */
  id: number;
  /** Tells two strikes at one place apart. */
  serial: number;
  at: Point;
  /** Of each mode, against the loudest. All are zero where the plate is held. */
  shares: number[];
  octaves: number;
}

/** Below this share of the loudest strike, only the solution's error would be heard. */
const SILENT = 1e-8;
/** The time constant with which a ring gives way to the next. */
const MUTE_SECONDS = 0.008;

export const useStrike = documentStore<{ strike: Strike | null }>(() => ({ strike: null }));

let context: AudioContext | undefined;
let ringing: GainNode | undefined;
let strikes = 0;

/** A browser starts sound only within the user's own click or key press. */
function wake(): AudioContext | undefined {
  try {
    context ??= new AudioContext();
    context.resume().catch(() => notify('The sound could not start. Check that this site may play sound.'));
  } catch {
    notify('This browser cannot play sound, so the strike is only shown.');
  }
  return context;
}

/** One ring at a time, so that quick strikes cannot add up and clip. */
function play(audio: AudioContext, samples: Float32Array<ArrayBuffer>): void {
  ringing?.gain.setTargetAtTime(0, audio.currentTime, MUTE_SECONDS);
  const buffer = audio.createBuffer(1, samples.length, audio.sampleRate);
  buffer.copyToChannel(samples, 0);
  const source = new AudioBufferSourceNode(audio, { buffer });
  const gain = new GainNode(audio);
  source.connect(gain).connect(audio.destination);
  source.onended = () => gain.disconnect();
  source.start();
  ringing = gain;
}

export async function strike(answer: Answer, at: Point): Promise<void> {
  const audio = wake();
  const reply = await ask(answer, 'mobilities', at);
  if (!reply) return;
  const frequencies = (answer.result.modes ?? []).map(({ frequency }) => frequency);
  const strengths = reply.here.map((mobility, mode) => (frequencies[mode] > 0 ? mobility : 0));
  const loudest = Math.max(...strengths);
  const level = loudest / reply.most;
  const shares = strengths.map((strength) => (level > SILENT ? strength / loudest : 0));
  const octaves = octaveShift(frequencies);
  useStrike.setState({ strike: { id: answer.id, serial: ++strikes, at, shares, octaves } });
  const overtones = shares.map((strength, mode) => ({ frequency: frequencies[mode] * 2 ** octaves, strength }));
  // A strike near a support is quieter, though by less than in life, so that it can still be heard.
  if (audio) play(audio, ringSamples(overtones, audio.sampleRate, level ** 0.25));
}
