/** The errors of the moments and shears at the probes of one pass, and what would reduce them. */
import type { Point } from '../../../model/types';
import { largestMagnitude } from '../../../numerics/vectors';
import { groupBy } from '../../fem/assembly/gram-blocks';
import { determinant } from '../../fem/element/shape';
import type { HpFields } from '../../fem/fields/hp-fields';
import type { Element } from '../../fem/mesh/fine-mesh';
import { SMOOTH } from '../../mechanics/corner-exponents';
import { fromModel } from '../../problem/problem';
import type { ProbeResult } from '../../result';
import type { PlateFields, Points } from '../../solution';
import type { CellError, Indicators } from '../errors/indicators';
import { demandFor, localErrors, narrowness } from '../errors/local-errors';
import { findScales, type Kind, NAMES } from '../errors/scales';
import type { Errors } from '../goal';
import type { Demand } from '../plan/refine';

/** The share of a neighbour's error that reaches a probe, which falls quickly with the distance in its own sizes. */
function reachOf({ origin, jacobian }: Element, [x, y]: Point): number {
  const size = Math.sqrt(Math.abs(determinant(jacobian)));
  const distance = Math.hypot(
    origin[0] + (jacobian[0] + jacobian[1]) / 3 - x,
    origin[1] + (jacobian[2] + jacobian[3]) / 3 - y,
  );
  return 0.6 * (size / (size + distance)) ** 3;
}

/** What the error of the whole mesh adds at a probe, against the share of the energy that it misses. */
const POLLUTION = 1;

interface Influence {
  cell: CellError;
  /** Whether the probe lies in the cell. */
  holds: boolean;
  moment: number;
  shear: number;
}

export class ProbeWatch {
  readonly predicted: Omit<Errors, 'error'> = { momentError: null, shearError: null };
  private readonly scales: Record<Kind, number> | null;
  private readonly influences: Influence[] = [];

  constructor(
    fields: HpFields,
    plate: PlateFields,
    { cellOf, total }: Indicators,
    solution: number,
    points: Points,
    probes: ProbeResult[],
    deflection: number,
  ) {
    this.scales = probes.length > 0 ? findScales(fields, solution, probes, deflection) : null;
    if (!this.scales) return;
    const { elements } = fields.mesh;
    const around = fields.mesh.vertices.map((): number[] => []);
    elements.forEach(({ nodes }, element) => {
      for (const { id } of nodes) around[id].push(element);
    });
    const inTriangle = groupBy([...elements.keys()], (element) => elements[element].triangle);
    // Those that touch it and, deep in a graded corner, the larger ones that it was cut from.
    const neighboursOf = (held: number): number[] => [
      ...elements[held].nodes.flatMap(({ id }) => around[id]),
      ...(inTriangle.get(elements[held].triangle) ?? []),
    ];
    const { start, hits } = fields.locate(points);
    for (const [i, { at, Mx, Qx }] of probes.entries()) {
      const known = plate.singularPoints.some(
        (point) => point.moments === 'zero' && Math.hypot(point.at[0] - at[0], point.at[1] - at[1]) <= point.radius,
      );
      const [moments, shears] = [Mx !== null && !known, Qx !== null];
      const holding = new Set(hits.slice(start[i], start[i + 1]).map(({ element }) => element));
      for (const element of new Set([...holding].flatMap(neighboursOf))) {
        const local = localErrors(fields, cellOf[element], element, solution);
        const reach = holding.has(element) ? 1 : reachOf(elements[element], fromModel(fields.problem, at));
        const moment = moments
          ? reach * Math.max(local.moment / this.scales.moment, local.force / this.scales.force)
          : 0;
        const shear = shears ? (reach * local.shear * narrowness(fields, element)) / this.scales.shear : 0;
        if (moments || shears) this.influences.push({ cell: cellOf[element], holds: reach === 1, moment, shear });
        if (moments) this.predicted.momentError = Math.max(this.predicted.momentError ?? POLLUTION * total, moment);
        if (shears) this.predicted.shearError = Math.max(this.predicted.shearError ?? POLLUTION * total, shear);
      }
    }
  }

  change(now: ProbeResult[], before: ProbeResult[]): Omit<Errors, 'error'> {
    const change = (kind: Kind): number =>
      largestMagnitude(
        now.flatMap((probe, i) => NAMES[kind].map((name) => (probe[name] ?? 0) - (before[i][name] ?? 0))),
      ) / (this.scales?.[kind] ?? 1);
    return {
      momentError: this.predicted.momentError === null ? null : Math.max(change('moment'), change('force')),
      shearError: this.predicted.shearError === null ? null : change('shear'),
    };
  }

  demands(reductions: Errors): Demand[] {
    const demands: Demand[] = [];
    for (const influence of this.influences) {
      const { cell, holds } = influence;
      // The change at a probe tells its error only if its own element changes.
      if (holds) demands.push({ cell, degrees: 1, layers: (cell.exponent ?? SMOOTH) < SMOOTH ? 1 : 0 });
      for (const [kind, name] of [
        ['moment', 'momentError'],
        ['shear', 'shearError'],
      ] as const) {
        const reduction = ((reductions[name] ?? 0) * influence[kind]) / (this.predicted[name] ?? 1);
        if (reduction > 1) demands.push(demandFor(cell, kind, reduction));
      }
    }
    return demands;
  }
}
