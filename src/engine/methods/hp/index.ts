import { plateSections } from '../../mechanics/plate-sections';
import type { Method } from '../method';
import { solveAdaptively } from './adaptive/solver';

export const auto: Method = {
  name: 'auto',
  title: 'Automatic',
  source: 'Adaptive hp triangles after Pechstein and Schöberl 2017',
  options: {},
  whyNot(model) {
    const type = model.analysis?.type ?? 'static';
    if (model.surface !== undefined) return 'It solves flat plates only. Remove the surface.';
    if (type !== 'static' && type !== 'modes') return `It does not offer the ${type} analysis. Choose static or modes.`;
    const inPlaneLoads = model.loads?.some(
      (load) => load.type === 'edge' && (load.normal !== undefined || load.tangential !== undefined),
    );
    if (model.prestress || inPlaneLoads) return 'It does not take forces in the plane of the plate. Remove them.';
    if (plateSections(model).fields.some(({ coupled }) => coupled))
      return 'It does not take sections that couple bending with stretching.';
    return null;
  },
  // Nearly every solve needs it, so it is not split off.
  load: async () => solveAdaptively,
};
