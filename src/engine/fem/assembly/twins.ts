/** Elements that differ only in where they lie, as around repeated holes and columns, have the same matrices. */
import type { PlateZone } from '../../problem/problem';
import type { Layout } from '../element/layout';
import type { Element } from '../mesh/fine-mesh';
import { determinant } from '../mesh/shape';

/** Shapes may differ by this share of their thickness, which is little more than the round-off of their vertices. */
const SAME = 1e-11;

/** Writes all that the matrices depend on but the section, each scaled so that `SAME` applies to it. Gives the count. */
function writeSignature({ degree, jacobian, curved }: Element, { extras, sliding }: Layout, out: number[]): number {
  const size = Math.sqrt(jacobian[0] ** 2 + jacobian[1] ** 2 + jacobian[2] ** 2 + jacobian[3] ** 2);
  const thickness = Math.abs(determinant(jacobian)) / size;
  let n = 0;
  out[n++] = Math.log(thickness);
  out[n++] = curved ? -degree : degree;
  out[n++] = extras.length;
  for (let k = 0; k < 4; k++) out[n++] = jacobian[k] / thickness;
  for (let k = 0; curved && k < curved.length; k++) out[n++] = curved[k] / thickness;
  for (const { values } of extras) {
    let largest = 0;
    for (const { weight } of values) largest = Math.max(largest, Math.abs(weight));
    out[n++] = values.length;
    out[n++] = Math.log(largest);
    for (const { index, weight } of values) {
      out[n++] = index;
      out[n++] = weight / largest;
    }
  }
  for (const column of sliding) out[n++] = column;
  return n;
}

/** For each element, an earlier one with the same matrices, or itself. */
export function findTwins(elements: Element[], layouts: Layout[], zones: PlateZone[]): Int32Array {
  const [own, other]: number[][] = [[], []];
  const alike = (e: number, twin: number, count: number): boolean => {
    if (zones[e].section !== zones[twin].section || zones[e].heads.length !== zones[twin].heads.length) return false;
    if (writeSignature(elements[twin], layouts[twin], other) !== count) return false;
    for (let k = 0; k < count; k++) if (!(Math.abs(own[k] - other[k]) <= SAME)) return false;
    return true;
  };
  const byHash = new Map<number, number>();
  return new Int32Array(elements.length).map((_, e) => {
    if (!zones[e].section.uniform) return e;
    const count = writeSignature(elements[e], layouts[e], own);
    let hash = zones[e].heads.length;
    for (let k = 0; k < count; k++) hash = Math.imul(hash ^ Math.round(1e6 * own[k]), 0x01000193);
    const twin = byHash.get(hash);
    if (twin !== undefined && alike(e, twin, count)) return twin;
    byHash.set(hash, e);
    return e;
  });
}
