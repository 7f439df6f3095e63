/** The energy of a plate with von Kármán's strain on a foundation with a cubic term, and its derivatives. */

import { scalesPrestress } from '../../model/prestress';
import { allocate, type Block, blockAt, part } from '../../numerics/block';
import {
  addScaled,
  combine,
  dot as dotOnHeap,
  gram,
  multiply,
  multiplyTransposedLeft,
  transpose,
} from '../../numerics/dense';
import { heap } from '../../numerics/heap';
import { applyMatrix, blockOf, type ElementMatrix } from '../../numerics/sparse';
import { addScaled as addVectors, dot } from '../../numerics/vectors';
import { type System, visitStrains } from '../fem/assembly/system';
import { pointwiseView } from '../fem/element/kinematics';
import { fillExtras } from '../fem/element/layout';
import {
  addedStrainDerivative,
  addStrain,
  membraneForces,
  membranePull,
  type StretchedElement,
  sampleDeflection,
} from '../fem/element/stretching';
import { writeOperator } from '../fem/element/view';
import type { StrainCorrection } from '../fem/fields/recovery';
import { addGeometric, deflectionOrder } from './geometric';
import type { NonlinearPlate } from './nonlinear';

export interface VonKarman extends Pick<NonlinearPlate, 'evaluate' | 'hessian'> {
  correctStrains: StrainCorrection;
}

/** Rows R with |Rx|² = ∫ w⁴, so that the cubic foundation stores ¼ k₃ |Rx|². */
function cubicRows(element: StretchedElement, values: Block): Block {
  const { view, layout } = element;
  const deflections = sampleDeflection(element, values, 'values');
  const out = allocate(view.sites.length, deflectionOrder(view, layout));
  writeOperator(view, view.reference.value, 1, (_, q) => [heap.f64[deflections.address + q]], part(out, 0, layout.w));
  fillExtras(layout, out, 'values');
  return out;
}

/** Adds (S + G)ᵀ(S + G) − SᵀS = C + Cᵀ, with C = Gᵀ(S + ½G). Unless the section is coupled, only stretching takes part. */
function addStretching(
  { strains: { matrix, rows }, layout, coupled, view }: StretchedElement,
  added: Block,
  block: Block,
): void {
  const [first, columns] = coupled ? [0, layout.size] : [rows.membrane, layout.v + view.reference.value.functions];
  const derivative = part(added, first, 0);
  const cross = multiplyTransposedLeft(derivative, part(matrix, first, 0, derivative.rows, columns));
  multiplyTransposedLeft(derivative, derivative, part(cross, 0, 0, cross.rows, cross.rows), 0.5);
  const { f64 } = heap;
  const { address, stride } = block;
  for (let i = 0, at = cross.address; i < cross.rows; i++) {
    for (let j = 0; j < columns; j++, at++) {
      f64[address + i * stride + j] += f64[at];
      f64[address + j * stride + i] += f64[at];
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
      strains: system.strains(e),
      coupled: zones[e].section.coupled && zones[e].heads.length === 0,
    }),
  );

  /** As `visitStrains`, with the whole strain and the slopes at the sites. */
  const visitStretched = (
    x: Float64Array,
    visit: (e: number, values: Block, strain: Block, slopes: Block) => void,
  ): void =>
    visitStrains(system, [x], (e, values, strain) => {
      const slopes = sampleDeflection(elements[e], values, 'slopes');
      addStrain(elements[e], slopes, strain);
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
        energy += dotOnHeap(strain.rows, strain.address, strain.address) / 2;
        const local = multiply(blockAt(strain.address, 1, strain.rows), element.strains.matrix);
        const pull = membranePull(element, slopes, membraneForces(element, strain));
        addScaled(local.columns, 1, pull.address, local.address);
        const { cubic } = zones[e].foundation;
        if (cubic) {
          const block = cubicRows(element, values);
          const squares = multiply(block, part(values, 0, 0, block.columns));
          multiplyTransposedLeft(squares, block, part(local, 0, 0, 1, block.columns), cubic);
          energy += (cubic * dotOnHeap(squares.rows, squares.address, squares.address)) / 4;
        }
        element.layout.unknowns.forEach((unknown, column) => {
          if (unknown >= 0) force[unknown] += heap.f64[local.address + column];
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
        combine([blockOf(stiffness, e)], [1], blockOf(tangent, e));
        addStretching(element, addedStrainDerivative(element, slopes), blockOf(tangent, e));
        addGeometric(view, layout, membraneForces(element, strain), -1, blockOf(softening, e));
        if (prestress) addScaled(order ** 2, scales ? -factor : -1, prestress.blocks[e], softening.blocks[e]);
        if (!cubic) return;
        const block = part(blockOf(cubic > 0 ? tangent : softening, e), 0, 0, order, order);
        gram(cubicRows(element, values), block, 3 * Math.abs(cubic));
      });
      return { tangent, softening };
    },

    correctStrains(e, values, strain) {
      for (let k = 0; k < values.columns; k++) {
        heap.scope(() => {
          const own = blockAt(transpose(part(values, 0, k, values.rows, 1)).address, values.rows, 1);
          addStrain(elements[e], sampleDeflection(elements[e], own, 'slopes'), part(strain, 0, k, strain.rows, 1));
        });
      }
    },
  };
}
