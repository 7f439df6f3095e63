/** Whether a plate deflects too far for linear theory. */

import { maxBy } from 'es-toolkit';
import { counted, formatPercent } from '../../model/format';
import type { Point } from '../../model/types';
import type { SectionProperties } from '../mechanics/section';
import { sectionsOf } from '../problem/requirements';
import type { Advice } from '../result';
import type { Solution } from '../solution';
import type { Spans } from '../spans';
import type { Motion, StaticMotion } from './motions';
import { leastForce } from './thickness';
import { rough, USE_LOAD_STEPS } from './wording';

/** In thicknesses. */
export const LINEAR_DEFLECTION = 0.5;

/** What the pull of a stretched mid-plane or axis may add to the stiffness. */
export const STRETCHING_SHARE = 0.05;

const TOO_FAR = { id: 'large-deflection', title: 'Deflects too far for linear theory' };
const STRETCHES = 'Beyond about half, most plates also stretch, which these results leave out.';
const SNAPS = 'A shell may soften or snap through, which these results leave out.';

/** Why a loading has no large-deflection answer, and the way to one. */
function wayOut({ model, result }: Solution): { text: string; cure?: Advice['cure'] } {
  if (model.surface !== undefined) return { text: SNAPS };
  const { analysis } = model;
  const named = result.method !== 'auto';
  const kept = analysis?.type === 'static' && analysis.linear;
  if (sectionsOf(model).some(([section]) => section.type === 'stiffness' && !section.A))
    return { text: `${STRETCHES} For the large-deflection answer, give the section its stretching stiffness A.` };
  if (!named && !kept) {
    const text = `${STRETCHES} No large-deflection answer was found. Follow the load in steps, or stiffen the plate.`;
    return { text, cure: result.cases ? undefined : USE_LOAD_STEPS };
  }
  return {
    text: `${STRETCHES} ${named ? `The method ${result.method}` : 'This solve'} keeps to linear theory.`,
    cure: {
      label: named ? 'Solve with auto' : 'Add the large-deflection answer',
      changes: { ...(named && { method: null }), ...(kept && { analysis: { type: 'static' } }) },
    },
  };
}

/** `thicknessAt` is 0 where the section gives none. */
export function unansweredLoading(
  solution: Solution,
  motions: StaticMotion[],
  thicknessAt: (at?: Point) => number,
): Advice | undefined {
  const ratios = motions
    .filter(({ loading }) => !loading.largeDeflection && !loading.staysLinear)
    .map(({ w, name, loading }) => ({ name, ratio: w / (thicknessAt(loading.maxDeflectionAt) || Infinity) }))
    .filter(({ ratio }) => ratio > LINEAR_DEFLECTION);
  const worst = maxBy(ratios, ({ ratio }) => ratio);
  if (!worst) return undefined;
  const { text, cure } = wayOut(solution);
  const more = ratios.length - 1;
  const others = more > 0 ? `, and ${counted(more, 'more loading passes', 'more loadings pass')} half` : '';
  const evidence = `${worst.name} is ${rough(worst.ratio)} times the thickness${others}.`;
  return { ...TOO_FAR, text: `${evidence} ${text}`, ...(cure && { cure }) };
}

/** The large-deflection answer has only some of the fields, so whoever reads the others must be told. */
export function linearFields({ result }: Solution, motions: StaticMotion[]): Advice | undefined {
  const worst = maxBy(
    motions.filter(({ loading }) => loading.largeDeflection),
    ({ w }) => w,
  );
  if (!worst?.loading.largeDeflection) return undefined;
  const share = Math.abs(worst.loading.largeDeflection.maxDeflection) / worst.w;
  return {
    id: 'linear-fields',
    title: 'Past the range of linear theory',
    text: `${worst.name} is ${formatPercent(share)} of the linear one. Use the large-deflection values: the other fields and the reactions stay linear.`,
    // That analysis knows no load cases.
    ...(!result.cases && { cure: USE_LOAD_STEPS }),
  };
}

export function largeMotion(
  solution: Solution,
  [motion]: Motion[],
  { thickness, A }: SectionProperties,
  { clear, samples, curls }: Spans,
): Advice | undefined {
  const { model } = solution;
  if (!motion || curls || !thickness || motion.w <= LINEAR_DEFLECTION * thickness) return undefined;
  // A taut film stays linear until its stretching adds to its tension.
  const pull = A[0] * ((Math.PI * motion.w) / (2 * clear)) ** 2;
  if (pull > 0 && pull < STRETCHING_SHARE * leastForce(solution, samples)) return undefined;
  const effect = model.surface === undefined ? `${STRETCHES} That stiffens them and raises their resonances.` : SNAPS;
  return {
    id: 'large-motion',
    title: 'Moves too far for linear theory',
    text: `${motion.name} reaches ${rough(motion.w / thickness)} times the thickness. ${effect}`,
  };
}
