/** Which beams `dq` solves. */
import type { BeamModel } from '../../../../model/beam-types';
import type { BeamSolver, OptionValues, Scope } from '../../../method';

function unknownsOf({ reduction, terms, grid, points }: OptionValues): number {
  if (reduction === 'galerkin') return terms as number;
  return (Array.isArray(grid) ? grid.length : ([points].flat()[0] as number)) - 4;
}

function whyNot({ analysis, ends }: BeamModel, options: OptionValues): string | null {
  const type = analysis?.type ?? 'static';
  const { boundary, basis, reduction, periodic } = options;
  const nonlinear = type === 'backbone' || type === 'forced-response';
  const held = ends.every((end) => end !== 'free' && end !== 'guided');
  if (boundary === 'curvature') return 'The curvature boundary is for plates. Use substitution.';
  if (nonlinear && !held) return 'Its nonlinear vibration needs simple or clamped ends.';
  if (nonlinear && (boundary !== 'substitution' || basis !== 'polynomial'))
    return 'Its nonlinear vibration needs the substitution boundary and the polynomial basis.';
  if (reduction === 'galerkin' && !(held && (nonlinear || type === 'modes')))
    return 'The Galerkin reduction is for vibration between simple or clamped ends. Use quadrature.';
  if (periodic === 'lindstedt' && type === 'forced-response')
    return 'Lindstedt–Poincaré is for backbones. Use harmonic-balance.';
  if (periodic === 'lindstedt' && type === 'backbone' && unknownsOf(options) !== 2)
    return 'Lindstedt–Poincaré needs exactly two unknowns: six points, or two Galerkin terms.';
  return null;
}

export const variant = {
  scope: {
    analyses: ['static', 'modes', 'buckling', 'backbone', 'forced-response'],
    takes: ['pressures', 'self-weight', 'a Winkler foundation', 'prestress', 'damping'],
    whyNot,
  } satisfies Scope<BeamModel>,
  load: async (): Promise<BeamSolver> => (await import('./solver')).solveBeam,
};
