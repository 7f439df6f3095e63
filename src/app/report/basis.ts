/** What the numbers rest on, in sentences. */
import { REFERENCE_METHOD } from '../../engine/check';
import { checkNotes, checkPhrase, checkRows } from '../../io/check-text';
import { formatError } from '../../io/significant';
import type { Analysis, Model, Theory } from '../../model/types';
import { analysisType } from '../results/table';
import type { Answer } from '../store/results';

const THEORIES: Record<Theory, string> = {
  kirchhoff: 'Kirchhoff theory, linear elastic: no transverse shear strain and no rotary inertia.',
  mindlin: 'Mindlin theory, linear elastic: first-order shear deformation, with rotary inertia.',
};

const ANALYSES: Record<Analysis['type'], string> = {
  static: 'Static bending with small deflections.',
  modes: 'Undamped free vibration. Transverse loads play no part, and a shape has no scale or sign of its own.',
  buckling: 'Linear buckling of the perfect plate. A factor multiplies the prestress and the in-plane edge loads.',
  'large-deflection': 'Large deflection with von Kármán strains, at each factor on the loads.',
  transient: 'Linear response in time. Damping is the same ratio of critical in every mode.',
  harmonic:
    'Steady linear response to loads that vary as a sine. The phase is the lag behind the load. The picture is of the instant of largest deflection.',
};

export function basisRows(model: Model): string[][] {
  const shell = model.surface === undefined ? '' : ' The plate is a curved shell; w and the loads stay along z.';
  return [
    ['Theory', `${THEORIES[model.theory ?? 'kirchhoff']}${shell} ${ANALYSES[analysisType(model)]}`],
    [
      'Signs',
      'z, the deflection w and transverse loads are positive downward. The top face is z = −h/2. M = ∫σ z dz, so sagging is positive, and Qx = ∂Mx/∂x + ∂Mxy/∂y. Membrane forces and stresses are positive in tension. Reactions are positive against the load. Angles run from x toward y.',
    ],
    [
      'Defaults',
      'An edge runs to the start of the next. Unless listed otherwise, edges that hold w rigidly are fixed in the plane, guided edges are held along their normal and the rest are free in the plane; point and line supports are rigid; the shear factor is 5/6; G13 and G23 equal G12; and there is no damping. Plies are listed from the top.',
    ],
  ];
}

export function accuracyRows({ result, check }: Answer): string[][] {
  const { method, unknowns, error, momentError, shearError } = result;
  const solver = ['Method', `${method}, with ${unknowns.toLocaleString('en-GB')} unknowns`];
  if (check?.reference) {
    const parts = checkRows(check).map(([label, deviation]) => `${label} ${deviation}.`);
    return [solver, ['Deviation from auto', [...parts, ...checkNotes(check)].join(' ')]];
  }
  const quantity = result.modes ? 'Frequencies' : result.buckling ? 'Factors' : 'Deflections';
  const hasProbes = Boolean((result.probes ?? result.steps?.[0]?.probes ?? result.history?.[0]?.probes)?.length);
  const errors = {
    [quantity]: error,
    ...(hasProbes && { 'Moments at probes': momentError, 'Shears at probes': shearError }),
  };
  const parts = Object.entries(errors).flatMap(([label, value]) =>
    value === null ? [] : `${label} ${formatError(value)}.`,
  );
  const estimate =
    parts.length > 0 ? `${parts.join(' ')} This is the error against the theory, not against the real part.` : 'None.';
  const rows = [solver, ['Error estimate', estimate]];
  if (method === REFERENCE_METHOD) return rows;
  const reason = check ? [`The result is ${checkPhrase(check)}.`, ...checkNotes(check)].join(' ') : 'Not known yet.';
  return [...rows, ['Deviation from auto', reason]];
}
