/** What a plate's numbers rest on, in sentences. */
import type { Result } from '../../../engine/result';
import type { Analysis, Model, Theory } from '../../../model/types';
import { analysisType } from '../../results/table';

const THEORIES: Record<Theory, string> = {
  kirchhoff: 'Kirchhoff theory, linear elastic: no transverse shear strain and no rotary inertia.',
  mindlin: 'Mindlin theory, linear elastic: first-order shear deformation, with rotary inertia.',
};

const SHELL =
  'A curved shell, linear elastic, with shear deformation whichever theory the model names. w and the loads stay along z, and a pressure is per area in plan.';

const ANALYSES: Record<Analysis['type'], string> = {
  static: 'Static bending with small deflections, except where a result says that it is by large-deflection theory.',
  modes: 'Undamped free vibration. Transverse loads play no part, and a shape has no scale or sign of its own.',
  buckling: 'Linear buckling of the perfect plate. A factor multiplies the prestress and the in-plane loads.',
  'large-deflection':
    'Large deflection with von Kármán strains, at each factor on the loads, or with none on the prestress.',
  transient: 'Linear response in time. Damping is the same ratio of critical in every mode.',
  harmonic:
    'Steady linear response to loads that vary as a sine. The phase is the lag behind the load. The picture is of the instant of largest deflection.',
};

export function basisRows(model: Model, result: Result): string[][] {
  const theory = model.surface === undefined ? THEORIES[result.theory] : SHELL;
  return [
    ['Theory', `${theory} ${ANALYSES[analysisType(model)]}`],
    [
      'Signs',
      'z, the deflection w and transverse loads are positive downward. The top face is z = −h/2. M = ∫σ z dz, so sagging is positive, and Qx = ∂Mx/∂x + ∂Mxy/∂y. Membrane forces and stresses are positive in tension. Reactions are positive against the load. Angles run from x toward y.',
    ],
    [
      'Defaults',
      'Unless listed otherwise, the shear factor is 5/6, except that a laminate with a soft core takes its layered shear stiffness. G13 and G23 equal G12, a material’s first axis is along x, and there is no damping. 1 g is 9.80665 m/s². Plies are listed from the top. A load along an edge has the plate on its left.',
    ],
  ];
}
