/** One result of a sweep as curves: what the chart, the table and the CSV all show. */

import { compact, uniq, upperFirst } from 'es-toolkit';
import { loadFactorOf, type ResultKind } from '../../../engine/analyses/readings/reading';
import type { Reading, SweepFindings, SweepPoint } from '../findings';
import { SURE_MATCH } from '../modes/follow';
import { resultsOf } from '../results';
import { type Form, formFactor, formsOf } from './forms';

/** Whatever is left out, or is not among the findings, gives way to the first that is. */
export interface ViewChoice {
  result?: string;
  state?: string;
  form?: string;
  order?: 'shape' | 'rank';
  /** One place or mode. By default all are shown. */
  at?: string;
}

export interface Cell {
  point: SweepPoint;
  reading?: Reading;
  /** In SI or in the form; NaN where there is no number. */
  value: number;
  scale: number;
  /** The MAC, where a mode does not follow surely from the point before. */
  poorMatch?: number;
}

export interface Line {
  at: string;
  label: string;
  /** One for each point of the findings. */
  cells: Cell[];
}

export interface SweepView extends ResultKind {
  results: string[];
  result: string;
  states: string[];
  state?: string;
  forms: Form[];
  form?: Form;
  /** Only of modes. */
  order?: 'shape' | 'rank';
  /** All that the result has, of which `lines` are the chosen ones. */
  places: { at: string; label: string }[];
  lines: Line[];
}

const PLACES: Record<string, string> = {
  largest: 'Largest',
  linear: 'Largest, linear',
  max: 'Maximum',
  min: 'Minimum',
  'max-outside': 'Max. outside',
  'min-outside': 'Min. outside',
  total: 'Total',
};

function placeLabel(at: string, order: SweepView['order'], kind: SweepFindings['kind']): string {
  if (order) return `${order === 'shape' ? 'Shape' : 'Mode'} ${at}`;
  return PLACES[at] ?? upperFirst(at.replace('support', kind === 'beam' ? 'end' : 'support').replace('-', ' '));
}

/** Nothing until some point has a result. */
export function viewOf(findings: SweepFindings, choice: ViewChoice = {}): SweepView | undefined {
  const { points, kind, count = Infinity } = findings;
  const offered = resultsOf(findings);
  const found = new Set(points.flatMap(({ readings = [] }) => readings.map(({ result }) => result)));
  // A plate that never buckles must not open on its mass.
  const modal = findings.count === undefined ? undefined : Object.keys(offered)[0];
  if (modal && points.some(({ readings }) => readings)) found.add(modal);
  const results = Object.keys(offered).filter((name) => found.has(name));
  if (results.length === 0) return undefined;
  const result = results.find((name) => name === choice.result) ?? results[0];
  const ofResult = points.map(({ readings = [] }) => readings.filter((reading) => reading.result === result));
  // A solve that stopped short lacks the highest load, which must still come first.
  const states = compact(
    uniq(ofResult.toSorted((a, b) => b.length - a.length).flatMap((own) => own.map(({ state }) => state))),
  );
  const state = states.find((name) => name === choice.state) ?? states[0];
  const loadFactor = loadFactorOf(state);
  const forms = formsOf(
    findings,
    result,
    points.flatMap(({ reference }) => reference ?? []),
    loadFactor,
  );
  const form = forms.find(({ name }) => name === choice.form);
  const order = result === modal ? (choice.order ?? 'shape') : undefined;

  const keyOf = ({ at, shape }: Reading): string | undefined => {
    if (order === 'shape') return shape;
    return order === 'rank' && Number(at) > count ? undefined : at;
  };
  const byPlace = ofResult.map(
    (own) => new Map(own.filter((reading) => reading.state === state).map((reading) => [keyOf(reading), reading])),
  );
  const keys = compact(uniq(byPlace.flatMap((own) => [...own.keys()])));
  if (order) keys.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  // What is unbounded all along is no curve to open on.
  const isBounded = (key: string): number => Number(byPlace.some((own) => typeof own.get(key)?.value === 'number'));
  keys.sort((a, b) => isBounded(b) - isBounded(a));
  if (keys.length === 0) keys.push(order === 'shape' ? 'A' : '1');
  const places = keys.map((at) => ({ at, label: placeLabel(at, order, kind) }));

  function cell(at: string, point: SweepPoint, index: number): Cell {
    const reading = byPlace[index].get(at);
    const factor = form && point.reference ? formFactor(form, point.reference, loadFactor) : 1;
    const value = (reading?.value ?? Number.NaN) * factor;
    const match = order === 'shape' ? (reading?.match ?? 1) : 1;
    return {
      point,
      reading,
      value: Number.isFinite(value) ? value : Number.NaN,
      scale: Math.abs((reading?.scale ?? 0) * factor),
      poorMatch: match < SURE_MATCH ? match : undefined,
    };
  }

  const chosen = places.filter(({ at }) => at === choice.at);
  const lines = (chosen.length > 0 ? chosen : places).map((place) => ({
    ...place,
    cells: points.map((point, index) => cell(place.at, point, index)),
  }));
  return { ...offered[result], results, result, states, state, forms, form, order, places, lines };
}
