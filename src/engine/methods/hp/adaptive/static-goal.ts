import { probeWarnings } from '../../../analyses/probes';
import { solveStatic } from '../../../analyses/static';
import type { Goal, Reading } from './goal';
import { requireProbesOnPlate } from './probe-watch';
import { ShapeWatch } from './shape-watch';

interface StaticReading extends Reading {
  watch: ShapeWatch;
}

/** A plate that only sinks into its springs has no strain energy to measure against; this share of theirs stands in. */
const SPRING_SHARE = 1e-6;

export function staticGoal(): Goal {
  return {
    modes: 1,
    solve(_, plate) {
      const { displacement, roundOff, work, ...reactions } = solveStatic(plate);
      return {
        vectors: [displacement],
        roundOff,
        read(fields, plateFields, measure): StaticReading {
          requireProbesOnPlate(fields);
          const energy = Math.max(fields.recovered.energies[0], SPRING_SHARE * work);
          const indicators = measure([energy > 0 ? 1 / energy : 0]);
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
