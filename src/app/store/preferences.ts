import { create } from 'zustand';
import { displayUnit, type Quantity, type Unit, type UnitSystem } from '../../model/units';

export interface Preferences {
  theme: 'light' | 'dark';
  units: UnitSystem;
}

export const usePreferences = create<Preferences>(() => ({ theme: 'light', units: 'mm' }));

export function useUnit(quantity: Quantity): Unit {
  const system = usePreferences((state) => state.units);
  return displayUnit(quantity, system);
}

export function currentUnit(quantity: Quantity): Unit {
  return displayUnit(quantity, usePreferences.getState().units);
}
