/** The pressure on a unit plate, as the right-hand side of ∇⁴w = q with w in metres. */

import { PlateError } from '../../../../model/failure';
import { describePoint, formatPercent } from '../../../../model/format';
import { sectionField } from '../../../mechanics/section';
import { pressureField } from '../loads';
import { areaIntegral, type UnitPlate } from './plate';

export type Surface = (x: number, y: number) => number;

/** Against the largest pressure. */
const ROUGH = 2e-3;

/** These methods also sample it beside the plate, so a pressure that has no value there is out of their reach. */
export function unitPressure({ model, frame, rigidity, covering, toModel }: UnitPlate, method: string): Surface {
  const field = pressureField(model, sectionField(model.section).at(0, 0).mass);
  const pressure: Surface = (x, y) => (field(...toModel([x, y])) * frame.size ** 4) / rigidity;
  return (x, y) => {
    try {
      return pressure(x, y);
    } catch {
      // A pressure that fails well inside the plate is wrong for every method, and says so itself.
      const inner = covering.filter((point) => !Number.isFinite(valueOrNaN(pressure, ...point)));
      if (inner.length > covering.length / 4) pressure(...inner[0]);
      const message = `The method ${method} needs the pressure on the whole square around the plate, and it has no value at ${describePoint(toModel([x, y]))}. Use "auto", or an expression that holds there too.`;
      throw new PlateError('method-not-applicable', message, { path: 'method' });
    }
  };
}

function valueOrNaN(surface: Surface, x: number, y: number): number {
  try {
    return surface(x, y);
  } catch {
    return Number.NaN;
  }
}

/** In newtons. */
export function totalForce({ edges, frame, rigidity }: UnitPlate, pressure: Surface): number {
  return (areaIntegral(edges, pressure, 24) * rigidity) / frame.size ** 2;
}

/** A warning where the polynomial that stands in for the pressure strays from it. */
export function roughness({ covering }: UnitPlate, pressure: Surface, fitted: Surface, option: string): string[] {
  const largest = Math.max(...covering.map((at) => Math.abs(pressure(...at))));
  const miss = Math.max(...covering.map((at) => Math.abs(pressure(...at) - fitted(...at))));
  if (miss <= ROUGH * largest || largest === 0) return [];
  return [
    `The polynomial that stands in for the pressure misses it by up to ${formatPercent(miss / largest)}. Raise "${option}", or use "auto" for a pressure that is not smooth.`,
  ];
}
