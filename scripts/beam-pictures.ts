/** Draws each example beam, as solved, into public/examples: `npx tsx scripts/beam-pictures.ts`. */
import { writeFileSync } from 'node:fs';
import { analyseBeam } from '../src/engine/solve';
import type { BeamModel } from '../src/model/beam-types';
import { BEAM_EXAMPLES } from '../src/model/examples/beams';
import { METHOD_BEAMS } from './method-examples';

const [LEFT, SPAN, AXIS, SAG] = [130, 940, 400, 170];
const [INK, LOAD, SHAPE] = ['#7d8094', '#d6604d', '#4393c3'];
const SHARES = Float64Array.from({ length: 81 }, (_, step) => step / 80);

function stroke(colour: string, width: number, data: string): string {
  return data && `<path stroke="${colour}" stroke-width="${width}" d="${data}"/>`;
}

function arrow(share: number, height: number, head: number): string {
  return `M${LEFT + SPAN * share} ${AXIS - 24 - height}v${height}m${-head} ${-1.5 * head}l${head} ${1.5 * head}l${head} ${-1.5 * head}`;
}

function supports({ ends, foundation }: BeamModel): string {
  const held = ends.map((end, index) => {
    const [x, out] = [LEFT + SPAN * index, index ? 36 : -36];
    if (end === 'simple') return `M${x} ${AXIS}l-50 90h100z`;
    const hatches = [-100, -55, -10, 35, 80].map((y) => `M${x} ${AXIS + y}l${out} 30`);
    return end === 'clamped' ? `M${x} ${AXIS - 110}v220${hatches.join('')}` : '';
  });
  const coils = Array.from(
    { length: 9 },
    (_, k) => `M${LEFT + (SPAN * k) / 8} ${AXIS}v50l22 16l-44 32l44 32l-44 32l22 16v50`,
  );
  return [...held, ...(foundation ? [...coils, `M${LEFT - 40} ${AXIS + 228}h${SPAN + 80}`] : [])].join('');
}

async function draw(model: BeamModel & { name: string }): Promise<string> {
  const { states, result } = await analyseBeam(model);
  if (!result.converged) throw new Error(`${model.name} did not converge.`);
  const { w } = states[states.length - 1](SHARES.map((share) => share * model.length));
  const peak = Math.max(...w.map(Math.abs));
  const curves = (result.backbone ? [-1.2, -0.6, 0.6, 1.2] : [1]).map((scale) => {
    const points = Array.from(
      SHARES,
      (share, k) => `${Math.round(LEFT + SPAN * share)} ${(AXIS + (scale * SAG * w[k]) / peak).toFixed(1)}`,
    );
    return `<path fill="${SHAPE}" fill-opacity=".18" stroke="${SHAPE}" stroke-width="12" d="M${points.join('L')}"/>`;
  });
  const loads = (model.loads ?? []).map((load) =>
    load.type === 'point'
      ? stroke(LOAD, 16, arrow(load.at[0] / model.length, 230, 30))
      : stroke(
          LOAD,
          7,
          `M${LEFT} ${AXIS - 114}h${SPAN}${[1, 2, 3, 4, 5, 6, 7, 8].map((k) => arrow(k / 8, 90, 14)).join('')}`,
        ),
  );
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1200 800" fill="none" stroke-linejoin="round" stroke-linecap="round">',
    `<title>${model.name}</title>`,
    stroke(INK, 8, supports(model)),
    ...curves,
    stroke(INK, 20, `M${LEFT} ${AXIS}h${SPAN}`),
    ...loads,
    '</svg>\n',
  ].join('');
}

for (const { id, model } of [...BEAM_EXAMPLES, ...METHOD_BEAMS]) {
  writeFileSync(new URL(`../public/examples/${id}.svg`, import.meta.url), await draw(model));
}
