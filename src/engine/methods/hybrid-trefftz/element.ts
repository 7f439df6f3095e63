/** One hybrid-Trefftz element, from integrals along its sides: K = GᵀH⁻¹G, f = GᵀH⁻¹h − g and c = H⁻¹(Gd − h). */
import type { Curve } from '../../../geometry/domain-types';
import { minus } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { addScaled, dot, innerProducts } from '../../../numerics/vectors';
import { type FrameOrder, type Roughness, sideFrame, sideRule } from './frame';
import { type Interior, newValues, type Shape, type Values } from './polar';
import { choleskyRoot, solveSmall } from './small-systems';

export interface ElementSide {
  curve: Curve;
  /** Whether the element lies on the curve's left. */
  forward: boolean;
  /** The place among the element's freedoms of each freedom of the side's frame. */
  places: number[];
}

export interface ElementInput {
  sides: ElementSide[];
  /** With the place of each one's deflection. */
  corners: { at: Point; place: number }[];
  freedoms: number;
  order: FrameOrder;
  interior: Interior;
  pasternak: number;
  rough: Roughness[];
}

export interface Element {
  /** Row by row. */
  stiffness: Float64Array;
  forces: Float64Array;
  /** −∮ Q°n, which is the load on an element without a foundation. */
  load: number;
  /** Whether round-off made some of the functions useless. */
  illConditioned: boolean;
  /** The inner field for these values of the freedoms. */
  field(freedoms: Float64Array): (at: Point) => Values;
}

function valuesOf(shapes: Shape[], at: Point): Values {
  const values = newValues();
  for (const shape of shapes) shape(at, 1, values);
  return values;
}

/** The omitted 1, x and y, by least squares on the corners' deflections. Two corners need the sides' middles too. */
function rigidMotion(
  { corners, sides, order, interior }: ElementInput,
  d: Float64Array,
  elastic: (at: Point) => Values,
): number[] {
  const middles = (corners.length < 3 ? sides : []).map(({ curve, places }) => {
    const { at, w } = sideFrame(curve, order)(0.5);
    return { at, w: places.reduce((sum, place, k) => sum + w[k] * d[place], 0) };
  });
  const samples = [...corners.map(({ at, place }) => ({ at, w: d[place] })), ...middles];
  const misses = samples.map(({ at, w }) => w - elastic(at)[0]);
  const used = [interior.omitsLift, interior.omitsTilt, interior.omitsTilt];
  const rows = samples.map(({ at }) => [1, ...minus(at, interior.centre)].map((entry, n) => (used[n] ? entry : 0)));
  return solveSmall(
    used.map((own, i) => used.map((_, j) => rows.reduce((sum, row) => sum + row[i] * row[j], Number(!own && i === j)))),
    used.map((_, i) => rows.reduce((sum, row, n) => sum + row[i] * misses[n], 0)),
  );
}

export function integrateElement(input: ElementInput): Element {
  const { sides, freedoms, order, interior, pasternak, rough } = input;
  const { functions, particular, centre } = interior;
  const count = functions.length;
  const H = functions.map(() => new Float64Array(count));
  const G = Array.from({ length: freedoms }, () => new Float64Array(count));
  const [h, g] = [new Float64Array(count), new Float64Array(freedoms)];
  const [V, T] = [0, 1].map(() => [0, 1, 2].map(() => new Float64Array(count)));
  const values = newValues();
  let load = 0;
  for (const { curve, forward, places } of sides) {
    const frameAt = sideFrame(curve, order);
    const points = Math.ceil(count / 4) + 6 + (curve.straight ? 0 : 8);
    for (const { t, length } of sideRule(curve, points, rough)) {
      const { at, normal, w, along, across } = frameAt(t);
      const [nx, ny] = forward ? normal : [-normal[0], -normal[1]];
      const traction = (v: Values): number[] => [
        length * ((v[6] + pasternak * v[1]) * nx + (v[7] + pasternak * v[2]) * ny),
        -length * (v[3] * nx + v[5] * ny),
        -length * (v[5] * nx + v[4] * ny),
      ];
      functions.forEach((shape, i) => {
        shape(at, 1, values.fill(0));
        const own = traction(values);
        for (let n = 0; n < 3; n++) [V[n][i], T[n][i]] = [values[n], own[n]];
      });
      const loaded = valuesOf(particular, at);
      const loadedTraction = traction(loaded);
      load -= loadedTraction[0];
      for (let n = 0; n < 3; n++) {
        for (let i = 0; i < count; i++) addScaled(H[i], T[n][i], V[n]);
        addScaled(h, loaded[n], T[n]);
      }
      places.forEach((place, k) => {
        const frame = [
          w[k],
          across[k] * normal[0] - along[k] * normal[1],
          across[k] * normal[1] + along[k] * normal[0],
        ];
        for (let n = 0; n < 3; n++) {
          addScaled(G[place], frame[n], T[n]);
          g[place] += frame[n] * loadedTraction[n];
        }
      });
    }
  }

  const root = choleskyRoot(H, 1e-13);
  const [reduced, offset] = [G.map(root.forward), root.forward(h)];
  return {
    stiffness: innerProducts(reduced, reduced),
    forces: g.map((entry, k) => dot(reduced[k], offset) - entry),
    load,
    illConditioned: root.rank < count,
    field(d) {
      const right = offset.map((entry) => -entry);
      for (const [k, row] of reduced.entries()) addScaled(right, d[k], row);
      const amounts = root.backward(right);
      const elastic = (at: Point): Values => {
        const sum = valuesOf(particular, at);
        for (let i = 0; i < count; i++) functions[i](at, amounts[i], sum);
        return sum;
      };
      const [lift, byX, byY] = rigidMotion(input, d, elastic);
      return (at) => {
        const sum = elastic(at);
        sum[0] += lift + byX * (at[0] - centre[0]) + byY * (at[1] - centre[1]);
        sum[1] += byX;
        sum[2] += byY;
        return sum;
      };
    },
  };
}
