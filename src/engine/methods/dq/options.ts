/** The options of every variant of `dq`. Each variant reads those that concern it. */
import { type AnyModel, isBeam } from '../../../model/beam-types';
import { toDecimals } from '../../../model/rounding';
import type { OptionSchema } from '../../method';

export const MOST_POINTS = 41;

/** The zeros of the Chebyshev polynomial, stretched to reach both ends. */
function stretchedZeros(count: number): number[] {
  const zero = (i: number): number => Math.cos(((2 * i + 1) * Math.PI) / (2 * count));
  return Array.from({ length: count }, (_, i) => toDecimals((zero(0) - zero(i)) / (2 * zero(0)), 12));
}

/** Even steps, drawn toward the ends by 3x² − 2x³. */
function stretchedSteps(count: number): number[] {
  const steps = Array.from({ length: count }, (_, i) => i / (count - 1));
  return steps.map((x) => toDecimals(x * x * (3 - 2 * x), 12));
}

const stretches = (model: AnyModel): boolean => model.analysis?.type === 'large-deflection';
const isThick = (model: AnyModel): boolean => !isBeam(model) && model.theory === 'mindlin';

export const OPTIONS: Record<string, OptionSchema> = {
  points: {
    type: 'integer',
    label: 'Points',
    help: 'Nodes in each direction, ends included. Of two numbers, the first counts along the first edge.',
    default: 15,
    min: 5,
    max: MOST_POINTS,
    pair: true,
  },
  grid: {
    type: 'choice',
    label: 'Grid',
    help: 'How the nodes are spaced. A rising list from 0 to 1 replaces the number of points.',
    default: 'chebyshev',
    choices: ['chebyshev', 'uniform', 'legendre'],
    list: {
      most: MOST_POINTS,
      presets: {
        'Chen 2000, 7 points': stretchedZeros(7),
        'Chen 2000, 9 points': stretchedZeros(9),
        'Fung 2003, 9 points': stretchedSteps(9),
        'Tomasiello 1998, 6 points': [0, 0.033, 0.281, 0.719, 0.967, 1],
      },
    },
  },
  basis: {
    type: 'choice',
    label: 'Basis',
    help: 'The functions that the weights differentiate exactly. Harmonics need an odd number of points.',
    default: 'polynomial',
    choices: ['polynomial', 'harmonic'],
  },
  boundary: {
    type: 'choice',
    label: 'Boundary',
    help: 'How the second condition of an edge enters. Thin plates with free or guided edges need curvature.',
    default: 'substitution',
    choices: ['substitution', 'modified', 'delta', 'built-in', 'curvature'],
  },
  delta: {
    type: 'number',
    label: 'Delta',
    help: 'For the delta boundary: how far from the edge the second condition stands, as a fraction of the side.',
    matters: (_, { boundary }) => boundary === 'delta' || boundary === 'built-in',
    default: 5e-5,
    min: 1e-9,
    max: 0.05,
  },
  inPlaneWeights: {
    type: 'choice',
    label: 'In-plane weights',
    help: 'For large deflection of thin plates: whether u and v have their own matrices or share those of w.',
    matters: (model) => stretches(model) && !isThick(model),
    default: 'own',
    choices: ['own', 'shared'],
  },
  steps: {
    type: 'integer',
    label: 'Load steps',
    help: 'For large deflection: increments up to the largest factor. One that fails is halved.',
    matters: stretches,
    default: 10,
    min: 1,
    max: 200,
  },
  reduction: {
    type: 'choice',
    label: 'Reduction',
    help: 'For vibrating beams: quadrature on the grid, or projection on the modes of the bare beam.',
    matters: isBeam,
    default: 'quadrature',
    choices: ['quadrature', 'galerkin'],
  },
  terms: {
    type: 'integer',
    label: 'Galerkin terms',
    help: 'For the Galerkin reduction of a beam: the number of modes.',
    matters: (_, { reduction }) => reduction === 'galerkin',
    default: 2,
    min: 1,
    max: 12,
  },
  periodic: {
    type: 'choice',
    label: 'Periodic solution',
    help: 'For nonlinear vibration of beams. Lindstedt needs exactly two unknowns.',
    matters: (model) => model.analysis?.type === 'backbone',
    default: 'harmonic-balance',
    choices: ['harmonic-balance', 'lindstedt'],
  },
};
