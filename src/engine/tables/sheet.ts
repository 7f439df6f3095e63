/** All that is told of a solved plate: the analysis's own summary and lists, and what only its fields can give. */
import { partition } from 'es-toolkit';
import { analysisOf } from '../analyses/table';
import type { Scales } from '../analyses/tables';
import { FIELDS } from '../field-names';
import { isLaminated } from '../mechanics/traits';
import { harmonicPeak } from '../post/crest';
import { envelopeStates } from '../post/envelope';
import { transientPeak } from '../post/history';
import { readExtremes } from '../post/inspection';
import { loadingsOf } from '../post/loadings';
import { plyTimes, readPlies } from '../post/probed-plies';
import { edgeReactions } from '../post/reactions';
import { sideIndex } from '../post/shown';
import type { Inspected } from '../post/survey';
import type { Column, Finding, Listing } from '../table';
import { edgesListing } from './edges';
import { extremeFindings, extremesListing, type FieldExtremes, surveyedFields } from './extremes';
import { type PlyReading, plyFindings, plyListings } from './plies';
import { runFindings } from './run-findings';
import { scalesOf } from './scales';
import { shownState } from './states';

/** The edges of each loading take a survey of their own. */
const MOST_LOADINGS_BY_EDGE = 24;
/** A peak that is found among samples is a little less exact than the solution. */
const SAMPLING_ERROR = 1e-3;

/** The index of the state that tells most. */
export function leadingState(inspected: Inspected): number {
  const { model, result } = inspected.solution;
  const { moving, leading, paired } = analysisOf(model);
  return moving === 'time' ? transientPeak(inspected).state : (leading?.(result) ?? 0) * (paired ? 2 : 1);
}

/** Over the envelope where there are load cases, and else of this state. */
export function surveyExtremes(inspected: Inspected, state: number): FieldExtremes[] {
  const { solution } = inspected;
  const fields = surveyedFields(solution);
  const of = (index: number): FieldExtremes['high'][] => fields.map((field) => readExtremes(inspected, index, field));
  const enveloped = solution.result.cases?.length;
  const highs = of(enveloped ? sideIndex(solution.result, 'max') : state);
  const lows = enveloped ? of(sideIndex(solution.result, 'min')) : highs;
  return highs.map((high, k) => ({ high, low: lows[k] }));
}

/** Under each loading of the envelope, at the worst times of a history, or else in this state. */
export function surveyPlies(inspected: Inspected, state: number): PlyReading[] {
  const { solution } = inspected;
  const { model, result } = solution;
  if (!model.probes?.length || surveyedFields(solution).length === 0) return [];
  const states = result.cases?.length ? envelopeStates(result) : result.history ? plyTimes(inspected) : [state];
  return states.flatMap((index) =>
    readPlies(inspected, index, null).probes.map((own) => ({ ...own, state: shownState(solution, index) })),
  );
}

/** Over the plate: at the frequency of this state, or at any listed time where the method knows no others. */
function sampledPeak(inspected: Inspected, state: number): Finding[] {
  const { solution } = inspected;
  const { history, response, largestAnywhere, error } = solution.result;
  const peak = response ? harmonicPeak(inspected, state) : history && !largestAnywhere && transientPeak(inspected);
  if (!peak) return [];
  const [label, value] = response
    ? ['Largest amplitude at one frequency', Math.abs(peak.w)]
    : ['Largest deflection', peak.w];
  const accuracy = { error: error && Math.max(error, SAMPLING_ERROR) };
  return [{ label, value, dimension: 'deflection', ...accuracy, at: peak.at, state: shownState(solution, peak.state) }];
}

/** `state` is the step, time or frequency that is looked into. */
export function plateSummary(
  inspected: Inspected,
  state: number,
  extremes = surveyExtremes(inspected, state),
  plies = surveyPlies(inspected, state),
): Finding[] {
  const { solution } = inspected;
  const { model, result } = solution;
  const { summary, moving } = analysisOf(model);
  const sought = isLaminated(model) ? (['M1', 'M2'] as const) : (['M1', 'M2', 'vonMises'] as const);
  // A stress at a probe must not come before the larger one of the whole plate.
  const [last, own] = partition(
    summary(solution),
    ({ dimension, probe }) => dimension === 'force' || (probe !== undefined && dimension !== 'deflection'),
  );
  const fields = [
    ...sampledPeak(inspected, state),
    ...(moving
      ? sought.flatMap((quantity) => runFindings(solution, quantity))
      : extremeFindings(extremes, result.cases ? {} : shownState(solution, state))),
    ...plyFindings(plies),
  ];
  const stretched = loadingsOf(result).some(({ largeDeflection }) => largeDeflection);
  // The fields know the largest deflection of any loading, which the governing one need not have.
  const led = own.filter(({ label, beside }) => beside?.length || fields.every((other) => other.label !== label));
  const others = [
    ...fields.filter(({ label }) => (stretched && result.cases) || led.every((other) => other.label !== label)),
    ...last,
  ];
  return [
    ...led,
    ...others.map((finding) => (stretched ? { ...finding, label: `${finding.label} (linear)` } : finding)),
  ];
}

function scopeOf({ solution }: Inspected, state: number): Pick<Listing, 'title' | 'state'> {
  const { cases, combinations, history } = solution.result;
  if (cases?.length)
    return { title: `Extremes over ${combinations?.length ? 'the combinations' : 'all loads and each case'}` };
  // One instant need not govern a history.
  return { title: history ? 'Extremes of one instant only,' : 'Extremes', state: shownState(solution, state) };
}

export interface Sheet {
  /** The step, time or frequency that was looked into. */
  state: number;
  findings: Finding[];
  listings: Listing[];
  /** The shares of the edges are left out, under some loading at least. */
  withoutEdges: boolean;
}

export function plateSheet(inspected: Inspected, state = leadingState(inspected)): Sheet {
  const { solution } = inspected;
  const { model, result } = solution;
  const [extremes, plies] = [surveyExtremes(inspected, state), surveyPlies(inspected, state)];
  const loadings = loadingsOf(result);
  const byEdge =
    result.reaction !== undefined && model.surface === undefined && loadings.length <= MOST_LOADINGS_BY_EDGE;
  const edges = byEdge ? loadings.map((_, index) => edgeReactions(solution, index)) : [];
  // A history is measured against the instant that was surveyed, since it starts from rest.
  const surveyed: ReturnType<Scales> = Object.fromEntries(
    extremes.map(({ high }) => [FIELDS[high.field].quantity, high.accuracy.scale]),
  );
  const scales = result.history ? () => surveyed : scalesOf(solution);
  const lists = analysisOf(model).lists(solution, scales, false);
  // Plies are listed for one step or time, and then the faces stand for the others. Von Mises says little of either.
  const idle = ({ dimension, label }: Column): boolean =>
    isLaminated(model) &&
    dimension === 'stress' &&
    label !== undefined &&
    (result.load !== undefined || label.startsWith('σvM'));
  return {
    state,
    withoutEdges: result.reaction !== undefined && !(byEdge && edges.every(({ balanced }) => balanced)),
    findings: plateSummary(inspected, state, extremes, plies),
    listings: [
      { ...extremesListing(extremes), ...scopeOf(inspected, state) },
      ...lists.map((own) => ({ ...own, table: own.table.filter((column) => !idle(column)) })),
      edgesListing(solution, edges),
      ...plyListings(plies),
    ],
  };
}
