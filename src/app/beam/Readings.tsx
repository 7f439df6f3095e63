/** The numbers of the shape on show: its extremes, its reactions and its probes. */

import { type ReactNode, useMemo } from 'react';
import { BEAM_DIMENSIONS, BEAM_FIELDS, probeName } from '../../engine/analyses/columns';
import { forceShares } from '../../engine/analyses/static/reactions';
import { analysisOf } from '../../engine/analyses/table';
import { ASSUMED_ERROR } from '../../engine/post/accuracy';
import type { BeamField } from '../../engine/post/beam-samples';
import { loadingsOf } from '../../engine/post/loadings';
import { type Finding, findingIn, type Table } from '../../engine/table';
import { beamExtremes } from '../../engine/tables/beam-findings';
import { writeState } from '../../io/table-text';
import type { BeamModel } from '../../model/beam-types';
import { formatQuantity } from '../../model/format';
import type { Unit } from '../../model/units';
import { ProbePeaks } from '../results/dynamics/Peak';
import { Readouts } from '../results/parts/findings';
import { useStyle } from '../results/parts/style';
import type { BeamAnswer } from '../store/results';
import styles from './beam.module.css';
import { errorOf, FIELD_LABELS, responseScale, useChoice } from './shown';

/** Of the largest value: less is rounding. */
const NEGLIGIBLE = 1e-7;
/** Of the length. */
const BESIDE = 1e-5;

function Block({ title, findings, children }: { title: string; findings: Finding[]; children?: ReactNode }): ReactNode {
  if (findings.length === 0) return null;
  return (
    <section className={styles.block} aria-label={title}>
      <h2>{title}</h2>
      <Readouts findings={findings} />
      {children}
    </section>
  );
}

/** An end or a point load is named exactly. A smooth peak is flat, and its place is known to fewer digits. */
function describePlace({ length, loads = [] }: BeamModel, x: number, unit: Unit): string {
  const landmarks = [0, length, ...loads.flatMap((load) => (load.type === 'point' ? load.at : []))];
  const landmark = landmarks.find((at) => Math.abs(at - x) <= BESIDE * length);
  return landmark === undefined ? formatQuantity(x, unit, 3) : formatQuantity(landmark, unit);
}

function shortName({ dimension, value }: Finding): string {
  if (dimension === 'couple') return Number(value) > 0 ? 'Sagging' : 'Hogging';
  return dimension === 'force' ? 'Shear' : 'Deflection';
}

/** With the accuracy of the field along the whole beam. */
function fieldFinding(answer: BeamAnswer, field: BeamField, label: string, value: Finding['value']): Finding {
  const accuracy = { error: errorOf(answer, field) ?? ASSUMED_ERROR, scale: answer.peaks[field] };
  return { label, value, dimension: BEAM_DIMENSIONS[field], ...accuracy };
}

function reactions(answer: BeamAnswer): Finding[] {
  const { model, result, shapes } = answer;
  if (!result.probes) return [];
  return forceShares(answer, loadingsOf(result)[0]).flatMap(({ label, value }, index) => {
    const [end, force] = [model.ends.at(index), fieldFinding(answer, 'Q', label, value)];
    const holdsSlope = typeof end === 'object' ? Boolean(end.rotation) : end === 'clamped' || end === 'guided';
    const moment = fieldFinding(answer, 'M', `${label} moment`, shapes[0].M.at(-index) ?? 0);
    return [...(end === 'free' || end === 'guided' ? [] : [force]), ...(holdsSlope ? [moment] : [])];
  });
}

/** For each probe, its row of the analysis's `values` in one state. */
function probeFindings(answer: BeamAnswer, values: Table, choice: number): Finding[][] {
  const { model, result, peaks } = answer;
  const points = Array.from(values.find(({ header }) => header === 'point')?.cells ?? []);
  return (points.length > 0 ? (model.probes ?? []) : []).map((_, probe) => {
    const row = [...points.keys()].filter((own) => points[own] === probeName(probe))[choice];
    const cells = Object.fromEntries(
      values.map((column) => findingIn(column, row)).map((own) => [own.label, own.value]),
    );
    if (!('lag' in cells))
      return BEAM_FIELDS.map((field) => fieldFinding(answer, field, FIELD_LABELS[field], cells[field]));
    const scale = result.response ? responseScale(answer, choice) : peaks.w;
    const size = (label: string, key: string): Finding => ({ ...fieldFinding(answer, 'w', label, cells[key]), scale });
    // The lag of a motion that is lost in the error means nothing.
    const known =
      Number(cells['w amplitude']) > Math.max(result.response ? 100 * (result.error ?? 0) : 0, NEGLIGIBLE) * scale;
    const lag: Finding = {
      label: 'Lag',
      value: known ? Math.round(Number(cells.lag)) % 360 : Number.NaN,
      dimension: 'angle',
    };
    return result.response
      ? [size('Amplitude', 'w amplitude'), lag]
      : [size('Peak', 'w peak'), size('First harmonic', 'w amplitude'), lag];
  });
}

export function Readings({ answer }: { answer: BeamAnswer }): ReactNode {
  const { model, result } = answer;
  const [choice, style] = [useChoice(answer), useStyle()];
  const length = style.unit('length', 0);
  const [values, summary, overall] = useMemo(() => {
    const analysis = analysisOf(answer.model);
    const moments = answer.moments ? beamExtremes(answer).filter(({ dimension }) => dimension === 'couple') : [];
    return [analysis.values(answer), analysis.summary(answer), moments];
  }, [answer]);
  const placed = (finding: Finding, name = shortName(finding)): Finding => {
    const { at, state = {} } = finding;
    const when = answer.hasExtremes ? '' : writeState(state, style).replace(/^at/, ',');
    return { ...finding, label: at ? `${name} at ${describePlace(model, at[0], length)}${when}` : name };
  };
  const motions = result.largestAnywhere ? [placed(summary[0], 'Peak'), ...overall.map((own) => placed(own))] : [];
  return (
    <>
      <Block
        title="Largest values"
        findings={(answer.hasExtremes ? beamExtremes(answer, choice) : []).map((own) => placed(own))}
      />
      <Block title={result.history ? 'Over the whole time' : 'Over the whole range'} findings={motions}>
        <ProbePeaks result={result} most={Infinity} />
      </Block>
      <Block title="Reactions" findings={reactions(answer)} />
      {probeFindings(answer, values, choice).map((findings, index) => {
        const title = `Probe ${index + 1} at ${formatQuantity(model.probes?.[index][0] ?? 0, length)}`;
        return <Block key={title} title={title} findings={findings} />;
      })}
      <Block title="Folds, where a sweep can jump" findings={summary.filter(({ label }) => label.startsWith('Fold'))} />
    </>
  );
}
