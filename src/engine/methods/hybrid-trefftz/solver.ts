/** Lays out the elements, solves each loading, and judges the answer. */

import { sumBy } from 'es-toolkit';
import { loadingFactors } from '../../../model/combinations';
import { PlateError } from '../../../model/failure';
import { describePoint, formatPercent } from '../../../model/format';
import type { Solver } from '../../method';
import { pacer } from '../../pacer';
import { probeWarnings } from '../../probes';
import { defineProblem } from '../../problem/problem';
import type { LoadingResult } from '../../result';
import type { PlateState } from '../../solution';
import { weightedResults } from '../common/load-weights';
import { pointwiseState, readShape, unratedSolution } from '../common/pointwise';
import { type Built, buildElement, framedSides, type Setting } from './build';
import { type Field, fieldsOf, outsideCore, overlayOf, shapes } from './fields';
import { sideFrame } from './frame';
import { addFrameLoads } from './frame-loads';
import { layOut } from './layout';
import { holdFrame, sitesOfSide, supportForces } from './supports';

const MOST_UNKNOWNS = 60_000;

/** Against the largest deflection and the largest pressure. */
const NOTABLE_GAP = 0.02;
const NOTABLE_MISS = 0.01;

/** The largest difference in w between an element and its frame, at the ends and the middle of each side. */
function largestGap({ layout, order }: Setting, fields: Field[], freedomsOf: (side: number) => Float64Array): number {
  let gap = 0;
  layout.cells.forEach((cell, k) => {
    for (const { side } of framedSides(layout, cell)) {
      const [frameAt, freedoms] = [sideFrame(layout.sides[side].curve, order), freedomsOf(side)];
      for (const { at, w } of [0, 0.5, 1].map(frameAt))
        gap = Math.max(gap, Math.abs(w.reduce((rest, entry, n) => rest - entry * freedoms[n], fields[k](at)[0])));
    }
  });
  return gap;
}

function elementWarnings(elements: Built[], gap: number): string[] {
  const largest = (of: 'miss' | 'largest'): number => Math.max(...elements.map(({ pressure }) => pressure[of]));
  const miss = largest('miss') / largest('largest');
  return [
    gap > NOTABLE_GAP &&
      `The elements and their frames differ by up to ${formatPercent(gap)} of the largest deflection, so the answer is rough. Raise "divisions" or "sideModes".`,
    miss > NOTABLE_MISS &&
      `The pressure is followed only to ${formatPercent(miss)} inside the elements. Raise "divisions".`,
    elements.some(({ illConditioned }) => illConditioned) &&
      'Some Trefftz functions were lost in round-off, so the answer may be wrong. Lower "sideModes" or "functions", or make the elements less slender with "divisions".',
  ].flatMap((warning) => warning || []);
}

export const solveHybridTrefftz: Solver = async (model, options, control) => {
  const pause = pacer(control.signal);
  // The mesher never sees what the elements hold, so the whole geometry is checked here.
  defineProblem(model);
  const order = { cornerFreedoms: Number(options.cornerFreedoms), sideModes: Number(options.sideModes) };
  const layout = layOut(model, {
    divisions: options.divisions as number | number[],
    cornerFunctions: Boolean(options.cornerFunctions),
  });
  const { assembly, springs } = holdFrame(model, layout, order);
  if (assembly.unknowns > MOST_UNKNOWNS) {
    const message = `The mesh has ${assembly.unknowns} unknowns, and the limit is ${MOST_UNKNOWNS}. Lower "divisions" or "sideModes".`;
    throw new PlateError('too-large', message, { path: 'method' });
  }
  const { problem } = layout;
  const [plate, shapeOf] = [fieldsOf(model, layout), shapes(model, layout)];
  const states: PlateState[] = [];
  const results: Omit<LoadingResult, 'name'>[] = [];
  const warnings: string[] = [];
  for (const factors of loadingFactors(model)) {
    const gravity = sumBy(problem.loads, ({ index, acceleration = 0 }) => factors[index] * acceleration);
    const functions = options.functions as number | undefined;
    const setting = { model, layout, problem, order, factors, gravity, functions, rings: Number(options.rings) };
    const forces = new Float64Array(assembly.length);
    let total = addFrameLoads(setting, assembly, forces);
    const elements: Built[] = [];
    for (const [index, cell] of layout.cells.entries()) {
      const element = buildElement(setting, cell, index);
      assembly.scatter(element.sites, element.forces, forces);
      total += element.load;
      elements.push(element);
      await pause();
    }
    const [solved] = assembly.solve([...elements, ...springs], [forces]);
    const { displacement } = solved;
    const fields = elements.map(({ field, sites, hub }) => {
      const inner = field(assembly.gather(sites, displacement));
      return hub ? outsideCore(inner, hub) : inner;
    });
    const state = pointwiseState(
      model,
      shapeOf(fields, (node) => displacement[assembly.start[node]]),
    );
    const { supports, shared } = supportForces(setting, assembly, solved, elements, fields);
    const shape = readShape(model, plate, state);
    const { probes, maxDeflection: w } = shape;
    // Every element is in equilibrium and the frame can lift exactly, so the reaction is the load.
    const load = total / problem.domain.frame.size ** 2;
    states.push(state);
    results.push({ ...shape, load, reaction: load, supports });
    if (states.length > 1) continue;
    const gap = largestGap(setting, fields, (side) => assembly.gather(sitesOfSide(layout, side), displacement));
    warnings.push(...elementWarnings(elements, w === 0 ? 0 : gap / Math.abs(w)), ...probeWarnings(plate, probes));
    if (layout.unresolved.length > 0)
      warnings.push(
        `The moments are unbounded at ${describePoint(layout.unresolved[0])}, where the elements have no singular functions, so the answer converges slowly. Check it against "auto".`,
      );
    if (shared)
      warnings.push(
        'Rigid supports that meet share the force at that node equally, so their own forces are rough. Raise "divisions".',
      );
  }
  const result = { unknowns: assembly.unknowns, warnings, ...weightedResults(model, results) };
  return { ...unratedSolution(model, result, states, () => overlayOf(layout)), ...plate };
};
