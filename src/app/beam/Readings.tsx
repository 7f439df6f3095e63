/** The numbers of the shape on show: its extremes, its reactions and its probes. */
import type { ReactElement, ReactNode } from 'react';
import { dynamicPeak } from '../../engine/analyses/dynamics/peaks';
import type { BeamField } from '../../engine/post/beam-samples';
import type { BeamModel } from '../../model/beam-types';
import { formatNumber, formatQuantity } from '../../model/format';
import type { Unit } from '../../model/units';
import { ProbePeaks } from '../results/dynamics/ProbePeaks';
import { formatPeak, formatWhen } from '../results/dynamics/peak-words';
import { formatField } from '../results/fields/format';
import { useUnit } from '../store/preferences';
import type { BeamAnswer } from '../store/results';
import { Readout } from '../ui/layout';
import styles from './beam.module.css';
import { END_NAMES } from './EndFields';
import { FIELD_LABELS, FIELDS, responseScale, useChoice, useFieldUnits, writeValue } from './shown';

/** Of the largest value: less is rounding. */
const NEGLIGIBLE = 1e-7;
/** Of the length. */
const BESIDE = 1e-5;

function Block({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className={styles.block} aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** An end or a point load is named exactly. A smooth peak is flat, and its place is known to fewer digits. */
export function describePlace({ length, loads = [] }: BeamModel, x: number, unit: Unit): string {
  const landmarks = [0, length, ...loads.flatMap((load) => (load.type === 'point' ? load.at : []))];
  const landmark = landmarks.find((at) => Math.abs(at - x) <= BESIDE * length);
  return landmark === undefined ? formatQuantity(x, unit, 3) : formatQuantity(landmark, unit);
}

function Extremes({ answer, choice }: { answer: BeamAnswer; choice: number }): ReactElement {
  const units = useFieldUnits();
  const length = useUnit('length');
  function extreme(label: string, field: BeamField, rank: (value: number) => number): ReactNode {
    const values = answer.shapes[choice][field];
    const best = values.reduce((found, value, place) => (rank(value) > rank(values[found]) ? place : found), 0);
    const value = writeValue(answer, field, values[best], units[field]);
    if (field === 'M' && (value === '0' || rank(values[best]) <= 0)) return null;
    // The shear is often level, and then has no one place.
    const where =
      field === 'Q' || value === '0' ? '' : ` at ${describePlace(answer.model, answer.places[best], length)}`;
    return <Readout label={label + where} value={value} unit={units[field].symbol} />;
  }
  return (
    <Block title="Largest values">
      {extreme('Deflection', 'w', Math.abs)}
      {extreme('Sagging', 'M', (value) => value)}
      {extreme('Hogging', 'M', (value) => -value)}
      {extreme('Shear', 'Q', Math.abs)}
    </Block>
  );
}

/** The error with which to write a peak that has no estimate. */
export const ROUGH = 0.01;

/** Over the whole time or range of frequencies. One that is lost beside the other is left out. */
export function momentPeaks(
  answer: BeamAnswer,
  unit: Unit,
  length: Unit,
): { sense: string; text: string; where: string }[] {
  const { model, result, moments = [] } = answer;
  const scale = Math.max(...moments.map(({ value }) => Math.abs(value)));
  return moments.flatMap((peak) => {
    const text = formatField(peak.value, Math.max(ROUGH, result.momentError ?? 0), unit, scale);
    const where = `at ${describePlace(model, peak.x, length)}, ${formatWhen(result, peak)}`;
    return text === '0' ? [] : [{ sense: peak.value > 0 ? 'Sagging' : 'Hogging', text: `≈\u00a0${text}`, where }];
  });
}

function LargestMotions({ answer }: { answer: BeamAnswer }): ReactNode {
  const { model, result } = answer;
  const [{ w: unit, M }, length] = [useFieldUnits(), useUnit('length')];
  if (!result.largestAnywhere) return null;
  const peak = dynamicPeak(result.largestAnywhere);
  const where = `${describePlace(model, result.largestAnywhere.at[0], length)}, ${formatWhen(result, peak)}`;
  return (
    <Block title={result.history ? 'Over the whole time' : 'Over the whole range'}>
      <Readout
        label={`Peak at ${where}`}
        value={formatPeak(result, peak, unit)}
        unit={Number.isFinite(peak.value) ? unit.symbol : undefined}
      />
      {momentPeaks(answer, M, length).map(({ sense, text, where }) => (
        <Readout key={sense} label={`${sense} ${where}`} value={text} unit={M.symbol} />
      ))}
      <ProbePeaks result={result} unit={unit} most={Infinity} />
    </Block>
  );
}

function Reactions({ answer }: { answer: BeamAnswer }): ReactNode {
  const units = useFieldUnits();
  const { supports, reaction, shearError, error } = answer.result;
  if (!supports || !answer.result.probes) return null;
  const { ends, foundation } = answer.model;
  const { M } = answer.shapes[0];
  const scale = Math.max(answer.peaks.Q, Math.abs(reaction ?? 0));
  const force = (label: string, value: number): ReactElement => (
    <Readout
      key={label}
      label={label}
      value={formatField(value, shearError ?? error, units.Q, scale)}
      unit={units.Q.symbol}
    />
  );
  const rows = ends.flatMap((end, index) => {
    const holdsSlope = typeof end === 'object' ? Boolean(end.rotation) : end === 'clamped' || end === 'guided';
    const moment = writeValue(answer, 'M', M[index * (M.length - 1)], units.M);
    const label = `${END_NAMES[index]} moment`;
    return [
      end !== 'free' && end !== 'guided' && force(END_NAMES[index], supports[index].force),
      holdsSlope && <Readout key={label} label={label} value={moment} unit={units.M.symbol} />,
    ];
  });
  return (
    <Block title="Reactions">
      {rows}
      {foundation && reaction !== undefined && force('Foundation', reaction - supports[0].force - supports[1].force)}
    </Block>
  );
}

export function Readings({ answer }: { answer: BeamAnswer }): ReactElement {
  const choice = useChoice(answer);
  const units = useFieldUnits();
  const length = useUnit('length');
  const { result, model } = answer;
  const probes = (result.steps ?? result.history)?.[choice]?.probes ?? result.probes;
  const title = (index: number): string =>
    `Probe ${index + 1} at ${formatQuantity(model.probes?.[index][0] ?? 0, length)}`;
  return (
    <>
      {probes && answer.hasExtremes && <Extremes answer={answer} choice={choice} />}
      <LargestMotions answer={answer} />
      <Reactions answer={answer} />
      {probes?.map((probe, index) => (
        <Block key={title(index)} title={title(index)}>
          {FIELDS.map((field) => (
            <Readout
              key={field}
              label={FIELD_LABELS[field]}
              value={writeValue(answer, field, probe[field], units[field])}
              unit={units[field].symbol}
            />
          ))}
        </Block>
      ))}
      {result.forcedResponse?.[choice].probes.map(({ peak, amplitude, phase }, index) => {
        const moves = amplitude > NEGLIGIBLE * answer.peaks.w;
        return (
          <Block key={title(index)} title={title(index)}>
            <Readout label="Peak" value={writeValue(answer, 'w', peak, units.w)} unit={units.w.symbol} />
            <Readout label="First harmonic" value={writeValue(answer, 'w', amplitude, units.w)} unit={units.w.symbol} />
            <Readout label="Lag" value={moves ? formatNumber(Math.round(phase) % 360) : '–'} unit="°" />
          </Block>
        );
      })}
      {result.forcedResponse?.some(({ fold }) => fold) && (
        <Block title="Folds, where a sweep can jump">
          {result.forcedResponse
            .filter(({ fold }) => fold)
            .map(({ frequency }, index) => (
              <Readout key={frequency} label={`Fold ${index + 1}`} value={formatNumber(frequency, 4)} unit="Hz" />
            ))}
        </Block>
      )}
      {result.response?.[choice].probes.map(({ amplitude, phase }, index) => {
        const scale = responseScale(answer, choice);
        const size = writeValue(answer, 'w', amplitude, units.w, scale);
        // The lag of a motion that is lost in the error means nothing.
        const known = amplitude > Math.max(100 * (result.error ?? 0), NEGLIGIBLE) * scale;
        return (
          <Block key={title(index)} title={title(index)}>
            <Readout label="Amplitude" value={size} unit={units.w.symbol} />
            <Readout label="Lag" value={known ? formatNumber(Math.round(phase) % 360) : '–'} unit="°" />
          </Block>
        );
      })}
    </>
  );
}
