import { amountsOf, ITEMS } from '../../../model/items';
import type { UnitSystem } from '../../../model/units';
import { ITEM_TYPES, VIEWS } from '../../placed/table';
import { type Terms, Words } from '../words';

const TERMS: Terms = {
  from: ['from', 'length'],
  to: ['to', 'length'],
  center: ['centre', 'length'],
  radius: ['radius', 'length'],
  radii: ['radii', 'length'],
  size: ['size', 'length'],
  through: ['through', 'length'],
  controls: ['control points', 'length'],
  corners: ['', 'length'],
  angle: ['angle', 'angle'],
  inPlane: ['in its plane'],
  translation: ['spring', 'edgeSpring'],
  rotation: ['turning spring', 'edgeRotationSpring'],
  thickness: ['thickness', 'thickness'],
  top: ['z of top', 'thickness'],
  E: ['E', 'modulus'],
  E1: ['E1', 'modulus'],
  E2: ['E2', 'modulus'],
  G12: ['G12', 'modulus'],
  G13: ['G13', 'modulus'],
  G23: ['G23', 'modulus'],
  nu: ['ν'],
  nu12: ['ν12'],
  density: ['density', 'density'],
  shearFactor: ['shear factor'],
  volumeFraction: ['volume fraction'],
  rigidity: ['rigidity D', 'couple'],
  shear: ['shear stiffness (xx, xy, yy)', 'lineForce'],
  massPerArea: ['mass per area', 'areaMass'],
  rotaryInertia: ['rotary inertia', 'mass'],
  winkler: ['Winkler', 'foundation'],
  pasternak: ['Pasternak', 'lineForce'],
  cubic: ['cubic', 'cubicFoundation'],
  height: ['height', 'length'],
  farEnd: ['far end'],
  above: ['also above'],
  depth: ['extra depth', 'thickness'],
  rise: ['rise', 'length'],
  along: ['crown along'],
  preset: ['surface'],
  Nx: ['Nx', 'membrane'],
  Ny: ['Ny', 'membrane'],
  Nxy: ['Nxy', 'membrane'],
  freeEdges: ['at free edges'],
  surface: ['surface z', 'length'],
};

/** A load's `value` goes without a name, but a pair names its parts. */
const ITEM_TERMS = ITEM_TYPES.flatMap((type) =>
  amountsOf(ITEMS[type], {}).map(({ key, label, quantity, pair }) => {
    const usual = key === 'value' ? (pair?.join(', ') ?? '') : label.toLowerCase();
    return [`${type.split('.')[1] ?? ''}.${key}`, [Reflect.get(VIEWS[type].terms ?? {}, key) ?? usual, quantity]];
  }),
);

export const plateWords = (system: UnitSystem): Words =>
  new Words(system, { ...TERMS, ...Object.fromEntries(ITEM_TERMS) }, 'x and y');
