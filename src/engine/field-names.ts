export type FieldQuantity = 'deflection' | 'moment' | 'shear' | 'membrane' | 'stress' | 'angle';

export interface FieldDescription {
  symbol: string;
  label: string;
  quantity: FieldQuantity;
  /** The SI unit of the sampled values. */
  unit: string;
  signed: boolean;
}

const UNITS: Record<FieldQuantity, string> = {
  deflection: 'm',
  moment: 'N·m/m',
  shear: 'N/m',
  membrane: 'N/m',
  stress: 'Pa',
  angle: '°',
};

function field(symbol: string, label: string, quantity: FieldQuantity, signed = true): FieldDescription {
  return { symbol, label, quantity, unit: UNITS[quantity], signed };
}

export const FIELDS = {
  w: field('w', 'Deflection', 'deflection'),
  Mx: field('Mx', 'Bending moment along x', 'moment'),
  My: field('My', 'Bending moment along y', 'moment'),
  Mxy: field('Mxy', 'Twisting moment', 'moment'),
  M1: field('M1', 'Larger principal moment', 'moment'),
  M2: field('M2', 'Smaller principal moment', 'moment'),
  principalAngle: field('φ', 'Direction of M1', 'angle'),
  Qx: field('Qx', 'Shear force along x', 'shear'),
  Qy: field('Qy', 'Shear force along y', 'shear'),
  Nx: field('Nx', 'Membrane force along x', 'membrane'),
  Ny: field('Ny', 'Membrane force along y', 'membrane'),
  Nxy: field('Nxy', 'Membrane shear force', 'membrane'),
  topSx: field('σx top', 'Stress along x, top face', 'stress'),
  topSy: field('σy top', 'Stress along y, top face', 'stress'),
  topSxy: field('τxy top', 'Shear stress, top face', 'stress'),
  topVonMises: field('σvM top', 'Von Mises stress, top face', 'stress', false),
  bottomSx: field('σx bottom', 'Stress along x, bottom face', 'stress'),
  bottomSy: field('σy bottom', 'Stress along y, bottom face', 'stress'),
  bottomSxy: field('τxy bottom', 'Shear stress, bottom face', 'stress'),
  bottomVonMises: field('σvM bottom', 'Von Mises stress, bottom face', 'stress', false),
} satisfies Record<string, FieldDescription>;

export type FieldName = keyof typeof FIELDS;

export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];
