import { PlateError } from '../../../../model/failure';
import { DEFAULT_MODE_COUNT, solveModes } from '../../../analyses/modes';
import { unitState } from '../../../analyses/states';
import type { ModeResult } from '../../../result';
import type { Goal, Reading } from './goal';

interface ModalReading extends Reading {
  modes: ModeResult[];
}

export function modesGoal(count = DEFAULT_MODE_COUNT, tolerance: number): Goal {
  return {
    modes: count,
    solve(_, plate, rough) {
      const { modes, shapes, confirmed, roundOff } = solveModes(
        plate,
        count,
        Math.max(1e-13, tolerance * (rough ? 0.3 : 0.01)),
        !rough,
      );
      if (modes.length === 0) {
        throw new PlateError(
          'invalid-model',
          'The plate has no mass that can move, so it has no modes. Give it a density above zero.',
          { path: 'section' },
        );
      }
      return {
        vectors: shapes,
        roundOff,
        doubt: confirmed || rough ? undefined : 'A count of the eigenvalues could not confirm that no mode is missing.',
        read(fields, _, measure): ModalReading {
          const indicators = measure(modes.map(({ omega }) => (omega > 0 ? 1 / omega ** 2 : 0)));
          return {
            modes,
            indicators,
            // The energy that is missed is the error of ω², which is twice that of ω.
            predicted: { error: indicators.total / 2, momentError: null, shearError: null },
            changeFrom(previous) {
              const changes = modes.map(({ omega }, k) =>
                omega > 0 ? Math.abs((previous.modes[k]?.omega ?? 0) / omega - 1) : 0,
              );
              return { error: Math.max(...changes), momentError: null, shearError: null };
            },
            demands: () => [],
            report: () => ({
              result: { modes },
              warnings:
                modes.length < count
                  ? [`The plate has only ${modes.length} modes, because only its attached masses have inertia.`]
                  : [],
              states: modes.map((_, k) => unitState(fields.state(k))),
            }),
          };
        },
      };
    },
  };
}
