/** Finds the elements that hold a point: first its coarse triangle through a grid, then the pieces of that. */
import type { Point } from '../../../model/types';
import { type Barycentric, type CoarseMap, nearestCorner } from '../mesh/coarse-map';
import type { Element, FineMesh } from '../mesh/fine-mesh';

export interface Hit {
  element: number;
  xi: number;
  eta: number;
}

/** A point in a coarse triangle. */
export interface Place {
  triangle: number;
  at: Barycentric;
}

/** A point this far outside a triangle, in its own coordinates, still lies on its edge. */
const ON_EDGE = 1e-9;

const least = (at: Barycentric): number => Math.min(at[0], at[1], at[2]);

function clamp(at: Barycentric, zero: number): Barycentric {
  if (least(at) > zero) return at;
  const [a, b, c] = at.map((value) => (value > zero ? value : 0));
  return [a / (a + b + c), b / (a + b + c), c / (a + b + c)];
}

function straightCoordinates(corners: Point[], x: number, y: number): Barycentric {
  const a = corners[0];
  const b = corners[1];
  const c = corners[2];
  const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const second = ((x - a[0]) * (c[1] - a[1]) - (y - a[1]) * (c[0] - a[0])) / area;
  const third = ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / area;
  return [1 - second - third, second, third];
}

/** Newton's method on the curved map, with its Jacobian by differences. Points far outside keep their straight coordinates. */
function coordinatesIn(map: CoarseMap, x: number, y: number): Barycentric {
  const straight = straightCoordinates(map.corners, x, y);
  if (map.degree === 1 || least(straight) < -1) return straight;
  const miss = (s: number, t: number): Point => {
    const [dx, dy] = map.offset([1 - s - t, s, t]);
    const target = straightCoordinates(map.corners, x - dx, y - dy);
    return [s - target[1], t - target[2]];
  };
  const step = 1e-6;
  let [, s, t] = clamp(straight, 0);
  for (let iteration = 0; iteration < 12; iteration++) {
    const [here, byS, byT] = [miss(s, t), miss(s + step, t), miss(s, t + step)];
    const [a, b, c, d] = [byS[0] - here[0], byT[0] - here[0], byS[1] - here[1], byT[1] - here[1]];
    const scale = step / (a * d - b * c);
    const [ds, dt] = [scale * (d * here[0] - b * here[1]), scale * (a * here[1] - c * here[0])];
    [s, t] = [s - ds, t - dt];
    if (Math.abs(ds) + Math.abs(dt) < 1e-8) return [1 - s - t, s, t];
    if (!(least([1 - s - t, s, t]) > -1)) break;
  }
  return least(straight) < 0 ? straight : [-1, 1, 1];
}

/** From the two small coordinates, which keep their precision deep in a corner. */
function localCoordinates({ nodes }: Element, at: Barycentric): Barycentric {
  const a = nodes[0].at;
  const b = nodes[1].at;
  const c = nodes[2].at;
  const i = (nearestCorner(a) + 1) % 3;
  const j = (i + 1) % 3;
  const area = (b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i]);
  const second = ((at[i] - a[i]) * (c[j] - a[j]) - (at[j] - a[j]) * (c[i] - a[i])) / area;
  const third = ((b[i] - a[i]) * (at[j] - a[j]) - (b[j] - a[j]) * (at[i] - a[i])) / area;
  return [1 - second - third, second, third];
}

export class Locator {
  private readonly firstElement: Int32Array;
  private readonly cells: number[][];
  private readonly perSide: number;

  /** `size` is the plate's extent, about which the grid is laid. */
  constructor(
    private readonly mesh: FineMesh,
    private readonly size: number,
  ) {
    const { maps, elements } = mesh;
    this.firstElement = new Int32Array(maps.length + 1);
    elements.forEach(({ triangle }, e) => {
      this.firstElement[triangle + 1] = e + 1;
    });
    this.perSide = Math.ceil(2 * Math.sqrt(maps.length));
    this.cells = Array.from({ length: this.perSide ** 2 }, (): number[] => []);
    maps.forEach(({ corners, degree }, triangle) => {
      const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
      const [left, right, low, high] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
      const margin = (degree > 1 ? 0.2 : 1e-3) * Math.max(right - left, high - low);
      for (let j = this.cellIndex(low - margin); j <= this.cellIndex(high + margin); j++) {
        for (let i = this.cellIndex(left - margin); i <= this.cellIndex(right + margin); i++)
          this.cells[j * this.perSide + i].push(triangle);
      }
    });
  }

  private cellIndex(coordinate: number): number {
    return Math.max(0, Math.min(this.perSide - 1, Math.floor((coordinate / this.size + 0.5) * this.perSide)));
  }

  /** The coarse triangles that hold a point or, `distance` away from it, the nearest one. */
  places(x: number, y: number): { places: Place[]; distance: number } {
    const { maps } = this.mesh;
    const near = this.cells[this.cellIndex(y) * this.perSide + this.cellIndex(x)];
    const places: Place[] = [];
    for (const triangle of near) {
      const at = coordinatesIn(maps[triangle], x, y);
      if (least(at) > ON_EDGE) return { places: [{ triangle, at }], distance: 0 };
      if (least(at) > -ON_EDGE) places.push({ triangle, at: clamp(at, 1e-12) });
    }
    if (places.length > 0) return { places, distance: 0 };
    let nearest = { places, distance: Infinity };
    for (const triangle of near.length > 0 ? near : maps.keys()) {
      const at = clamp(coordinatesIn(maps[triangle], x, y), 0);
      const [px, py] = maps[triangle].position(at);
      const distance = Math.hypot(px - x, py - y);
      if (distance < nearest.distance) nearest = { places: [{ triangle, at }], distance };
    }
    return nearest;
  }

  /** Several where the place is on an edge between elements. */
  hits({ triangle, at }: Place): Hit[] {
    const hits: Hit[] = [];
    let best = { element: -1, local: at, depth: -Infinity };
    for (let element = this.firstElement[triangle]; element < this.firstElement[triangle + 1]; element++) {
      const local = localCoordinates(this.mesh.elements[element], at);
      const depth = least(local);
      if (depth > ON_EDGE) return [{ element, xi: local[1], eta: local[2] }];
      if (depth > -ON_EDGE) hits.push({ element, xi: local[1], eta: local[2] });
      if (depth > best.depth) best = { element, local, depth };
    }
    if (hits.length > 0) return hits;
    const [, xi, eta] = clamp(best.local, 0);
    return [{ element: best.element, xi, eta }];
  }
}
