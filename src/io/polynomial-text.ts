/** A closed-form deflection as text. */
import type { PolynomialResult } from '../engine/result';

/** How a coordinate is shifted and scaled, such as `(x - 0.5)/2`. */
export function scaledCoordinate(
  { origin, scale }: PolynomialResult,
  axis: 0 | 1,
  write: (value: number) => string = String,
): string {
  const [name, shift] = ['xy'[axis], origin[axis]];
  const shifted = shift === 0 ? name : `(${name} ${shift > 0 ? '-' : '+'} ${write(Math.abs(shift))})`;
  return scale === 1 ? shifted : `${shifted}/${write(scale)}`;
}

/** Three assignments in metres, with every digit, which most mathematical software reads. */
export function polynomialText(polynomial: PolynomialResult): string {
  const sum = polynomial.terms.map(({ powers, coefficient }, index) => {
    const factors = ['xi', 'eta'].flatMap((name, k) =>
      powers[k] === 0 ? [] : powers[k] === 1 ? name : `${name}^${powers[k]}`,
    );
    const sign = index === 0 ? (coefficient < 0 ? '-' : '') : coefficient < 0 ? ' - ' : ' + ';
    return sign + [Math.abs(coefficient).toExponential(), ...factors].join('*');
  });
  return `xi = ${scaledCoordinate(polynomial, 0)}\neta = ${scaledCoordinate(polynomial, 1)}\nw = ${sum.join('') || 0}\n`;
}
