/** How the page writes findings and tables: in the display units, with true minus signs. */
import { useMemo } from 'react';
import type { Finding } from '../../../engine/table';
import { type Style, writeAmount } from '../../../io/table-text';
import { formatPlace, formatResult, withUnit } from '../../../model/format';
import { type Dimension, displayUnit, modelUnit, type Unit, type UnitSystem } from '../../../model/units';
import { usePreferences } from '../../store/preferences';
import { timeUnit } from '../dynamics/time-unit';

/** For values of about this size. A whole moment is in N·m rather than N·mm, which runs to millions. */
export function resultUnit(dimension: Dimension, system: UnitSystem, size = 0): Unit {
  if (dimension === 'time') return timeUnit(size);
  return dimension === 'couple' && system === 'mm' ? modelUnit(dimension) : displayUnit(dimension, system);
}

/** `size` is that of the plate or the beam, which sets the digits of a coordinate. */
export function pageStyle(system: UnitSystem, size: number): Style {
  return {
    unit: (dimension, own) => resultUnit(dimension, system, own),
    result: formatResult,
    coordinate: (value) => formatPlace([value], displayUnit('length', system), size),
    probe: (index) => `P${index + 1}`,
    join: withUnit,
  };
}

export function useStyle(size = 1): Style {
  const system = usePreferences(({ units }) => units);
  return useMemo(() => pageStyle(system, size), [system, size]);
}

/** The digits and the unit, to be set in different type. What is no number has no unit. */
export function writeApart(finding: Finding, style: Style): { value: string; unit?: string } {
  const { value, dimension } = finding;
  const unit = typeof value === 'string' || value === Infinity ? undefined : style.unit(dimension, value).symbol;
  return { value: writeAmount(finding, { ...style, join: (text) => text }), unit };
}

/** As "300, 200 mm". */
export function writePlace(at: number[], style: Style): string {
  return `${at.map(style.coordinate).join(', ')} ${style.unit('length', 0).symbol}`;
}
