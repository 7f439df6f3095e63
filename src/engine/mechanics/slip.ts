/**
 * How far Mindlin theory is off for stiff layers that slip on soft ones and bend by themselves. In Hoff's (1950) plate,
 * twice the energy is D₀ κ(∇w)² + Dₛ κ(θ)² + S |∇w − θ|², where D₀ is the layers' own stiffness and Dₛ the rest.
 */
import { form2, stackAngle } from './layered-shear';
import type { SectionProperties } from './section';
import { rotated } from './symmetric3';

/** A ply under this share of the stiffest one's shear modulus lets its neighbours slip. */
const SOFT = 0.1;

/** The runs of stiff plies, each by its ∫ E (1, z, z²) dz and its depth. */
function stiffRuns(section: SectionProperties, angle: number): { integrals: number[]; depth: number }[] {
  const along = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const moduli = section.layers.map(({ at, top }) => form2(at(top).shear, along));
  const stiffest = moduli.reduce((a, b) => Math.max(a, b));
  const runs = [{ integrals: [0, 0, 0], depth: 0 }];
  for (const [ply, { at, top, bottom }] of section.layers.entries()) {
    if (moduli[ply] < SOFT * stiffest) {
      runs.push({ integrals: [0, 0, 0], depth: 0 });
      continue;
    }
    const [run, modulus] = [runs[runs.length - 1], rotated(at(top).stiffness, -angle)[0]];
    run.integrals = run.integrals.map((sum, n) => sum + (modulus * (bottom ** (n + 1) - top ** (n + 1))) / (n + 1));
    run.depth += bottom - top;
  }
  return runs.filter(({ depth }) => depth > 0);
}

/**
 * Relative: Mindlin's deflection is too large by the first, and its face stress too small by the second. `shearShare`
 * is its shear energy over its bending energy.
 */
export function slipErrors(section: SectionProperties, shearShare: number): { deflection: number; stress: number } {
  const angle = stackAngle(section);
  const runs = stiffRuns(section, angle);
  if (runs.length < 2) return { deflection: 0, stress: 0 };
  const own = runs.reduce((sum, { integrals: [a, b, d] }) => sum + d - (b * b) / a, 0) / rotated(section.D, -angle)[0];
  const slip = shearShare / (1 - own);
  const face = Math.max(runs[0].depth, runs[runs.length - 1].depth) / (section.thickness as number);
  return {
    deflection: (1 + shearShare) * (own + (1 - own) / (1 + slip)) - 1,
    stress: 1 - (1 + own * slip) / (1 + face * slip),
  };
}
