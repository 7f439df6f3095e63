import { counted, unreadable } from '../../io/drawings/drawing';
import { defaultModel, inMetres, unitNotes } from '../../io/drawings/model';
import { findParts, layersOf, type PartOptions } from '../../io/drawings/parts';
import { readDrawing } from '../../io/drawings/read';
import { type DrawingUnit, findUnit, UNIT_NAMES } from '../../io/drawings/units';
import { PlateError } from '../../model/failure';
import { listChoices, quote } from '../../model/nearest';
import { parseModel } from '../../model/parse';
import type { Model } from '../../model/types';
import { type Command, parseFlags, UsageError, wholeNumber } from '../command';
import { readInput } from '../read-input';

const HELP = `Usage: platelab import DRAWING [options] > model.json

Reads a DXF, an SVG or a CSV of vertices, and prints a model of its largest part with free edges.
What was assumed, repaired or left out goes to standard error. A DRAWING of - is standard input.

  --json         print { model, area, parts, notes } on one line instead
  --unit U       the drawing's unit, whatever the file says: ${UNIT_NAMES.join(', ')}
  --part N       take the Nth largest part
  --fit-curves   turn faceted circles and arcs into curves from 12 facets to the turn, and not only from 24
  --keep-facets  turn no facets into curves
  --layer NAME   read only this layer; may be repeated
  --skip-border  leave out the largest loop, as the border of the sheet
  --force        take the part even where the drawing leaves it in doubt

The exit status is 0 if the drawing was imported, 1 if not, and 2 for a wrong command line.
`;

const FLAGS = {
  json: { type: 'boolean' },
  unit: { type: 'string' },
  part: { type: 'string' },
  'fit-curves': { type: 'boolean' },
  'keep-facets': { type: 'boolean' },
  force: { type: 'boolean' },
  layer: { type: 'string', multiple: true },
  'skip-border': { type: 'boolean' },
} as const;

type Choices = ReturnType<typeof parseFlags<typeof FLAGS>>['values'];

interface Imported {
  model: Model;
  area: number;
  parts: number;
  notes: string[];
}

function chooseUnit(word?: string): DrawingUnit | undefined {
  const unit = findUnit(word ?? '');
  if (unit || word === undefined) return unit;
  throw new UsageError(`--unit is ${quote(word)}, but must be ${listChoices(UNIT_NAMES)}.`);
}

function chooseFacets(choices: Choices): NonNullable<PartOptions['facets']> {
  if (choices['fit-curves'] && choices['keep-facets'])
    throw new UsageError('Give --fit-curves or --keep-facets, not both.');
  return choices['fit-curves'] ? 'all' : choices['keep-facets'] ? 'none' : 'fine';
}

function chooseLayer(name: string, known: string[]): string {
  const found =
    known.find((layer) => layer === name) ?? known.find((layer) => layer.toLowerCase() === name.toLowerCase());
  if (found !== undefined) return found;
  const names = known.filter(Boolean).slice(0, 30).map(quote);
  const cure = names.length > 0 ? `Choose ${listChoices(names)}.` : 'It has no layers, so leave out --layer.';
  throw unreadable(`The drawing has no curves on a layer ${quote(name)}. ${cure}`);
}

async function importFile(file: string, choices: Choices, read: () => Promise<Uint8Array>): Promise<Imported> {
  const unit = chooseUnit(choices.unit);
  const facets = chooseFacets(choices);
  const number = wholeNumber('--part', choices.part ?? '1', 1, 10_000);
  const drawing = readDrawing(await read(), file);
  const layers = choices.layer?.map((name) => chooseLayer(name, layersOf(drawing)));
  const { parts, facetRuns, doubt, ...found } = findParts(drawing, {
    facets,
    layers,
    skipBorder: choices['skip-border'],
  });
  if (doubt && !choices.force) {
    const message = `${doubt.message} To take the part all the same, add --force.`;
    throw new PlateError('invalid-geometry', message, { at: doubt.at });
  }
  if (number > parts.length)
    throw unreadable(`There is no part ${number}: the drawing has ${counted(parts.length, 'part')}.`);
  const part = inMetres(parts[number - 1], unit ?? drawing.unit);
  const notes = [...(doubt ? [doubt.message] : []), ...unitNotes(drawing, unit), ...found.notes];
  if (parts.length > 1)
    notes.push(`The drawing has ${parts.length} parts. This is number ${number} by area; choose another with --part.`);
  if (facets === 'fine' && facetRuns.fine > 0) notes.push('To keep facets as straight edges, add --keep-facets.');
  if (facets === 'fine' && facetRuns.coarse > 0)
    notes.push(`Kept ${counted(facetRuns.coarse, 'run')} of coarse or uneven facets; --fit-curves makes them arcs.`);
  return { model: parseModel(defaultModel(part)), area: part.area, parts: parts.length, notes };
}

export const importCommand: Command = {
  summary: 'make a model from a DXF, an SVG or a CSV of vertices',
  help: HELP,
  async run(args, terminal): Promise<number> {
    const { values, positionals } = parseFlags(args, FLAGS);
    if (positionals.length !== 1) throw new UsageError('Name one drawing, or - for standard input.');
    const [file] = positionals;
    try {
      const imported = await importFile(file, values, () => readInput(file, terminal));
      terminal.print(`${values.json ? JSON.stringify(imported) : JSON.stringify(imported.model, null, 2)}\n`);
      const reminder = 'The edges are free and the section is a default one, of steel. Set both before solving.';
      if (!values.json) terminal.warn(`${[...imported.notes, reminder].join('\n')}\n`);
      return 0;
    } catch (error) {
      if (!(error instanceof PlateError)) throw error;
      if (values.json) terminal.print(`${JSON.stringify({ failure: error.toFailure() })}\n`);
      else terminal.warn(`${file}: ${error.message}\n`);
      return 1;
    }
  },
};
