/** A solution as text for a terminal, with only the digits that its error supports. */
import { FIELD_NAMES, FIELDS, type FieldQuantity } from '../engine/field-names';
import { sampleFields } from '../engine/fields';
import type { ProbeResult, Result } from '../engine/result';
import type { Solution } from '../engine/solution';
import { FIELD_HEADERS } from '../io/csv/columns';
import { probeValues } from '../io/probe-values';
import { formatError, formatSignificant } from '../io/significant';
import { describePoint } from '../model/failure';
import { platePoints } from './plate-points';

const PROBES_ACROSS = 4;
const SCALE_RESOLUTION = 12;

/** Text from a file must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** The first column is aligned left and the rest right. */
function align(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join('   '),
  );
}

function describeModes({ modes, error }: Result): string[][] {
  if (!modes) return [];
  const rows = modes.map(({ frequency, omega, effectiveMass }, index) => [
    String(index + 1),
    formatSignificant(frequency, error),
    formatSignificant(omega, error),
    effectiveMass === undefined ? '–' : (100 * effectiveMass).toFixed(1),
  ]);
  return [align([['mode', 'frequency (Hz)', 'omega (rad/s)', 'effective mass (%)'], ...rows])];
}

/**
 * The size of each quantity over the plate, against which its error is measured. Without it, a shear that is zero by
 * symmetry would print as round-off. The top twentieth of the samples is left out, for the peaks at singular points.
 */
function quantityScales(solution: Solution): Map<FieldQuantity, number> {
  const fields = sampleFields(solution, solution.states[0], platePoints(solution.model, SCALE_RESOLUTION));
  const scales = new Map<FieldQuantity, number>([['deflection', Math.abs(solution.result.maxDeflection ?? 0)]]);
  for (const name of FIELD_NAMES) {
    const sizes = fields[name].filter(Number.isFinite).map(Math.abs).sort();
    const { quantity } = FIELDS[name];
    scales.set(quantity, Math.max(scales.get(quantity) ?? 0, sizes[Math.floor(0.95 * sizes.length)] ?? 0));
  }
  return scales;
}

function describeProbes(
  probes: ProbeResult[],
  first: number,
  result: Result,
  scales: Map<FieldQuantity, number>,
): string[] {
  const errors: Partial<Record<FieldQuantity, number | null>> = { deflection: result.error, shear: result.shearError };
  const values = probes.map(probeValues);
  const rows = Object.entries(FIELD_HEADERS).flatMap(([key, header]) => {
    const name = key as keyof typeof FIELD_HEADERS;
    const { quantity } = FIELDS[name];
    if (values[0][name] === undefined || (quantity === 'membrane' && !scales.get(quantity))) return [];
    const error = errors[quantity] === undefined ? result.momentError : errors[quantity];
    return [[header, ...values.map((each) => formatSignificant(each[name] ?? null, error, scales.get(quantity)))]];
  });
  const numbers = probes.map((_, index) => `probe ${first + index + 1}`);
  return align([['', ...numbers], ['at (m)', ...probes.map(({ at }) => describePoint(at))], ...rows]);
}

function describeStatic(solution: Solution): string[][] {
  const { result } = solution;
  const { maxDeflection, maxDeflectionAt, load, reaction, error, supports = [], probes = [] } = result;
  if (maxDeflection === undefined) return [];
  const place = maxDeflectionAt ? ` at ${describePoint(maxDeflectionAt)}` : '';
  const forceScale = supports.reduce((most, { force }) => Math.max(most, Math.abs(force)), Math.abs(load ?? 0));
  const force = (value?: number): string => `${formatSignificant(value ?? null, error, forceScale)} N`;
  const blocks = [
    [
      `Largest deflection: ${formatSignificant(maxDeflection, error)} m${place}`,
      `Equilibrium: load ${force(load)}, reactions ${force(reaction)}`,
      ...supports.map((support, index) => `Support ${index + 1}: ${force(support.force)}`),
    ],
  ];
  if (probes.length === 0) return [...blocks, ['Add "probes" to the model for moments, shears and stresses.']];
  const scales = quantityScales(solution);
  for (let first = 0; first < probes.length; first += PROBES_ACROSS) {
    blocks.push(describeProbes(probes.slice(first, first + PROBES_ACROSS), first, result, scales));
  }
  return blocks;
}

function describeAccuracy(result: Result): string[] {
  const { error, momentError, shearError, converged, method, unknowns, seconds, warnings } = result;
  const estimates = [
    error === null ? 'No error estimate' : `Estimated error ${formatError(error)}`,
    ...(momentError === null || !result.probes?.length ? [] : [`moments ${formatError(momentError)}`]),
    ...(shearError === null || !result.probes?.length ? [] : [`shears ${formatError(shearError)}`]),
  ];
  const verdict = converged || error === null ? '' : ' (NOT within the tolerance)';
  return [
    estimates.join(', ') + verdict,
    `Method ${method}, ${unknowns.toLocaleString('en')} unknowns, ${seconds.toFixed(seconds < 1 ? 3 : 1)} s`,
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
}

export function describeSolution(file: string, solution: Solution): string {
  const { model, result } = solution;
  const title = model.name ? `${file}: ${model.name}` : file;
  const blocks = [[title], ...describeModes(result), ...describeStatic(solution), describeAccuracy(result)];
  return `${blocks.map((lines) => lines.map(printable).join('\n')).join('\n\n')}\n`;
}
