/** The tables of docs/accuracy.md, and a line for every plate that needs a look. */
import { quantile, TOLERANCE } from './judge';
import { FAMILIES } from './shapes';

export const KINDS = ['error', 'momentError', 'shearError', 'reactionError'];
const SOUND = ['converged', 'unconverged', 'rightly refused'];

/** Below this, the rounding of a plate's coordinates is all that two solves differ by. */
const NOISE = 1e-9;

/** True ÷ reported error. It is known where the reference's own estimate is well below either. */
export function ratio({ reported, reference, actual }, kind) {
  if (typeof actual?.[kind] !== 'number' || reported[kind] === null) return undefined;
  const known = reference[kind] < Math.max(reported[kind], actual[kind]) / 3;
  return known ? actual[kind] / Math.max(reported[kind], NOISE) : undefined;
}

const row = (cells) => `| ${cells.join(' | ')} |`;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n');

function estimateCells(outcomes, kind) {
  const ratios = outcomes.flatMap((outcome) => ratio(outcome, kind) ?? []);
  if (ratios.length === 0) return [0, '', '', ''];
  const held = (100 * ratios.filter((value) => value <= 1).length) / ratios.length;
  return [ratios.length, `${held.toFixed(1)} %`, quantile(ratios, 0.5).toFixed(2), quantile(ratios, 1).toFixed(1)];
}

function remarks(outcome) {
  const { class: name, note, referenceFailure, imbalance, reported, reference, actual } = outcome;
  const missed = KINDS.filter((kind) => ratio(outcome, kind) > 1);
  const disagrees = actual?.error > reported?.error + reference?.error + NOISE && !missed.includes('error');
  return [
    !['converged', 'rightly refused'].includes(name) && `${name}: ${note ?? imbalance ?? ''}`,
    ...missed.map((kind) => `${kind} is ${ratio(outcome, kind).toFixed(1)} times ${reported[kind].toExponential(1)}`),
    disagrees && `differs from its reference by ${actual.error.toExponential(1)}, more than both estimates`,
    referenceFailure && `the reference failed: ${referenceFailure}`,
  ].filter(Boolean);
}

export function summarise(outcomes) {
  const groups = Object.keys(FAMILIES).map((name) => [name, outcomes.filter(({ family }) => family === name)]);
  groups.push(['all', outcomes]);
  const classes = [...new Set([...SOUND, ...outcomes.map((outcome) => outcome.class)])];
  const ofClass = (group, name) => group.filter((outcome) => outcome.class === name);
  const converged = ofClass(outcomes, 'converged');
  const times = outcomes.flatMap(({ seconds }) => seconds ?? []);
  const beyond = converged.filter((outcome) => ratio(outcome, 'error') > 1 && outcome.actual.error > TOLERANCE);
  const columns = ['checked', 'held', 'true ÷ estimate, median', 'worst'];
  return [
    outcomes
      .toSorted((a, b) => a.index - b.index)
      .flatMap((outcome) => remarks(outcome).map((remark) => `${outcome.index} (${outcome.label}) ${remark}`))
      .join('\n'),
    table(
      ['family', 'plates', ...classes],
      groups.map(([name, group]) => [name, group.length, ...classes.map((kind) => ofClass(group, kind).length)]),
    ),
    table(
      ['`error` of converged plates', ...columns],
      groups.map(([name, group]) => [name, ...estimateCells(ofClass(group, 'converged'), 'error')]),
    ),
    table(
      ['estimate', ...columns],
      [
        ...KINDS.slice(1).map((kind) => [`\`${kind}\`, converged`, ...estimateCells(converged, kind)]),
        ['`error`, unconverged', ...estimateCells(ofClass(outcomes, 'unconverged'), 'error')],
      ],
    ),
    `${beyond.length} converged plates are truly outside the tolerance, the worst by ${Math.max(0, ...beyond.map(({ actual }) => actual.error)).toExponential(1)}.`,
    `Processor time of a solve: median ${quantile(times, 0.5)?.toFixed(2)} s, 95 % within ${quantile(times, 0.95)?.toFixed(1)} s, longest ${quantile(times, 1)?.toFixed(1)} s.`,
  ].join('\n\n');
}
