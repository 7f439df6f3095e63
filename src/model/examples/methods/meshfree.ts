import { MATERIALS } from '../../materials';
import { corners, type Example } from '../example';

const scattered: Example = {
  id: 'mlsdq-scattered',
  description: 'Liew 2004: water pressure on scattered nodes',
  model: {
    version: 1,
    name: 'Oval tank hatch',
    outline: { type: 'ellipse', center: [0, 0], radii: [0.6, 0.4], support: 'simple' },
    section: { type: 'solid', material: MATERIALS.stainless.material, thickness: 0.01 },
    loads: [{ type: 'pressure', value: '9810*(0.4-y)' }],
    probes: [[0, 0]],
    method: { name: 'mlsdq', nodes: 'scattered' },
  },
};

const released: Example = {
  id: 'trefftz-time-released',
  description: 'Maciąg 2011: free vibration on four subdomains',
  model: {
    version: 1,
    name: 'Released square panel',
    outline: corners([0, 0, 'simple'], [1, 0, 'simple'], [1, 1, 'simple'], [0, 1, 'simple']),
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.01 },
    analysis: {
      type: 'transient',
      times: Array.from({ length: 41 }, (_, k) => k / 1000),
      initial: { deflection: '0.001*sin(pi*x)*sin(pi*y)' },
    },
    probes: [[0.5, 0.5]],
    method: { name: 'trefftz-time', subdomains: 2 },
  },
};

export const MESHFREE_EXAMPLES: Example[] = [scattered, released];
