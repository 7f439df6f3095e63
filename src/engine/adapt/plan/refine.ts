/** Chooses the degrees and layers that are predicted to cut the error by a given factor at the least cost. */
import type { Plan } from '../../fem/mesh/fine-mesh';
import { GRADING_RATIO } from '../../fem/mesh/ladders';
import { REGULAR, type Singularity } from '../../problem/singularities';
import type { CellError, Indicators } from '../errors/indicators';
import { HIGHEST_DEGREE, LOWEST_DEGREE } from './planner';

/** What a local quantity asks of one cell, beyond what the energy does. */
export interface Demand {
  cell: CellError;
  degrees: number;
  layers: number;
}

/** Elements then still have sizes whose squares are far from underflow. */
export const DEEPEST = 155;

const MOST_NEW_DEGREES = 6;

/** The error of a new layer at the lowest degree, as a share of the tip's that it is cut from, and its fall with degree. */
export const NEW_LAYER = { share: (exponent: number): number => Math.min(0.4, 0.2 * exponent), decay: 0.12 };

/** The error of a tip falls as its degree to the power of this times μ, which is 4 in the limit. */
const TIP_RATE = 3.5;
const HIGHEST_TIP_DEGREE = 6;

/** A wave that is barely resolved converges faster than its modes so far suggest. Hoping too much costs only a pass. */
const HOPED_DECAY = 0.12;

/** Roughly the time that one element takes. */
const cost = (degree: number): number => 300 + (degree + 1) * (degree + 1) * (degree + 1);

/** How many steps of degree each buy more than `price` of error for their cost. */
function worthwhileSteps(degree: number, error: number, decay: number, price: number, highest: number): number {
  let p = degree;
  for (let left = error; p < highest && left * (1 - decay) > price * (cost(p + 1) - cost(p)); left *= decay) p++;
  return p - degree;
}

/** The error that is left in a cell at a price. Appends the degrees that replace its own: several where a tip gets layers. */
function improve(cell: CellError, price: number, degrees?: number[]): number {
  const { degree, exponent, layer } = cell;
  const cellPrice = price * cell.elements.length;
  if (exponent === null) {
    const highest = cell.vertex < 0 ? degree + MOST_NEW_DEGREES : Math.min(degree + MOST_NEW_DEGREES, HIGHEST_DEGREE);
    const decay = Math.min(cell.decay, HOPED_DECAY);
    const steps = worthwhileSteps(degree, cell.error, decay, cellPrice, highest);
    degrees?.push(degree + steps);
    return cell.error * decay ** steps;
  }
  const gain = GRADING_RATIO ** (2 * exponent);
  let tip = cell.error;
  let rest = 0;
  for (let depth = layer; depth < DEEPEST && tip * (1 - gain) > 2 * cellPrice * cost(degree); depth++) {
    const error = tip * NEW_LAYER.share(exponent);
    const steps = worthwhileSteps(degree, error, NEW_LAYER.decay, 2 * cellPrice, HIGHEST_DEGREE);
    degrees?.push(degree + steps);
    rest += error * NEW_LAYER.decay ** steps;
    tip *= gain;
  }
  let last = degree;
  for (; last < HIGHEST_TIP_DEGREE; last++) {
    const left = tip * (last / (last + 1)) ** (TIP_RATE * exponent);
    if (tip - left <= cellPrice * (cost(last + 1) - cost(last))) break;
    tip = left;
  }
  degrees?.push(last);
  return tip + rest;
}

/** What the tips would still miss at the greatest depth, which is something only where an exponent is near zero. */
function irreducibleError(cells: CellError[]): number {
  return cells.reduce(
    (sum, { error, exponent, layer }) =>
      sum + (exponent === null ? 0 : error * GRADING_RATIO ** (2 * exponent * (DEEPEST - layer))),
    0,
  );
}

export function irreducibleShare({ cells }: Indicators): number {
  return irreducibleError(cells) / cells.reduce((sum, { error }) => sum + error, 0);
}

/** The highest price of error at which the cells' errors sum to no more than `target`. */
function findPrice(cells: CellError[], target: number): number {
  let [low, high] = [Math.log(target) - 24, Math.log(target)];
  for (let step = 0; step < 7; step++) {
    const middle = (low + high) / 2;
    const price = Math.exp(middle);
    const left = cells.reduce((sum, cell) => sum + improve(cell, price), 0);
    if (left <= target) low = middle;
    else high = middle;
  }
  return Math.exp(low);
}

/** Past this degree, a layer around a mildly singular node is cheaper than more degrees beside it. */
const gradingDegree = (exponent: number): number => 4.5 + 2 * exponent;

/** An edge takes the lower degree of its two sides, so a cell cannot use a degree far above its neighbours'. */
function smooth({ topology, ladders, cores, layers }: Plan, singularities: Singularity[]): void {
  for (const { triangles } of topology.edges) {
    const least = Math.max(...triangles.map((t) => cores[t])) - 2;
    for (const t of triangles) cores[t] = Math.max(cores[t], Math.min(least, HIGHEST_DEGREE - 4));
  }
  layers.forEach((degrees, node) => {
    const around = topology.vertexTriangles[node].map((t) => Math.min(cores[t], HIGHEST_DEGREE));
    let outer = Math.round(around.reduce((a, b) => a + b) / around.length);
    const { exponent } = singularities[node] ?? REGULAR;
    // Where bending layers meet, their strips have already cut the corner off.
    if (degrees.length === 0 && !ladders.turns(node) && exponent <= 3 && Math.max(...around) > gradingDegree(exponent))
      degrees.push(LOWEST_DEGREE);
    degrees.forEach((degree, layer) => {
      outer = degrees[layer] = Math.max(degree, outer - 3);
    });
  });
}

/** The cores of the result may pass the highest degree, which asks for smaller triangles. */
export function refinePlan(
  plan: Plan,
  { cells }: Indicators,
  singularities: Singularity[],
  reduction: number,
  demands: Demand[],
): Plan {
  const next = { ...plan, cores: [...plan.cores], layers: plan.layers.map((degrees) => [...degrees]) };
  const sum = cells.reduce((total, { error }) => total + error, 0);
  const price = sum > 0 ? findPrice(cells, Math.max(sum / reduction, 1.5 * irreducibleError(cells))) : Infinity;
  for (const cell of cells) {
    const degrees: number[] = [];
    improve(cell, price, degrees);
    if (cell.vertex < 0) next.cores[cell.triangle] = degrees[0];
    else next.layers[cell.vertex].splice(cell.layer - 1, 1, ...degrees);
  }
  for (const { cell, degrees, layers } of demands) {
    const wanted = cell.degree + Math.min(degrees, MOST_NEW_DEGREES);
    if (cell.vertex < 0) {
      next.cores[cell.triangle] = Math.max(next.cores[cell.triangle], wanted);
      continue;
    }
    const ladder = next.layers[cell.vertex];
    for (let layer = cell.layer; layer <= Math.min(cell.layer + layers, DEEPEST); layer++) {
      const own = Math.max(cell.degree, wanted - 2 * (layer - cell.layer));
      ladder[layer - 1] = Math.max(ladder[layer - 1] ?? LOWEST_DEGREE, Math.min(own, HIGHEST_DEGREE));
    }
  }
  smooth(next, singularities);
  return next;
}
