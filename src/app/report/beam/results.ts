/** A beam's governing results and its tables. */

import type { BeamField } from '../../../engine/post/beam-samples';
import { rowCount } from '../../../engine/table';
import { BEAM_FIELDS, beamHeader, beamResultTable } from '../../../engine/tables/beam';
import { formatResult } from '../../../model/format';
import { displayUnit, type Unit, type UnitSystem } from '../../../model/units';
import { END_NAMES } from '../../beam/EndFields';
import { describePlace, momentPeaks, ROUGH } from '../../beam/Readings';
import { errorOf, FIELD_LABELS, fieldUnits, HERTZ, largest, writeValue } from '../../beam/shown';
import { formatField } from '../../results/fields/format';
import { readableUnit } from '../../status/status-text';
import type { BeamAnswer } from '../../store/results';
import type { Finding, TextTable } from '../content';
import { balanceFindings, bucklingFindings, historyFinding, modeFindings, strongest } from '../findings';
import { motionFindings } from '../motions';
import { filled } from '../run-inputs';
import { deflectionSymbol, type Measure, valueTable } from '../value-table';
import { withUnit, write } from '../words';
import { extremePlaces, momentOf } from './graphs';

function measureOf(answer: BeamAnswer, field: BeamField, system: UnitSystem): Measure {
  return { symbol: field, unit: fieldUnits(system)[field], error: errorOf(answer, field), scale: answer.peaks[field] };
}

/** Each with its field, and the sign that counts; 0 for either. */
const GOVERNING: [name: string, field: BeamField, sign: number][] = [
  ['Largest deflection', 'w', 0],
  ['Largest sagging moment', 'M', 1],
  ['Largest hogging moment', 'M', -1],
  ['Largest shear', 'Q', 0],
];

function writePeak(answer: BeamAnswer, field: BeamField, value: number, unit: Unit): string {
  if (answer.hasExtremes) return writeValue(answer, field, value, unit);
  const text = formatField(value, Math.max(ROUGH, errorOf(answer, field) ?? 0), unit, answer.peaks[field]);
  return text === '0' ? text : `≈\u00a0${text}`;
}

/** Over the whole beam, and all its load steps or times. */
function extremeFindings(answer: BeamAnswer, system: UnitSystem): Finding[] {
  const [units, length] = [fieldUnits(system), displayUnit('length', system)];
  return GOVERNING.flatMap(([name, field, sign]): Finding[] => {
    if ((field === 'w' && answer.result.largestAnywhere) || (field === 'M' && answer.moments)) return [];
    const all = answer.shapes.flatMap((shape, choice) =>
      extremePlaces(shape[field]).map((place) => ({ choice, place, value: shape[field][place] })),
    );
    const best = strongest(all, ({ value }) => (sign ? sign * value : Math.abs(value)));
    if (!best) return [];
    const text = writePeak(answer, field, best.value, units[field]);
    if (sign !== 0 && (text === '0' || sign * best.value < 0)) return [];
    // The shear is often level, and then has no one place.
    const place =
      field !== 'Q' && text !== '0' && `at ${describePlace(answer.model, answer.places[best.place], length)}`;
    const listed = answer.result.history && 'among the listed times';
    const where = [place, momentOf(answer, best.choice, units.w), listed].filter(Boolean).join(', ');
    return [[name, withUnit(text, units[field]), where]];
  });
}

function nonlinearFindings(answer: BeamAnswer, system: UnitSystem): Finding[] {
  const { backbone = [], forcedResponse = [], error } = answer.result;
  const { w: unit } = fieldUnits(system);
  const bySize = [...backbone.keys()].sort((a, b) => Math.abs(backbone[a].amplitude) - Math.abs(backbone[b].amplitude));
  const ends = [...new Set([...bySize.slice(0, 1), ...bySize.slice(-1)])].map((choice): Finding => {
    const frequency = formatResult(backbone[choice].omega / (2 * Math.PI), error, HERTZ);
    return ['Frequency', withUnit(frequency, HERTZ), momentOf(answer, choice, unit)];
  });
  const all = forcedResponse.flatMap(({ probes }, choice) =>
    probes.map(({ peak }, probe) => ({ peak, probe, choice })),
  );
  const best = strongest(all, ({ peak }) => peak);
  if (!best) return ends;
  const where = `P${best.probe + 1}, ${momentOf(answer, best.choice, unit)}`;
  const folds = forcedResponse.filter(({ fold }) => fold);
  return [
    ['Largest deflection at a probe', withUnit(writeValue(answer, 'w', best.peak, unit), unit), where],
    ...folds.map(
      ({ frequency }, k): Finding => [
        `Fold ${k + 1}`,
        withUnit(write(frequency, 4), HERTZ),
        'a slow sweep can jump here',
      ],
    ),
  ];
}

export function beamFindings(answer: BeamAnswer, system: UnitSystem): Finding[] {
  const { model, result, peaks } = answer;
  const { history = [], buckling, error } = result;
  const units = fieldUnits(system);
  if (result.backbone || result.forcedResponse) return nonlinearFindings(answer, system);
  const peakAt = result.largestAnywhere?.at;
  const findings = [
    ...modeFindings(result),
    ...bucklingFindings(result, 'the axial force'),
    ...motionFindings(result, units.w, peakAt && describePlace(model, peakAt[0], displayUnit('length', system))),
    ...momentPeaks(answer, units.M, displayUnit('length', system)).map(
      ({ sense, text, where }): Finding => [
        `Largest ${sense.toLowerCase()} moment`,
        withUnit(text, units.M),
        `${where}, over the whole ${result.history ? 'time' : 'range'}`,
      ],
    ),
    ...(result.probes || result.steps || result.history ? extremeFindings(answer, system) : []),
    ...(['M', 'Q'] as const).flatMap((field) => {
      const name = `Largest ${FIELD_LABELS[field].toLowerCase()}`;
      return historyFinding(name, history, (probe) => probe[field], measureOf(answer, field, system));
    }),
    ...balanceFindings(result, units.Q, peaks.Q),
  ];
  if (buckling?.length) {
    const force = buckling[0].factor * (model.prestress?.N ?? 0);
    const unit = readableUnit(force, units.Q);
    findings.push(['Critical axial force', withUnit(formatResult(force, error, unit), unit), 'in compression']);
  }
  return findings;
}

function reactionTables(answer: BeamAnswer, system: UnitSystem): TextTable[] {
  const { model, result, shapes } = answer;
  const { supports, load, reaction, shearError, error } = result;
  if (!supports || load === undefined || reaction === undefined) return [];
  const units = fieldUnits(system);
  const { M, Q } = shapes[0];
  const scale = Math.max(largest(Q), Math.abs(reaction));
  const force = (value: number): string => formatField(value, shearError ?? error, units.Q, scale);
  const rows = supports.map((own, end) => [
    END_NAMES[end],
    force(own.force),
    writeValue(answer, 'M', M[end * (M.length - 1)], units.M),
  ]);
  if (model.foundation) rows.push(['Foundation', force(reaction - supports[0].force - supports[1].force), '']);
  const forces = (names: string[]): string[] => names.map((name) => `${name}\n${units.Q.symbol}`);
  return [
    { title: 'Reactions', head: ['carried by', ...forces(['force']), `M at the end\n${units.M.symbol}`], rows },
    {
      title: 'Equilibrium',
      head: ['loading', ...forces(['load', 'reactions', 'difference'])],
      rows: [['All loads', ...[load, reaction, load - reaction].map(force)]],
    },
  ];
}

function titleOf({ result }: BeamAnswer): string {
  if (result.backbone) return 'Frequency at each amplitude';
  if (result.modes) return 'Natural frequencies';
  if (result.buckling) return 'Buckling factors';
  return result.response || result.forcedResponse ? 'Response at the probes' : 'Deflections and forces';
}

export function beamTables(answer: BeamAnswer, system: UnitSystem): TextTable[] {
  const { model, result } = answer;
  function measure(header: string): Measure | undefined {
    const symbol = deflectionSymbol(header);
    const field = symbol ? 'w' : BEAM_FIELDS.find((name) => beamHeader(name) === header);
    return field && { ...measureOf(answer, field, system), symbol: symbol ?? field };
  }
  const table = beamResultTable(result, model.probes);
  const length = displayUnit('length', system);
  const reader = { result, measure, length, size: model.length, probes: model.probes?.length ?? 0 };
  return filled([
    ...(rowCount(table) > 0 ? [valueTable(titleOf(answer), table, reader)] : []),
    ...reactionTables(answer, system),
  ]);
}
