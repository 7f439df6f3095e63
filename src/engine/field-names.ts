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
  membraneVonMises: field('σvM membrane', 'Von Mises stress of the membrane forces alone', 'stress', false),
  bendingVonMises: field('σvM bending', 'Von Mises stress of the moments alone, on the worse face', 'stress', false),
  bottomDesignX: field('Mx* bottom', 'Design moment for bottom bars along x', 'moment', false),
  bottomDesignY: field('My* bottom', 'Design moment for bottom bars along y', 'moment', false),
  topDesignX: field('Mx* top', 'Design moment for top bars along x', 'moment'),
  topDesignY: field('My* top', 'Design moment for top bars along y', 'moment'),
} satisfies Record<string, FieldDescription>;

export type FieldName = keyof typeof FIELDS;

export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];

/** Wood and Armer's moments for orthogonal reinforcement: the bottom ones are ≥ 0 and the top ones ≤ 0. */
export const DESIGN_FIELDS = [
  'bottomDesignX',
  'bottomDesignY',
  'topDesignX',
  'topDesignY',
] as const satisfies FieldName[];

export const SPLIT_STRESS_FIELDS = ['membraneVonMises', 'bendingVonMises'] as const satisfies FieldName[];
