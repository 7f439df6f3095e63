import { rowAt } from '../../../numerics/block';
import { heap } from '../../../numerics/heap';
import { triangleModes } from '../../../numerics/polynomials';
import { determinant } from '../mesh/shape';
import { referenceElement } from '../reference/triangle';
import type { HpFields } from './hp-fields';

/** The Dubiner modes of ∇w, x and y in turn, whose squares sum to ∫ |∇w|². A curved element counts as its chords. */
export function slopeModes(fields: HpFields, element: number, solution: number): Float64Array {
  const { degree, jacobian } = fields.mesh.elements[element];
  const [byXi, byEta] = referenceElement(degree).derivatives;
  const [rows, columns, { f64 }] = [triangleModes(degree - 1), triangleModes(degree), heap];
  const root = Math.sqrt(Math.abs(determinant(jacobian)));
  const w = fields.deflectionModes(element, solution);
  const slopes = new Float64Array(2 * rows);
  for (let i = 0; i < rows; i++) {
    let [xi, eta] = [0, 0];
    // A derivative lowers the degree, so only later modes add to this one.
    for (let j = i + 1; j < columns; j++) {
      xi += f64[rowAt(byXi, i) + j] * w[j];
      eta += f64[rowAt(byEta, i) + j] * w[j];
    }
    slopes[2 * i] = (jacobian[3] * xi - jacobian[2] * eta) / root;
    slopes[2 * i + 1] = (jacobian[0] * eta - jacobian[1] * xi) / root;
  }
  return slopes;
}
