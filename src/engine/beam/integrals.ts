/** Integrals over a beam's elements, by a Gauss rule that is exact for the fourth power of a deflection. */
import { gaussLegendre } from '../../numerics/quadrature';
import { addScaled, dot } from '../../numerics/vectors';
import type { Profile } from './problem';
import { type Space, scatter, shapesAt } from './space';

/** The derivative of the deflection that a term is in. */
export type Order = 0 | 1 | 2;

/** A coefficient: one number, or one for each Gauss point. */
export type Coefficient = number | Float64Array;

/** Of w², w′² and w″² in twice an energy. */
export type Form = Coefficient[];

const at = (coefficient: Coefficient, point: number): number =>
  typeof coefficient === 'number' ? coefficient : coefficient[point];

export class Integrals {
  readonly weights: Float64Array;
  private readonly shapes: Float64Array[][];
  private readonly perElement: number;

  constructor(readonly space: Space) {
    this.perElement = 2 * space.degree + 1;
    const { points, weights } = gaussLegendre(this.perElement);
    this.shapes = space.elements.flatMap((element) => Array.from(points, (t) => shapesAt(element, t)));
    this.weights = Float64Array.from(
      space.elements.flatMap(({ from, to }) => Array.from(weights, (weight) => weight * (to - from))),
    );
  }

  /** A derivative of the deflection at every Gauss point. */
  sample(x: Float64Array, order: Order): Float64Array {
    const values = new Float64Array(this.weights.length);
    let point = 0;
    for (const { unknowns } of this.space.elements) {
      const local = new Float64Array(unknowns.length);
      for (let i = 0; i < local.length; i++) if (unknowns[i] < x.length) local[i] = x[unknowns[i]];
      for (let q = 0; q < this.perElement; q++, point++) values[point] = dot(this.shapes[point][order], local);
    }
    return values;
  }

  /** Adds ∫ coefficient · values · φ⁽ᵒʳᵈᵉʳ⁾ for each function φ. */
  private addWork(coefficient: Coefficient, values: Float64Array, order: Order, into: Float64Array): void {
    let point = 0;
    for (const element of this.space.elements) {
      const local = new Float64Array(element.unknowns.length);
      for (let q = 0; q < this.perElement; q++, point++)
        addScaled(local, this.weights[point] * at(coefficient, point) * values[point], this.shapes[point][order]);
      scatter(element, local, 1, into);
    }
  }

  /** The forces of a form on x. Summed from derivatives, they keep digits that the matrix has lost. */
  apply(form: Form, x: Float64Array, into: Float64Array = new Float64Array(x.length)): Float64Array {
    form.forEach((coefficient, order) => {
      if (coefficient !== 0) this.addWork(coefficient, this.sample(x, order as Order), order as Order, into);
    });
    return into;
  }

  /** The matrix of a form on one element's unknowns. */
  block(form: Form, element: number): Float64Array {
    const count = this.space.elements[element].unknowns.length;
    const block = new Float64Array(count * count);
    for (let point = element * this.perElement; point < (element + 1) * this.perElement; point++) {
      form.forEach((coefficient, order) => {
        const [shape, scale] = [this.shapes[point][order], this.weights[point] * at(coefficient, point)];
        if (scale === 0) return;
        for (let i = 0; i < count; i++)
          for (let j = 0; j <= i; j++) block[i * count + j] += scale * shape[i] * shape[j];
      });
    }
    for (let i = 0; i < count; i++) for (let j = 0; j < i; j++) block[j * count + i] = block[i * count + j];
    return block;
  }

  /** Adds the work of a spread load on each function, and returns its sum. The rule restarts at every break. */
  addProfile({ value, breaks }: Profile, into: Float64Array): number {
    const { points, weights } = gaussLegendre((this.space.degree >> 1) + 5);
    let [sum, next] = [0, 1];
    for (const element of this.space.elements) {
      for (let start = element.from; start < element.to; ) {
        while (breaks[next] <= start) next++;
        const end = Math.min(breaks[next], element.to);
        points.forEach((s, q) => {
          const force = value(start + s * (end - start)) * weights[q] * (end - start);
          const t = (start - element.from + s * (end - start)) / (element.to - element.from);
          scatter(element, shapesAt(element, t)[0], force, into);
          sum += force;
        });
        start = end;
      }
    }
    return sum;
  }
}
