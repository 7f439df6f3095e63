/** The Sweep study: an answer for each value of one or two parameters. */

import { range } from 'es-toolkit';
import { toleranceOf } from '../../../model/tolerance';
import type { Outcome } from '../../jobs';
import type { Study } from '../../study';
import type { Reading, SweepFindings, SweepPoint } from '../findings';
import { createFollower, type Link } from '../modes/follow';
import { variantOf } from '../parameters/offered';
import { isMode, subjectOf } from '../results';
import { traceCurve } from './curve';
import type { Answer } from './job';
import { planSweep, type SweepRequest } from './plan';
import { referenceOf } from './reference';
import { commonTheory } from './theory';

/** A, B, … Z, AA, AB, … */
function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

const modesOf = ({ readings = [] }: SweepPoint): Reading[] => readings.filter(isMode);

export const sweep: Study<SweepRequest, SweepFindings> = async (request, pool, report) => {
  const plan = planSweep(request);
  const { model, axes, points: settings, modes, notes } = plan;
  const points = settings.map((own): SweepPoint => ({ values: own.map(({ value }) => value), status: 'waiting' }));
  let sides: SweepFindings['sides'];

  const follower = createFollower();
  const shapes = new Map<number, Float32Array[]>();
  const links: Link[][] = [];
  /** Of the tracks that have been among the lowest modes, which are the ones worth a curve. */
  const names = new Map<number, string>();
  const pictures: Record<string, Float32Array> = {};
  /** The shapes that have been seen only at a repeated value, and wait for a better picture. */
  const mixed = new Set<string>();

  /** Solves end in any order, but modes are followed in that of the points. */
  function follow(count: number): void {
    for (let index = links.length; index < points.length && points[index].status !== 'waiting'; index++) {
      if (index % axes[0].values.length === 0) follower.rewind();
      const [values, error] = [modesOf(points[index]).map(({ value }) => value ?? 0), points[index].error ?? null];
      links.push(values.length > 0 ? follower.next({ values, error, shapes: shapes.get(index) ?? [] }) : []);
      links[index].forEach(({ track, repeated }, rank) => {
        if (rank < count && !names.has(track)) names.set(track, letters(names.size));
        const [name, shape] = [names.get(track), shapes.get(index)?.[rank]];
        if (name === undefined || !shape || (name in pictures && (repeated || !mixed.has(name)))) return;
        pictures[name] = shape;
        if (repeated) mixed.add(name);
        else mixed.delete(name);
      });
      shapes.delete(index);
    }
  }

  function named(point: SweepPoint, index: number): SweepPoint {
    if (!links[index]?.length) return point;
    // The modes are the first readings, in rank order.
    const readings = point.readings?.map((reading, rank) => {
      const link = links[index][rank];
      return link && names.has(link.track) ? { ...reading, shape: names.get(link.track), match: link.match } : reading;
    });
    return { ...point, readings };
  }

  const findings = (): SweepFindings => ({
    ...subjectOf(model),
    method: model.method?.name ?? 'auto',
    count: modes?.count,
    parameters: axes,
    sides,
    notes,
    points: points.map(named),
    ...(request.pictures && { pictures: { ...pictures } }),
  });

  let done = 0;
  report(findings(), { done, total: points.length });
  const theory = await commonTheory(plan, pool);
  if (theory) notes.push(theory.note);
  const inTheory = { ...model, ...(theory && { theory: theory.theory }) };
  const { costly, only } = request;

  function settle(index: number, { value: answer, failure }: Outcome<Answer>): void {
    const { values } = points[index];
    if (answer) {
      const { converged, shapes: sampled, sides: meanings, ...solved } = answer;
      points[index] = { values, status: converged ? 'solved' : 'unconverged', ...solved };
      shapes.set(index, sampled);
      sides = meanings;
    } else points[index] = { values, status: 'failed', failure };
    if (modes) follow(modes.count);
    done++;
  }

  async function solve(index: number, tight = false): Promise<Answer | undefined> {
    const outcome = await pool.run('sweep', { model: inTheory, settings: settings[index], modes, costly, only, tight });
    settle(index, outcome);
    report(findings(), { done, total: points.length });
    return outcome.value;
  }

  const { values } = axes[0];
  const trace = (first: number): Promise<void> =>
    traceCurve({
      values,
      tolerance: toleranceOf(model),
      solve: (index, tight) => solve(first + index, tight),
      interpolated(index, answer): void {
        const reference = referenceOf(variantOf(inTheory, settings[first + index]));
        settle(first + index, { value: { ...answer, reference } });
      },
    });
  await Promise.all(plan.smooth ? range(0, points.length, values.length).map(trace) : points.map((_, i) => solve(i)));
  if (plan.smooth) report(findings(), { done, total: points.length });
  return findings();
};
