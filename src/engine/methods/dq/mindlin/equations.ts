/**
 * The equations at one node. Its jet holds the five fields with their first and second derivatives, then the von Kármán
 * strains and their gradients. Every resultant is a linear form in the jet, and so is every equation but for N : ∇∇w.
 */
import type { Point, Symmetric3 } from '../../../../model/types';
import { addScaled, dot } from '../../../../numerics/vectors';
import type { SectionProperties } from '../../../mechanics/section';
import { toMatrix } from '../../../mechanics/symmetric3';
import type { Resultant } from '../../../solution';

/** u, v, w, φx, φy */
export const [U, V, W, PHI_X, PHI_Y, FIELDS] = [0, 1, 2, 3, 4, 5];
export const [VALUE, X, Y, XX, XY, YY, DERIVATIVES] = [0, 1, 2, 3, 4, 5, 6];

const STRAINS = FIELDS * DERIVATIVES;
export const JET_LENGTH = STRAINS + 9;

/** Entry [a][b] is derivative a of derivative b, for a and b up to the first order. */
const COMPOSED = [
  [VALUE, X, Y],
  [X, XX, XY],
  [Y, XY, YY],
];

export const slot = (field: number, derivative: number): number => field * DERIVATIVES + derivative;
const strainSlot = (component: number, derivative: number): number => STRAINS + 3 * derivative + component;

/** ½w,x², ½w,y² and w,x w,y, differentiated by the product rule: each slot is a sum of share · jet[a] · jet[b]. */
const PRODUCTS = [
  [0.5, X, X],
  [0.5, Y, Y],
  [1, X, Y],
].flatMap(([share, a, b], component) => {
  const term = (by: number, first: number, second: number): [into: number, share: number, a: number, b: number] => [
    strainSlot(component, by),
    share,
    slot(W, first),
    slot(W, second),
  ];
  return [term(VALUE, a, b), ...[X, Y].flatMap((by) => [term(by, COMPOSED[by][a], b), term(by, a, COMPOSED[by][b])])];
});

/** Fills the strain slots, which stay zero in a linear analysis. */
export function addProducts(jet: Float64Array): void {
  for (const [into, share, a, b] of PRODUCTS) jet[into] += share * jet[a] * jet[b];
}

export type Form = Float64Array;

function formOf(...slots: number[]): Form {
  const form = new Float64Array(JET_LENGTH);
  for (const place of slots) form[place] = 1;
  return form;
}

export function combine(weights: number[], forms: Form[]): Form {
  return forms.reduce((sum, form, k) => addScaled(sum, weights[k], form), formOf());
}

/** The resultants, or their derivatives by x or y. */
function resultantForms({ A, B, D, shear }: SectionProperties, by: number): Record<Resultant, Form> {
  const at = (field: number, derivative: number): number => slot(field, COMPOSED[by][derivative]);
  const strains = [
    formOf(at(U, X), strainSlot(0, by)),
    formOf(at(V, Y), strainSlot(1, by)),
    formOf(at(U, Y), at(V, X), strainSlot(2, by)),
    formOf(at(PHI_X, X)),
    formOf(at(PHI_Y, Y)),
    formOf(at(PHI_X, Y), at(PHI_Y, X)),
  ];
  const law = (...blocks: Symmetric3[]): Form[] =>
    [0, 3, 6].map((row) =>
      combine(
        blocks.flatMap((block) => toMatrix(block).slice(row, row + 3)),
        strains,
      ),
    );
  const [[Nx, Ny, Nxy], [Mx, My, Mxy]] = [law(A, B), law(B, D)];
  const slips = [formOf(at(W, X), at(PHI_X, VALUE)), formOf(at(W, Y), at(PHI_Y, VALUE))];
  return { Nx, Ny, Nxy, Mx, My, Mxy, Qx: combine(shear.slice(0, 2), slips), Qy: combine(shear.slice(1), slips) };
}

export interface Equation {
  form: Form;
  /** Whether it is the balance of transverse forces, which also holds N : ∇∇w and the pressure. */
  transverse: boolean;
}

export interface PlateLaw {
  resultants: Record<Resultant, Form>;
  /** For each field, the force with which the plate resists at an inner node. */
  balance: Form[];
  /** For each field, the force on an edge with this normal. */
  tractions(normal: Point): Form[];
  value(equation: Equation, jet: Float64Array): number;
  /** The exact derivative of `value` by the fields' slots of the jet. */
  gradient(equation: Equation, jet: Float64Array): Form;
}

export function plateLaw(section: SectionProperties): PlateLaw {
  const [resultants, byX, byY] = [VALUE, X, Y].map((by) => resultantForms(section, by));
  const fluxes: [Resultant, Resultant][] = [
    ['Nx', 'Nxy'],
    ['Nxy', 'Ny'],
    ['Qx', 'Qy'],
    ['Mx', 'Mxy'],
    ['Mxy', 'My'],
  ];
  const balance = fluxes.map(([x, y]) => combine([-1, -1], [byX[x], byY[y]]));
  addScaled(balance[PHI_X], 1, resultants.Qx);
  addScaled(balance[PHI_Y], 1, resultants.Qy);
  const membrane: [force: Form, curvature: number][] = [
    [resultants.Nx, slot(W, XX)],
    [combine([2], [resultants.Nxy]), slot(W, XY)],
    [resultants.Ny, slot(W, YY)],
  ];
  return {
    resultants,
    balance,
    tractions: (normal) => fluxes.map(([x, y]) => combine(normal, [resultants[x], resultants[y]])),
    value({ form, transverse }, jet) {
      let sum = dot(form, jet);
      if (transverse) for (const [force, curvature] of membrane) sum -= dot(force, jet) * jet[curvature];
      return sum;
    },
    gradient({ form, transverse }, jet) {
      const gradient = form.slice();
      for (const [force, curvature] of transverse ? membrane : []) {
        addScaled(gradient, -jet[curvature], force);
        gradient[curvature] -= dot(force, jet);
      }
      for (const [from, share, a, b] of PRODUCTS) {
        gradient[a] += gradient[from] * share * jet[b];
        gradient[b] += gradient[from] * share * jet[a];
      }
      return gradient;
    },
  };
}
