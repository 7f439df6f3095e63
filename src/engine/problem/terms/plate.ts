/** The kinds that describe the plate itself. What they mean for each zone and each edge is in mechanics/. */
import { constantValue } from '../../../model/expression';
import { PRESTRESS_PARTS } from '../../../model/prestress';
import type { EdgeProperties, Foundation, PlateModel, Region, Section } from '../../../model/types';
import { relaxation } from '../../mechanics/prestress';
import type { Kind } from './term';

type Solid = Extract<Section, { type: 'solid' }>;

/** Only a solid's thickness may be an expression. Every method reads the rest as stiffnesses. */
export const section = {
  uses: { thickness: { name: 'a varying thickness', when: ({ thickness }) => constantValue(thickness) === null } },
  term: ({ thickness }) => ({ expressions: [thickness] }),
} as const satisfies Kind<Pick<Solid, 'thickness'>>;

export const region = {
  uses: {
    loop: 'regions',
    section: null,
    foundation: {
      name: 'a foundation under a region',
      when: ({ foundation }) => Boolean(foundation?.winkler || foundation?.pasternak),
    },
  },
  term: ({ loop }, path) => ({ area: { kind: 'region', loop, path: `${path}.loop` } }),
} as const satisfies Kind<Region>;

export const foundation = {
  uses: {
    winkler: 'a Winkler foundation',
    pasternak: 'a Pasternak foundation',
    cubic: {
      name: 'a cubic foundation',
      when: ({ cubic }, { analysis }) => Boolean(cubic) && analysis?.type === 'large-deflection',
    },
  },
} as const satisfies Kind<Foundation>;

export const edgeSupport = {
  uses: {
    id: null,
    inPlane: null,
    support: { name: 'edge springs', when: ({ support }) => typeof support === 'object' },
  },
} as const satisfies Kind<EdgeProperties>;

export const prestress = {
  uses: {
    Nx: 'prestress',
    Ny: 'prestress',
    Nxy: 'prestress',
    freeEdges: { name: 'a prestress that relaxes', when: (_, model) => relaxation(model) !== null },
  },
  term: (given) => ({ expressions: PRESTRESS_PARTS.map((part) => given[part] ?? 0) }),
} as const satisfies Kind<NonNullable<PlateModel['prestress']>>;
