// Draws docs/images/solve.svg, the steps of one real solve. Run it with `npx tsx scripts/solve-picture.ts`.
import { writeFileSync } from 'node:fs';
import { interpolateOrRd, interpolateViridis } from 'd3-scale-chromatic';
import type { Solution } from '../src/engine/solution';
import { analyse } from '../src/engine/solve';
import { displayMesh } from '../src/geometry/display-mesh';
import { corners } from '../src/model/examples/example';
import { formatCount, formatError, formatSignificant } from '../src/model/format';
import type { Model } from '../src/model/types';

const model: Model = {
  version: 1,
  outline: corners([0, 0], [1, 0], [1, 0.5], [0.5, 0.5], [0.5, 1], [0, 1, 'clamped']),
  supports: [{ type: 'point', at: [0.8, 0.2] }],
  section: { type: 'solid', thickness: 0.01, material: { E: 210e9, nu: 0.3 } },
  theory: 'kirchhoff',
  loads: [{ type: 'pressure', value: 5000 }],
};

const [SIDE, PITCH, TOP] = [200, 240, 34];
const place = (x: number, y: number): string => `${(SIDE * x).toFixed(1)} ${(SIDE * (1 - y)).toFixed(1)}`;
const OUTLINE = `M${[0, 0, 1, 0, 1, 0.5, 0.5, 0.5, 0.5, 1, 0, 1].flatMap((x, i, all) => (i % 2 ? [] : place(x, all[i + 1]))).join('L')}Z`;

function mesh({ overlay }: Solution): string {
  const { strokes } = overlay();
  const lines = Array.from({ length: strokes.length / 4 }, (_, k) => strokes.subarray(4 * k, 4 * k + 4));
  const path = new Set(lines.map(([x, y, u, v]) => `M${place(x, y)}L${place(u, v)}`));
  return `<path d="${[...path].join('')}" stroke="#334155" stroke-width="0.5"/>`;
}

/** `shares` gives a value from 0 to 1 at each point. */
function shading(shares: (points: Float64Array) => ArrayLike<number>, colour: (share: number) => string): string {
  const { points, triangles } = displayMesh(model.outline, [], 900);
  const values = shares(points);
  const bands = new Map<string, string>();
  for (let t = 0; t < triangles.length; t += 3) {
    const own = [...triangles.subarray(t, t + 3)];
    const fill = colour(Math.round(8 * own.reduce((sum, i) => sum + values[i], 0)) / 24);
    bands.set(fill, `${bands.get(fill) ?? ''}M${own.map((i) => place(points[2 * i], points[2 * i + 1])).join('L')}Z`);
  }
  return [...bands]
    .map(([fill, path]) => `<path d="${path}" fill="${fill}" stroke="${fill}" stroke-width="0.4"/>`)
    .join('');
}

const [first, last] = [await analyse(model, { preview: true }), await analyse(model)];
const { maxDeflection = 1, error, unknowns } = last.result;

const ring = ([x, y]: number[]): string =>
  `<circle transform="translate(${place(x, y)})" r="7" fill="none" stroke="#dc2626" stroke-width="1.5"/>`;
const problem = `<path d="${OUTLINE}" fill="#e2e8f0"/><path d="M0 0V${SIDE}" stroke="#0f172a" stroke-width="6"/>
<circle transform="translate(${place(0.8, 0.2)})" r="3"/>${last.singularPoints.map(({ at }) => ring(at)).join('')}`;

function momentErrors(points: Float64Array): number[] {
  const errors = (first.pointErrors?.(0, points) ?? []).map(({ moment }) => Math.log10(moment));
  const worst = Math.max(...errors);
  return errors.map((own) => Math.max(0, 0.85 + (own - worst) / 3));
}
const deflections = (points: Float64Array): Float64Array =>
  last.states[0].deflection(points).map((w) => w / maxDeflection);

const panels = [
  ['1. The problem', problem, 'Singular points are ringed'],
  [
    '2. The first pass',
    shading(momentErrors, interpolateOrRd) + mesh(first),
    `${formatCount(first.result.unknowns)} unknowns; red is error`,
  ],
  ['3. The last pass', mesh(last), `${formatCount(unknowns)} unknowns`],
  [
    '4. The answer',
    shading(deflections, interpolateViridis),
    `${formatSignificant(1000 * maxDeflection, error)} mm ± ${formatError(error ?? 0)}`,
  ],
].map(
  ([title, drawing, caption], k) => `<g transform="translate(${20 + k * PITCH} ${TOP})">
<text y="-14" font-weight="600">${title}</text>${drawing}<path d="${OUTLINE}" fill="none" stroke="#0f172a"/>
<text y="${SIDE + 26}" fill="#475569">${caption}</text></g>`,
);

writeFileSync(
  new URL('../docs/images/solve.svg', import.meta.url),
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${4 * PITCH} ${SIDE + TOP + 40}" font-family="sans-serif" font-size="14">
<title>The steps of one solve</title><rect width="100%" height="100%" fill="#fff"/>${panels.join('\n')}</svg>\n`,
);
