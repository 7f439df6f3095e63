/** The energy of a plate with von Kármán's strain on a foundation with a cubic term, and its derivatives. */
import { scalesPrestress } from '../../model/prestress';
import { addScaled, combine, dot as dotOnHeap, gram, multiply, multiplyTransposedLeft } from '../../numerics/dense';
import { heap } from '../../numerics/heap';
import { applyMatrix, type ElementMatrix } from '../../numerics/sparse';
import { addScaled as addVectors, dot } from '../../numerics/vectors';
import { type System, visitStrains } from '../fem/assembly/system';
import { fillExtras } from '../fem/element/layout';
import {
  addedStrain,
  addedStrainDerivative,
  membraneForces,
  membranePull,
  type StretchedElement,
  sampleDeflection,
} from '../fem/element/stretching';
import { type Block, corner, pointwiseView, writeOperator } from '../fem/element/view';
import type { StrainCorrection } from '../fem/fields/recovery';
import { addGeometric, deflectionOrder } from './geometric';
import type { NonlinearPlate } from './nonlinear';

export interface VonKarman extends Pick<NonlinearPlate, 'evaluate' | 'hessian'> {
  correctStrains: StrainCorrection;
}

/** Rows R with |Rx|² = ∫ w⁴, so that the cubic foundation stores ¼ k₃ |Rx|². */
function cubicRows(element: StretchedElement, values: number): Block {
  const { view, layout } = element;
  const deflections = sampleDeflection(element, values, 'values');
  const order = deflectionOrder(view, layout);
  const out = { address: heap.alloc(view.sites.length * order), stride: order };
  writeOperator(view, view.reference.value, 1, (_, q) => [heap.f64[deflections + q]], corner(out, 0, layout.w));
  fillExtras(layout, out, view.sites.length, 'values');
  return out;
}

/** Adds (S + G)ᵀ(S + G) − SᵀS = C + Cᵀ, with C = Gᵀ(S + ½G). Unless the section is coupled, only stretching takes part. */
function addStretching(
  { strains: { address, stride, rows }, layout, coupled, view }: StretchedElement,
  added: Block,
  block: number,
): void {
  const [first, columns] = coupled ? [0, stride] : [rows.membrane, layout.v + view.reference.value.functions];
  const [order, count] = [added.stride, rows.count - first];
  const [derivative, cross] = [added.address + first * order, heap.alloc(order * columns)];
  multiplyTransposedLeft(order, columns, count, 1, derivative, order, address + first * stride, stride, cross, columns);
  multiplyTransposedLeft(order, order, count, 0.5, derivative, order, derivative, order, cross, columns);
  const { f64 } = heap;
  for (let i = 0; i < order; i++) {
    for (let j = 0; j < columns; j++) {
      f64[block + i * stride + j] += f64[cross + i * columns + j];
      f64[block + j * stride + i] += f64[cross + i * columns + j];
    }
  }
}

/** `prestress` is the geometric stiffness of the given membrane forces. */
export function vonKarman(system: System, prestress: ElementMatrix | null): VonKarman {
  const { problem, space, zones, pattern, supports, stiffness } = system;
  const scales = scalesPrestress(problem.model);
  const elements = system.views.map(
    (linear, e): StretchedElement => ({
      linear,
      view: pointwiseView(problem, linear, zones[e].section),
      layout: space.layouts[e],
      strains: system.strains[e],
      coupled: zones[e].section.coupled && zones[e].heads.length === 0,
    }),
  );

  /** As `visitStrains`, with the whole strain and the slopes at the sites. */
  const visitStretched = (
    x: Float64Array,
    visit: (e: number, values: number, strain: number, slopes: number) => void,
  ): void =>
    visitStrains(system, [x], (e, values, strain) => {
      const slopes = sampleDeflection(elements[e], values, 'slopes');
      addScaled(elements[e].strains.rows.count, 1, addedStrain(elements[e], slopes), strain);
      visit(e, values, strain, slopes);
    });

  const blocksOf = (orders: Int32Array): ElementMatrix => ({
    pattern,
    orders,
    blocks: orders.map((order) => heap.alloc(order * order)),
  });

  return {
    evaluate(x, factor) {
      const force = applyMatrix(supports, x);
      if (prestress) addVectors(force, scales ? factor : 1, applyMatrix(prestress, x));
      let energy = dot(force, x) / 2;
      visitStretched(x, (e, values, strain, slopes) => {
        const element = elements[e];
        const { address, stride, rows } = element.strains;
        const local = heap.alloc(stride);
        energy += dotOnHeap(rows.count, strain, strain) / 2;
        multiply(1, stride, rows.count, 1, strain, rows.count, address, stride, local, stride);
        addScaled(stride, 1, membranePull(element, slopes, membraneForces(element, strain)), local);
        const { cubic } = zones[e].foundation;
        if (cubic) {
          const [block, count] = [cubicRows(element, values), element.view.sites.length];
          const squares = heap.alloc(count);
          multiply(count, 1, block.stride, 1, block.address, block.stride, values, 1, squares, 1);
          multiply(1, block.stride, count, cubic, squares, count, block.address, block.stride, local, stride);
          energy += (cubic * dotOnHeap(count, squares, squares)) / 4;
        }
        element.layout.unknowns.forEach((unknown, column) => {
          if (unknown >= 0) force[unknown] += heap.f64[local + column];
        });
      });
      return { energy, force };
    },

    hessian(x, factor) {
      const tangent = blocksOf(stiffness.orders);
      const softening = blocksOf(Int32Array.from(elements, ({ view, layout }) => deflectionOrder(view, layout)));
      visitStretched(x, (e, values, strain, slopes) => {
        const element = elements[e];
        const { view, layout } = element;
        const [order, { cubic }] = [softening.orders[e], zones[e].foundation];
        combine(1, layout.size ** 2, [stiffness.blocks[e]], [1], 0, tangent.blocks[e], 0);
        addStretching(element, addedStrainDerivative(element, slopes), tangent.blocks[e]);
        addGeometric(view, layout, membraneForces(element, strain), -1, softening.blocks[e], order);
        if (prestress) addScaled(order ** 2, scales ? -factor : -1, prestress.blocks[e], softening.blocks[e]);
        if (!cubic) return;
        const [block, stride, sign] =
          cubic > 0 ? [tangent.blocks[e], layout.size, 1] : [softening.blocks[e], order, -1];
        gram(order, view.sites.length, 3 * sign * cubic, cubicRows(element, values).address, order, block, stride);
      });
      return { tangent, softening };
    },

    correctStrains(e, values, strain, count) {
      const { stride, rows } = elements[e].strains;
      for (let k = 0; k < count; k++) {
        const mark = heap.mark();
        const own = heap.allocRaw(stride);
        for (let column = 0; column < stride; column++) heap.f64[own + column] = heap.f64[values + column * count + k];
        const added = addedStrain(elements[e], sampleDeflection(elements[e], own, 'slopes'));
        for (let row = 0; row < rows.count; row++) heap.f64[strain + row * count + k] += heap.f64[added + row];
        heap.release(mark);
      }
    },
  };
}
