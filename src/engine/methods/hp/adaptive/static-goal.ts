import { probeWarnings } from '../../../analyses/probes';
import { solveStatic } from '../../../analyses/static';
import { unitPressure } from '../assembly/loads';
import type { HpFields } from '../fields/hp-fields';
import type { Problem } from '../problem';
import type { Goal, Reading } from './goal';
import { requireProbesOnPlate } from './probe-watch';
import { ShapeWatch } from './shape-watch';

interface StaticReading extends Reading {
  watch: ShapeWatch;
}

/** A plate that only sinks into its springs has no strain energy to measure against; this share of theirs stands in. */
const SPRING_SHARE = 1e-6;

/** The largest error of the deflection against its mean. */
const PEAK_TO_MEAN = 3;

/** Such a plate is its own dual. */
function evenlyLoaded({ model }: Problem): boolean {
  return (model.loads ?? []).every(
    (load) => load.type === 'self-weight' || (load.type === 'pressure' && !load.over && typeof load.value === 'number'),
  );
}

function dualWeight(fields: HpFields, solution: number): number {
  const { area, frame } = fields.problem.domain;
  const peak = Math.abs(fields.state(solution).peak().w);
  return peak > 0 ? PEAK_TO_MEAN / (area * frame.size ** 2 * peak) : 0;
}

export function staticGoal(): Goal {
  return {
    modes: 1,
    solve(system, plate) {
      const { displacement, others, roundOff, work, ...reactions } = solveStatic(
        plate,
        evenlyLoaded(system.problem) ? [] : [unitPressure(system)],
      );
      return {
        vectors: [displacement, ...others],
        roundOff,
        read(fields, plateFields, measure): StaticReading {
          requireProbesOnPlate(fields);
          const energy = Math.max(fields.recovered.energies[0], SPRING_SHARE * work);
          const indicators = measure(
            [energy > 0 ? 1 / energy : 0],
            others.length > 0 ? { solution: 1, weights: [dualWeight(fields, 0)] } : undefined,
          );
          const watch = new ShapeWatch(fields, plateFields, indicators, 0);
          const { probes, state } = watch;
          return {
            watch,
            indicators,
            predicted: watch.predicted,
            changeFrom: (previous) => watch.changeFrom(previous.watch),
            demands: (reductions) => watch.demands(reductions),
            report: () => ({
              result: { probes, maxDeflection: state.peak().w, maxDeflectionAt: state.peak().at, ...reactions },
              warnings: probeWarnings(probes),
              states: [state],
            }),
          };
        },
      };
    },
  };
}
