/** The non-dimensional forms of the literature. */

import type { Dimension } from '../../../model/units';
import type { Reference, SweepFindings } from '../findings';
import { resultsOf, type Subject } from '../results';

export interface Form {
  name: string;
  formula: string;
  /** What multiplies the value in SI. It is NaN where the model lacks something that the form needs. */
  factor(reference: Required<Reference>): number;
}

const form = (name: string, formula: string, factor: Form['factor']): Form => ({ name, formula, factor });
const [TURN, PI2] = [2 * Math.PI, Math.PI ** 2];
const omega = (length: number, mass: number, rigidity: number): number =>
  TURN * length ** 2 * Math.sqrt(mass / rigidity);

/** Of two forms with one name, the first that the model defines is offered. `@` stands for the result's symbol. */
const PLATE_FORMS: Partial<Record<Dimension, Form[]>> = {
  frequency: [
    form('classic', 'ωa²√(ρh/D)', ({ a, mass, D }) => omega(a, mass, D)),
    form('pi2', 'ωa²√(ρh/D)/π²', ({ a, mass, D }) => omega(a, mass, D) / PI2),
    form('classic-b', 'ωb²√(ρh/D)', ({ b, mass, D }) => omega(b, mass, D)),
    form('pi2-b', 'ωb²√(ρh/D)/π²', ({ b, mass, D }) => omega(b, mass, D) / PI2),
    form('d22', 'ωa²√(ρh/D₂₂)', ({ a, mass, D22 }) => omega(a, mass, D22)),
    form('laminate', 'ω(a²/h)√(ρ/E₂)', ({ a, mass, E2, h }) => omega(a, mass, E2 * h ** 3)),
    form('laminate-b', 'ω(b²/h)√(ρ/E₂)', ({ b, mass, E2, h }) => omega(b, mass, E2 * h ** 3)),
    form('laminate-d0', 'ωb²√(ρh/D₀)/π²', ({ b, mass, D0 }) => omega(b, mass, D0) / PI2),
    form('matrix', 'ω(a²/h)√(ρₘ/Eₘ)', ({ a, h, matrixDensity, matrixE }) => omega(a, matrixDensity, matrixE) / h),
  ],
  number: [
    form('classic', 'Nb²/π²D', ({ N, b, D }) => (N * b ** 2) / (PI2 * D)),
    form('classic-a', 'Na²/D', ({ N, a, D }) => (N * a ** 2) / D),
    form('d22', 'Nb²/π²D₂₂', ({ N, b, D22 }) => (N * b ** 2) / (PI2 * D22)),
    form('laminate', 'Na²/E₂h³', ({ N, a, E2, h }) => (N * a ** 2) / (E2 * h ** 3)),
    form('laminate-b', 'Nb²/E₂h³', ({ N, b, E2, h }) => (N * b ** 2) / (E2 * h ** 3)),
    form('matrix', 'Nb²/Eₘh³', ({ N, b, matrixE, h }) => (N * b ** 2) / (matrixE * h ** 3)),
  ],
  deflection: [
    form('classic', 'wD/qa⁴', ({ D, q, a }) => D / (q * a ** 4)),
    form('classic', 'wD/Pa²', ({ D, P, a }) => D / (P * a ** 2)),
    form('classic-b', 'wD/qb⁴', ({ D, q, b }) => D / (q * b ** 4)),
    form('classic-b', 'wD/Pb²', ({ D, P, b }) => D / (P * b ** 2)),
    form('d22', 'wD₂₂/qa⁴', ({ D22, q, a }) => D22 / (q * a ** 4)),
    form('laminate', '100wE₂h³/qa⁴', ({ E2, h, q, a }) => (100 * E2 * h ** 3) / (q * a ** 4)),
    form('laminate-b', '100wE₂h³/qb⁴', ({ E2, h, q, b }) => (100 * E2 * h ** 3) / (q * b ** 4)),
    form('thickness', 'w/h', ({ h }) => 1 / h),
  ],
  moment: [
    form('classic', '@/qa²', ({ q, a }) => 1 / (q * a ** 2)),
    form('classic', '@/P', ({ P }) => 1 / P),
    form('classic-b', '@/qb²', ({ q, b }) => 1 / (q * b ** 2)),
    form('d22', '@a²/D₂₂h', ({ a, D22, h }) => a ** 2 / (D22 * h)),
    form('thickness', '@a²/Dh', ({ a, D, h }) => a ** 2 / (D * h)),
  ],
  shear: [
    form('classic', '@/qa', ({ q, a }) => 1 / (q * a)),
    form('classic', '@a/P', ({ P, a }) => a / P),
    form('classic-b', '@/qb', ({ q, b }) => 1 / (q * b)),
  ],
  membrane: [form('classic', '@a²/D', ({ a, D }) => a ** 2 / D), form('d22', '@a²/D₂₂', ({ a, D22 }) => a ** 2 / D22)],
  stress: [
    form('classic', 'σh²/qa²', ({ h, q, a }) => h ** 2 / (q * a ** 2)),
    form('classic', 'σh²/P', ({ h, P }) => h ** 2 / P),
    form('classic-b', 'σh²/qb²', ({ h, q, b }) => h ** 2 / (q * b ** 2)),
  ],
  force: [form('classic', 'R/qa²', ({ q, a }) => 1 / (q * a ** 2)), form('classic', 'R/P', ({ P }) => 1 / P)],
};

const BEAM_FORMS: Partial<Record<Dimension, Form[]>> = {
  frequency: [
    form('classic', 'ωL²√(m/EI)', ({ a, mass, D }) => omega(a, mass, D)),
    form('pi2', 'ωL²√(m/EI)/π²', ({ a, mass, D }) => omega(a, mass, D) / PI2),
  ],
  number: [
    form('classic', 'NL²/π²EI', ({ N, a, D }) => (N * a ** 2) / (PI2 * D)),
    form('classic-a', 'NL²/EI', ({ N, a, D }) => (N * a ** 2) / D),
  ],
  deflection: [
    form('classic', 'wEI/qL⁴', ({ D, q, a }) => D / (q * a ** 4)),
    form('classic', 'wEI/PL³', ({ D, P, a }) => D / (P * a ** 3)),
  ],
  couple: [
    form('classic', 'M/qL²', ({ q, a }) => 1 / (q * a ** 2)),
    form('classic', 'M/PL', ({ P, a }) => 1 / (P * a)),
  ],
  force: [form('classic', '@/qL', ({ q, a }) => 1 / (q * a)), form('classic', '@/P', ({ P }) => 1 / P)],
};

/** `loadFactor` multiplies the model's loads. Without one, no form that needs a load is defined. */
export function formFactor({ factor }: Form, reference: Reference, loadFactor = Number.NaN): number {
  const [q, P] = [reference.q, reference.P].map((load = Number.NaN) => load * loadFactor);
  return factor({ ...reference, q, P } as Required<Reference>);
}

/** The forms that any of these references defines. */
export function formsOf(subject: Subject, result: string, references: Reference[], loadFactor?: number): Form[] {
  if (result === 'slope') return [];
  const all = (subject.kind === 'beam' ? BEAM_FORMS : PLATE_FORMS)[resultsOf(subject)[result].quantity] ?? [];
  const defined = all.filter((each) => references.some((own) => Number.isFinite(formFactor(each, own, loadFactor))));
  const directed = references.some(({ D22 }) => D22 !== undefined);
  return defined
    .filter(({ name }, index) => defined.findIndex((other) => other.name === name) === index)
    .map((each) => {
      const formula = each.formula.replace('@', result === 'reaction' ? 'R' : result);
      return { ...each, formula: directed ? formula.replace(/D(?![₀₂])/, 'D₁₁') : formula };
    });
}

const MEANINGS: [RegExp, string][] = [
  [/ω/, 'ω is in rad/s'],
  [/L/, 'L is the length'],
  [/m\/EI/, 'm is the mass per length'],
  [/ρh/, 'ρh is the mass per area'],
  [/D(?![₀₁₂])/, 'D is the bending stiffness, Eh³/12(1 − ν²)'],
  [/D₁₁/, 'D₁₁ is the bending stiffness along x'],
  [/D₂₂/, 'D₂₂ is the bending stiffness along y'],
  [/D₀/, 'D₀ is E₂h³/12(1 − ν₁₂ν₂₁)'],
  [/E₂/, 'E₂ is the modulus across the fibres'],
  [/ₘ/, 'ₘ marks the matrix'],
  [/(?<!ρ)h/, 'h is the whole thickness'],
  [/q/, 'q is the peak of the spread load'],
  [/P/, 'P is the sum of the point loads'],
  [/^N[abL]/, 'N is the buckling factor times the largest applied compression or shear'],
];

/** Says what each symbol of a form stands for. */
export function explainForm({ formula }: Form, sides: SweepFindings['sides']): string {
  const lengths = (['a', 'b'] as const).flatMap((name) =>
    formula.includes(name) && sides?.[name] ? `${name} is ${sides[name]}` : [],
  );
  const others = MEANINGS.flatMap(([symbol, meaning]) => (symbol.test(formula) ? meaning : []));
  return `In ${formula}, ${[...lengths, ...others].join('; ')}. Each is taken at its own point of the sweep.`;
}
