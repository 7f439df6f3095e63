import { PlateError } from '../../../model/failure';
import { roughly } from '../../../model/format';
import type { Goal } from '../../adapt/goal';
import { eigenTolerance, readSpectrum, UNCONFIRMED } from '../../adapt/quantities/spectrum';
import { meanRigidity } from '../../mechanics/section';
import type { Stage } from '../../physics/stage';
import type { Session } from '../../session';
import { unitState } from '../../states';
import { DEFAULT_MODE_COUNT, solveModes } from './solve';

/** From D k⁴ + kw = ρh ω². Where tension stiffens the plate that overstates it, and the indicators are left to judge. */
function bendingWavenumbers({ system: { views, zones }, membrane }: Stage, omega: number): number[] {
  return views.map(({ sites: [{ section }] }, e) => {
    const { foundation, heads } = zones[e];
    if (membrane || foundation.pasternak || heads.length > 0) return 0;
    return (Math.max(0, section.mass * omega ** 2 - (foundation.winkler ?? 0)) / meanRigidity(section)) ** 0.25;
  });
}

export function modesGoal(count = DEFAULT_MODE_COUNT, tolerance: number, session?: Session): Goal {
  return {
    modes: count,
    shear: {
      says: (change) => `shear and rotary inertia lower a frequency by ${roughly(change / (1 + change))}`,
      change: (shear, rotary, work) => Math.sqrt(1 + shear / work + rotary) - 1,
      vibrates: true,
    },
    solve(stage, rough) {
      const { modes, shapes, confirmed, roundOff } = solveModes(
        stage.plate,
        count,
        eigenTolerance(tolerance, rough),
        !rough,
        session?.recallModes(stage.system.pattern),
      );
      session?.keepModes(stage.system.pattern, shapes);
      if (modes.length === 0) {
        throw new PlateError(
          'invalid-model',
          'The plate has no mass that can move, so it has no modes. Give it a density above zero.',
          { path: 'section' },
        );
      }
      const values = modes.map(({ omega }) => omega);
      const wavenumbers = bendingWavenumbers(stage, values[values.length - 1]);
      return {
        vectors: shapes,
        works: values.map((omega) => omega ** 2),
        roundOff,
        doubt: confirmed || rough ? undefined : UNCONFIRMED,
        read({ fields, measure }) {
          const indicators = measure(values.map((omega) => (omega > 0 ? 1 / omega ** 2 : 0)));
          return readSpectrum(fields, indicators, {
            values,
            // The energy that is missed is the error of ω², which is twice that of ω.
            error: indicators.total / 2,
            wavenumber: (element) => wavenumbers[element],
            report: () => ({
              result: { modes },
              warnings:
                modes.length < count
                  ? [`The plate has only ${modes.length} modes, because only its attached masses have inertia.`]
                  : [],
              states: modes.map((_, k) => unitState(fields.state(k))),
              modalMass: (mode) => 1 / fields.state(mode).peak().w ** 2,
            }),
          });
        },
      };
    },
  };
}
