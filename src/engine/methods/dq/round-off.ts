/** Evenly spaced nodes multiply round-off by a factor that doubles with each node, and the results do not show it. */
import { PlateError } from '../../../model/failure';
import type { OptionValues } from '../../method';
import { gridNodes } from './grids';
import { modifiedNodes } from './treatments';
import { type Basis, quadratureWeights } from './weights';

/** Lebesgue constants at which a thin plate's deflection is off by about 0.01% and 1%: 21 and 27 even points. */
const [DOUBTFUL, HOPELESS] = [8e3, 2e5];

/** The most by which interpolation magnifies an error in the nodal values, sampled in every gap. */
function lebesgueConstant(nodes: number[], basis: Basis): number {
  const { interpolate } = quadratureWeights(nodes, basis);
  const samples = nodes.slice(1).flatMap((end, i) => [0.25, 0.5, 0.75].map((t) => end + t * (nodes[i] - end)));
  return Math.max(...samples.map((x) => interpolate(x).reduce((sum, share) => sum + Math.abs(share), 0)));
}

/** Warnings on the grid that the options ask for. Throws where nothing computed on it could be trusted. */
export function checkRoundOff(options: OptionValues): string[] {
  const nodesOf = options.boundary === 'modified' || options.boundary === 'delta' ? modifiedNodes : gridNodes;
  const growth = Math.max(
    lebesgueConstant(nodesOf(options, 0), options.basis as Basis),
    lebesgueConstant(nodesOf(options, 1), options.basis as Basis),
  );
  const cure = 'Use fewer points, or the Chebyshev grid with the polynomial basis.';
  if (growth < DOUBTFUL) return [];
  if (growth < HOPELESS) return [`This grid is ill-conditioned, so round-off may reach the third digit. ${cure}`];
  throw new PlateError(
    'no-convergence',
    `This grid is so ill-conditioned that round-off would swamp the result. ${cure}`,
    {
      path: 'method.grid',
    },
  );
}
