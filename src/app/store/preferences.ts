import type { CsvOptions } from '../../io/csv/write';
import { type Dimension, displayUnit, type Unit, type UnitSystem } from '../../model/units';
import { pageStore } from './scopes';

export const CSV_STYLES = {
  comma: { separator: ',', decimalComma: false },
  semicolon: { separator: ';', decimalComma: false },
  'decimal-comma': { separator: ';', decimalComma: true },
} satisfies Record<string, CsvOptions>;

export type CsvStyle = keyof typeof CSV_STYLES;

export interface Preferences {
  theme: 'light' | 'dark';
  units: UnitSystem;
  csv: CsvStyle;
}

export const usePreferences = pageStore<Preferences>(() => ({ theme: 'light', units: 'mm', csv: 'comma' }));

export function useUnit(quantity: Dimension): Unit {
  const system = usePreferences((state) => state.units);
  return displayUnit(quantity, system);
}

export function currentUnit(quantity: Dimension): Unit {
  return displayUnit(quantity, usePreferences.getState().units);
}

export function csvOptions(): CsvOptions {
  return CSV_STYLES[usePreferences.getState().csv];
}
