import type { EdgeLoad } from '../../../model/types';
import { intensity, type Kind } from './term';

const [ACROSS, IN_PLANE] = ['edge loads', 'in-plane edge loads'] as const;

export const edgeLoad = {
  uses: { type: null, edge: null, force: ACROSS, moment: ACROSS, normal: IN_PLANE, tangential: IN_PLANE },
  term(load, path) {
    const [force, moment, normal, tangential] = (['force', 'moment', 'normal', 'tangential'] as const).map((name) =>
      intensity(load[name], `${path}.${name}`),
    );
    const traction = load.normal || load.tangential ? { normal, tangential } : undefined;
    return { edge: load.edge, bending: { force, moment }, traction };
  },
} as const satisfies Kind<EdgeLoad>;
