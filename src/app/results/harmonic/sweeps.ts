/** A model holds only a list of frequencies. The lists made here remember their recipe, so they can follow the plate. */
import { nearestIndex, risingSet, type Sweep, sweepFrequencies } from '../../../model/dynamic-lists';
import { useView } from '../../store/view';
import { type Harmonic, setAnalysis } from '../dynamics/settings';

export interface Recipe extends Sweep {
  /** Frequencies that the user asked to see. */
  typed: number[];
  /** The natural frequencies and the damping that the list was made for. */
  natural: number[];
  damping: number;
}

const recipes = new WeakMap<number[], Recipe>();

export function recipeOf(frequencies: number[]): Recipe | undefined {
  return recipes.get(frequencies);
}

export function swept(analysis: Harmonic, recipe: Recipe): Harmonic {
  const frequencies = risingSet([...sweepFrequencies(recipe, recipe.natural, recipe.damping), ...recipe.typed]);
  recipes.set(frequencies, recipe);
  return { ...analysis, frequencies };
}

/** Each frequency has two states. */
export function shownFrequency({ frequencies }: Harmonic): number {
  return frequencies[Math.min(useView.getState().state >> 1, frequencies.length - 1)];
}

export function showNearest({ frequencies }: Harmonic, frequency: number): void {
  useView.setState({ state: 2 * nearestIndex(frequencies, frequency) });
}

/** Keeps the frequency on show, though its place in the list changes. */
export function setSweep(from: Harmonic, to: Harmonic, shown = shownFrequency(from)): void {
  setAnalysis(to);
  showNearest(to, shown);
}

/** Adds it to the list unless it is there, to the digits that are shown. */
export function showFrequency(analysis: Harmonic, frequency: number): void {
  const { frequencies } = analysis;
  const recipe = recipeOf(frequencies);
  if (frequencies.some((own) => Math.abs(own - frequency) <= 1e-6 * frequency)) showNearest(analysis, frequency);
  else if (recipe) setSweep(analysis, swept(analysis, { ...recipe, typed: [...recipe.typed, frequency] }), frequency);
  else setSweep(analysis, { ...analysis, frequencies: risingSet([...frequencies, frequency]) }, frequency);
}
