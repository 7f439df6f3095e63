/** Elements that differ only in where they lie, as around repeated holes and columns, have the same matrices. */
import type { PlateZone } from '../../problem/problem';
import type { Layout } from '../element/layout';
import type { Element } from '../mesh/fine-mesh';
import { determinant } from '../mesh/shape';

/** Shapes may differ by this share of their thickness, which is little more than the round-off of their vertices. */
const SAME = 1e-11;

/** All that the matrices depend on but the section, each scaled so that `SAME` applies to it. */
function signatureOf({ degree, jacobian, curved }: Element, { extras, sliding }: Layout, rigid: boolean): number[] {
  const thickness = Math.abs(determinant(jacobian)) / Math.hypot(jacobian[0], jacobian[1], jacobian[2], jacobian[3]);
  const shape = curved ?? jacobian;
  const signature = [Math.log(thickness), degree, rigid ? 1 : 0, shape.length, extras.length];
  for (let k = 0; k < shape.length; k++) signature.push(shape[k] / thickness);
  for (const { values } of extras) {
    const largest = values.reduce((most, { weight }) => Math.max(most, Math.abs(weight)), 0);
    signature.push(values.length, Math.log(largest));
    for (const { index, weight } of values) signature.push(index, weight / largest);
  }
  for (const column of sliding) signature.push(column);
  return signature;
}

function hashOf(signature: number[]): number {
  let hash = 0;
  for (let k = 0; k < signature.length; k++) hash = Math.imul(hash ^ Math.round(1e6 * signature[k]), 0x01000193);
  return hash >> 2;
}

const alike = (a: number[], b: number[]): boolean =>
  a.length === b.length && a.every((entry, k) => Math.abs(entry - b[k]) <= SAME);

/** For each element, an earlier one with the same matrices, or itself. */
export function findTwins(elements: Element[], layouts: Layout[], zones: PlateZone[]): Int32Array {
  const signature = (e: number): number[] => signatureOf(elements[e], layouts[e], zones[e].heads.length > 0);
  const known = new Map<number, number>();
  return new Int32Array(elements.length).map((_, e) => {
    const { section } = zones[e];
    if (!section.uniform) return e;
    const own = signature(e);
    const hash = hashOf(own);
    const twin = known.get(hash);
    if (twin !== undefined && zones[twin].section === section && alike(own, signature(twin))) return twin;
    known.set(hash, e);
    return e;
  });
}
