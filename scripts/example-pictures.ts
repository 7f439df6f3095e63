/** Draws each example's deflection, as solved, into public/examples: `npx tsx scripts/example-pictures.ts [id...]`. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { interpolateRdBu } from 'd3-scale-chromatic';
import { analyse } from '../src/engine/solve';
import { displayMesh } from '../src/geometry/display-mesh';
import type { Example } from '../src/model/examples/example';
import { EXAMPLE_GROUPS } from '../src/model/examples/table';
import type { Point } from '../src/model/types';
import { METHOD_PLATES } from './method-examples';

const [WIDTH, HEIGHT, MARGIN] = [1200, 800, 70];
const VERTICES = 12000;
/** On each side of zero. */
const BANDS = 8;
/** How far a simplified line may stray, in the picture's units. */
const SLACK = 1;

/** Douglas–Peucker. */
function simplified(line: Point[]): Point[] {
  if (line.length < 3) return line;
  const [[ax, ay], [bx, by]] = [line[0], line[line.length - 1]];
  const chord = Math.hypot(bx - ax, by - ay);
  const offsets = line.map(([x, y]) =>
    chord > SLACK ? Math.abs((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / chord : Math.hypot(x - ax, y - ay),
  );
  const furthest = offsets.indexOf(Math.max(...offsets));
  if (offsets[furthest] <= SLACK) return [line[0], line[line.length - 1]];
  return [...simplified(line.slice(0, furthest + 1)), ...simplified(line.slice(furthest)).slice(1)];
}

function pathData(loops: Point[][]): string {
  return loops
    .map((loop) =>
      simplified([...loop, loop[0]])
        .slice(0, -1)
        .map((point) => point.map(Math.round)),
    )
    .filter((loop) => loop.length > 2)
    .map((loop) => {
      const steps = loop.slice(1).map(([x, y], step) => `${x - loop[step][0]} ${y - loop[step][1]}`);
      return `M${loop[0].join(' ')}l${steps.join(' ').replaceAll(' -', '-')}z`;
    })
    .join('');
}

/** The border of the part above a level: each triangle is clipped to it, and the sides that two share cancel. */
function regionAbove(level: number, values: number[], places: Point[], triangles: Uint32Array): Point[][] {
  const sides = new Set<string>();
  for (let first = 0; first < triangles.length; first += 3) {
    const nodes = [0, 1, 2].flatMap((corner) => {
      const [from, to] = [triangles[first + corner], triangles[first + ((corner + 1) % 3)]];
      const crossing = values[from] > level !== values[to] > level;
      return [...(values[from] > level ? [`${from}`] : []), ...(crossing ? [[from, to].sort().join(':')] : [])];
    });
    nodes.forEach((node, index) => {
      const next = nodes[(index + 1) % nodes.length];
      if (!sides.delete(`${next} ${node}`)) sides.add(`${node} ${next}`);
    });
  }
  const place = (node: string): Point => {
    const [from, to = from] = node.split(':').map(Number);
    const share = from === to ? 0 : (level - values[from]) / (values[to] - values[from]);
    return [0, 1].map((axis) => (1 - share) * places[from][axis] + share * places[to][axis]) as Point;
  };
  const following = new Map([...sides].map((side) => side.split(' ') as [string, string]));
  const loops: Point[][] = [];
  for (const start of following.keys()) {
    const loop: Point[] = [];
    for (let node = start, next = following.get(node); next; node = next, next = following.get(node)) {
      loop.push(place(node));
      following.delete(node);
    }
    loops.push(loop);
  }
  return loops;
}

function fitted(points: Float64Array): Point[] {
  const [xs, ys] = [0, 1].map((axis) => points.filter((_, index) => index % 2 === axis));
  const [left, right, bottom, top] = [xs, ys].flatMap((values) => [Math.min(...values), Math.max(...values)]);
  const scale = Math.min((WIDTH - 2 * MARGIN) / (right - left), (HEIGHT - 2 * MARGIN) / (top - bottom));
  return Array.from(xs, (x, vertex) => [
    WIDTH / 2 + scale * (x - (left + right) / 2),
    HEIGHT / 2 - scale * (ys[vertex] - (bottom + top) / 2),
  ]);
}

async function draw({ model, state = 0 }: Example): Promise<string> {
  const { states, result } = await analyse(model);
  console.log(`${model.name}: ${result.unknowns} unknowns in ${result.seconds.toFixed(1)} s`);
  if (!result.converged) throw new Error(`${model.name} did not converge.`);
  const { points, triangles, boundaries } = displayMesh(model.outline, model.holes ?? [], VERTICES);
  const places = fitted(points);
  const deflection = states[state].deflection(points);
  const peak = Math.max(...deflection.map(Math.abs));
  const outline = pathData(boundaries.map((loop) => Array.from(loop, (vertex) => places[vertex])));
  const colour = (share: number): string => interpolateRdBu(0.5 - 0.45 * share).replaceAll(' ', '');
  // The bands lie between levels, with zero in the middle of one, so that a held edge gathers no specks.
  const bands = [1, -1].flatMap((sign) => {
    const values = Array.from(deflection, (w) => (sign * w) / peak);
    return Array.from({ length: BANDS }, (_, band) => {
      const data = pathData(regionAbove((band + 0.5) / (BANDS + 0.5), values, places, triangles));
      return data && `<path fill="${colour((sign * (band + 1)) / BANDS)}" d="${data}"/>`;
    });
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" fill-rule="evenodd" stroke-linejoin="round">`,
    `<title>${model.name.replace(/[<&]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</title>`,
    `<path fill="${colour(0)}" d="${outline}"/>`,
    `<g stroke="#0003" stroke-width="2">${bands.join('')}</g>`,
    `<path fill="none" stroke="#4a4d5e" stroke-width="6" d="${outline}"/></svg>\n`,
  ].join('');
}

const wanted = process.argv.slice(2);
const folder = new URL('../public/examples/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const example of [...EXAMPLE_GROUPS.flatMap(({ examples }) => examples), ...METHOD_PLATES]) {
  if (wanted.length === 0 || wanted.includes(example.id)) {
    writeFileSync(new URL(`${example.id}.svg`, folder), await draw(example));
  }
}
