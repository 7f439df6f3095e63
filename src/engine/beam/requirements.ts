/** What a beam must have before any method can solve it. */

import type { BeamModel, BeamPoint } from '../../model/beam-types';
import { PlateError } from '../../model/failure';
import { needsOf } from '../problem/requirements';

/** A place this far past an end, as a share of the length, is the end with round-off. */
const SLACK = 1e-9;

export const NO_FORCED_RESPONSE = 'A forced response is solved only by the method dq. Choose that.';

function requireOnBeam([x]: BeamPoint, length: number, path: string): void {
  if (x >= -SLACK * length && x <= (1 + SLACK) * length) return;
  const message = `${path} is at x = ${x} m, which is off the beam. Move it to between 0 and ${length} m.`;
  throw new PlateError('invalid-geometry', message, { path });
}

export function checkBeam({ length, massPerLength, loads = [], probes = [], analysis }: BeamModel): void {
  const type = analysis?.type ?? 'static';
  const { loads: loaded, mass: moving } = needsOf({ analysis });
  const weighed = loaded && loads.some((load) => load.type === 'self-weight');
  if (massPerLength === undefined && (moving || weighed)) {
    const message = `massPerLength is missing: give it in kg/m, since ${moving ? `a ${type} analysis` : 'self-weight'} needs the mass.`;
    throw new PlateError('invalid-model', message, { path: 'massPerLength' });
  }
  for (const [index, load] of loads.entries())
    if (loaded && load.type === 'point') requireOnBeam(load.at, length, `loads.${index}.at`);
  for (const [index, probe] of probes.entries()) requireOnBeam(probe, length, `probes.${index}`);
  if (analysis?.type === 'forced-response' && analysis.to <= analysis.from) {
    const message = `analysis.to is ${analysis.to} Hz, but must be above analysis.from, which is ${analysis.from} Hz.`;
    throw new PlateError('invalid-model', message, { path: 'analysis.to' });
  }
  if (type === 'forced-response' && probes.length === 0) {
    const message = 'probes is empty, but a forced response is given at the probes: add one.';
    throw new PlateError('invalid-model', message, { path: 'probes' });
  }
  if (type === 'backbone' && probes.length === 0) {
    const message = 'probes is empty, but the amplitudes of a backbone are those at the first probe: add one.';
    throw new PlateError('invalid-model', message, { path: 'probes' });
  }
}
