/** Numbers that an edit has left behind what they were meant to be. */
import { casesOfKind, factorOn, namedRule } from '../../model/combinations';
import { loadCases } from '../../model/load-cases';
import type { Combination, Model } from '../../model/types';
import { displacedPreset } from '../intent/surface';
import { plateEdges } from '../mechanics/edge-conditions';
import type { Advice } from '../result';

const TERM = /(?<![\p{L}\d.,])(?:(\d+(?:[.,]\d+)?) ?[×*·]? ?)?(\p{L}[\p{L}\d_]*) *$/u;

/** The terms of a name such as "ULS 1.35 G + 1.5 snow". A lone term counts only where its factor begins the name. */
function termsOf(name: string): { factor: number; symbol: string }[] {
  const parts = name.slice(0, 200).replace(/\(.*/, '').split('+');
  return parts.flatMap((part) => {
    const [, factor, symbol] = TERM.exec(part) ?? [];
    return symbol && (parts.length > 1 || (factor && part.trimStart().startsWith(factor)))
      ? { factor: Number(factor?.replace(',', '.') ?? 1), symbol }
      : [];
  });
}

/** A case whose factor is not the one that the name promises. */
function brokenPromise(model: Model, combination: Combination): string | undefined {
  const factor = (name: string): number => factorOn(model, combination, name);
  const isCombined = (name: string): boolean => (model.combinations ?? []).some((own) => factorOn(model, own, name));
  const terms = termsOf(combination.name);
  const unnamed = (name: string): boolean => !terms.some(({ symbol }) => symbol === name);
  return terms.flatMap(({ factor: promised, symbol }) => {
    const differs = (name: string): boolean => factor(name) !== promised;
    if (loadCases(model).includes(symbol)) return [symbol].filter(differs);
    if (/^(Gk?|DL?)$/.test(symbol)) {
      const permanent = casesOfKind(model, 'permanent').filter(unnamed);
      return permanent.filter(permanent.every(differs) ? differs : (name): boolean => factor(name) === 0);
    }
    if (!/^(Qk?|LL?)$/.test(symbol)) return [];
    // Variable cases may take turns, as in pattern loading.
    const variable = casesOfKind(model, 'variable').filter(unnamed);
    return variable.every(differs) ? variable : variable.filter((name) => !isCombined(name));
  })[0];
}

export function misnamedCombination(model: Model): Advice | undefined {
  const { combinations = [], analysis } = model;
  if ((analysis?.type ?? 'static') !== 'static') return undefined;
  const broken = combinations.map((combination) => brokenPromise(model, combination));
  const first = broken.findIndex((name) => name !== undefined);
  if (first < 0) return undefined;
  const [{ name }, missed] = [combinations[first], broken[first] as string];
  const factor = factorOn(model, combinations[first], missed);
  const holds = factor === 0 ? `leaves out the case “${missed}”` : `takes the case “${missed}” ${factor} times`;
  const mended = combinations.map((own, index) => {
    const rule = broken[index] === undefined ? undefined : namedRule(own.name);
    return rule ? { name: own.name, rule } : own;
  });
  return {
    id: 'combination-name',
    title: 'A combination is not what its name says',
    text: `“${name}” ${holds}. Correct its factors, or rename it.`,
    ...(namedRule(name) && { cure: { label: 'Use the factors of its name', changes: { combinations: mended } } }),
  };
}

export function displacedSurface(model: Model): Advice | undefined {
  const surface = displacedPreset(model);
  // A half or a quarter of a shell ends at lines of symmetry.
  if (!surface || plateEdges(model).some((edges) => edges.some(({ support }) => support === 'guided')))
    return undefined;
  return {
    id: 'surface-plan',
    title: 'The surface is of another plan',
    text: `Its formula is that of a ${surface.type} over a plan of another size or place, so its crown or its rise is not that of a ${surface.type} over this one. If the plan was resized, fit the surface to it.`,
    cure: { label: `Fit the ${surface.type} to the plan`, changes: { surface } },
  };
}
