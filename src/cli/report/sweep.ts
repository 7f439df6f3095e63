import { formatNumber } from '../../model/format';
import type { SweepFindings, SweepPoint } from '../../studies/sweep/findings';
import { type Parameter, siSymbol } from '../../studies/sweep/parameters/parameter';
import { explainForm } from '../../studies/sweep/view/forms';
import { notesOf } from '../../studies/sweep/view/notes';
import { axisHeader } from '../../studies/sweep/view/table';
import type { Cell, SweepView } from '../../studies/sweep/view/view';
import {
  cautionsOf,
  cellText,
  gatherRemarks,
  matchText,
  STATUS_WORDS,
  worstErrorText,
} from '../../studies/sweep/view/wording';
import { align, type Block, writeBlocks } from './text';

const LINES_ACROSS = 6;
const MOST_NAMED_POINTS = 4;

function title({ label, quantity, state, form, order }: SweepView): string {
  const unit = siSymbol(quantity);
  const how = order === 'shape' ? 'followed by shape, with the rank in brackets' : order && 'in rank order';
  return [form ? `${label} as ${form.formula}` : `${label}${unit && ` (${unit})`}`, state, how]
    .filter(Boolean)
    .join(', ');
}

function tables({ parameters, points }: SweepFindings, { lines, order }: SweepView): Block[] {
  function text(cell: Cell): string {
    const rank = order === 'shape' && cell.reading ? ` [${cell.reading.at}]` : '';
    return `${cell.poorMatch === undefined ? '' : `(MAC ${matchText(cell.poorMatch)}) `}${cellText(cell)}${rank}`;
  }
  return Array.from({ length: Math.ceil(lines.length / LINES_ACROSS) }, (_, block) => {
    const shown = lines.slice(block * LINES_ACROSS, (block + 1) * LINES_ACROSS);
    return align([
      [...parameters.map(axisHeader), ...shown.map(({ label }) => label), 'worst error'],
      ...points.flatMap(({ status, values }, row) => {
        const cells = shown.map((line) => line.cells[row]);
        const error = `${status === 'unconverged' ? 'NOT CONVERGED ' : ''}${worstErrorText(cells)}`;
        return status === 'waiting'
          ? []
          : [[...values.map((value) => formatNumber(value, 8)), ...cells.map(text), error]];
      }),
    ]);
  });
}

function remarks(findings: SweepFindings): Block {
  const where = ({ values }: SweepPoint): string =>
    findings.parameters.map(({ name }, i) => `${name}=${formatNumber(values[i], 8)}`).join(' ');
  return gatherRemarks(findings).map(({ text, status, points }) => {
    const places = points.length > MOST_NAMED_POINTS ? `${points.length} points` : points.map(where).join(', ');
    return `${STATUS_WORDS[status]} at ${places}: ${text}`;
  });
}

export function describeSweep(findings: SweepFindings, view: SweepView | undefined, notes: string[]): string {
  if (!view) return writeBlocks([['No point has a result.'], remarks(findings)]);
  const others = view.results.filter((name) => name !== view.result);
  return writeBlocks([
    [`${title(view)}, by ${findings.method}`],
    ...tables(findings, view),
    [...(view.form ? [explainForm(view.form, findings.sides)] : []), ...notes, ...notesOf(findings, view)],
    [...cautionsOf(findings, view), ...remarks(findings)],
    [
      ...(others.length > 0 ? [`Also for --result: ${others.join(', ')}.`] : []),
      ...(view.states.length > 1 ? [`For --state: ${view.states.map((state) => `"${state}"`).join(', ')}.`] : []),
    ],
  ]);
}

export function describeOffer(parameters: Parameter[], results: [name: string, forms: string[]][]): string {
  const range = ({ suggested: { from, to, count, log } }: Parameter): string =>
    [from, to, count, ...(log ? ['log'] : [])].join(':');
  const listed = (rows: string[][]): Block => {
    const width = Math.max(...rows.map(([first]) => first.length));
    return rows.map(([first, rest]) => `  ${first.padEnd(width)}   ${rest}`.trimEnd());
  };
  return writeBlocks([
    [
      'Parameters, with the values that --vary takes by default:',
      ...listed(
        parameters.map((parameter) => {
          const unit = siSymbol(parameter.measure);
          return [`${parameter.name}=${range(parameter)}`, `${parameter.label}${unit && ` (${unit})`}`];
        }),
      ),
    ],
    ['Results, with their forms:', ...listed(results.map(([name, forms]) => [name, forms.join(', ')]))],
  ]);
}
