import { InvalidArgumentError, Option } from '@commander-js/extra-typings';
import { unreadable } from '../../io/drawings/drawing';
import { defaultModel, inMetres, unitNotes } from '../../io/drawings/model';
import { findParts, layersOf } from '../../io/drawings/parts';
import { readDrawing } from '../../io/drawings/read';
import { type DrawingUnit, findUnit, UNIT_NAMES } from '../../io/drawings/units';
import { PlateError } from '../../model/failure';
import { counted } from '../../model/format';
import { listChoices, quote } from '../../model/nearest';
import { parseModel } from '../../model/parse';
import type { Model } from '../../model/types';
import { type AddCommand, exitHelp, repeated, type Terminal, wholeNumber } from '../command';
import { readInput } from '../read-input';

interface Choices {
  json?: boolean;
  unit?: DrawingUnit;
  part?: number;
  fitCurves?: boolean;
  keepFacets?: boolean;
  layer?: string[];
  skipBorder?: boolean;
  force?: boolean;
}

interface Imported {
  model: Model;
  area: number;
  parts: number;
  notes: string[];
}

function chooseUnit(word: string): DrawingUnit {
  const unit = findUnit(word);
  if (unit) return unit;
  throw new InvalidArgumentError(`It must be ${listChoices(UNIT_NAMES)}.`);
}

function chooseLayer(name: string, known: string[]): string {
  const found =
    known.find((layer) => layer === name) ?? known.find((layer) => layer.toLowerCase() === name.toLowerCase());
  if (found !== undefined) return found;
  const names = known.filter(Boolean).slice(0, 30).map(quote);
  const cure = names.length > 0 ? `Choose ${listChoices(names)}.` : 'It has no layers, so leave out --layer.';
  throw unreadable(`The drawing has no curves on a layer ${quote(name)}. ${cure}`);
}

function importDrawing(bytes: Uint8Array, file: string, choices: Choices): Imported {
  const { unit, skipBorder, part: number = 1 } = choices;
  const facets = choices.fitCurves ? 'all' : choices.keepFacets ? 'none' : 'fine';
  const drawing = readDrawing(bytes, file);
  const layers = choices.layer?.map((name) => chooseLayer(name, layersOf(drawing)));
  const { parts, facetRuns, doubt, ...found } = findParts(drawing, { facets, layers, skipBorder });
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

async function importFile(file: string, choices: Choices, terminal: Terminal): Promise<number> {
  try {
    const imported = importDrawing(await readInput(file, terminal), file, choices);
    terminal.print(`${choices.json ? JSON.stringify(imported) : JSON.stringify(imported.model, null, 2)}\n`);
    const reminder = 'The edges are free and the section is a default one, of steel. Set both before solving.';
    if (!choices.json) terminal.warn(`${[...imported.notes, reminder].join('\n')}\n`);
    return 0;
  } catch (error) {
    if (!(error instanceof PlateError)) throw error;
    if (choices.json) terminal.print(`${JSON.stringify({ failure: error.toFailure() })}\n`);
    else terminal.warn(`${file}: ${error.message}\n`);
    return 1;
  }
}

export const addCommand: AddCommand = (program, terminal, finish) => {
  program
    .command('import')
    .summary('make a model from a DXF, an SVG or a CSV of vertices')
    .description(
      'Prints a model of the largest part of a drawing, with free edges. What was assumed, repaired or left out goes to standard error.',
    )
    .argument('<DRAWING>', 'a DXF, an SVG or a CSV of vertices, or - for standard input')
    .option('--json', 'print { model, area, parts, notes } on one line instead')
    .option('--unit <U>', `the drawing's unit, whatever the file says: ${UNIT_NAMES.join(', ')}`, chooseUnit)
    .option('--part <N>', 'take the Nth largest part', wholeNumber('--part', 1, 10_000))
    .option('--fit-curves', 'turn faceted circles and arcs into curves from 12 facets to the turn, not only from 24')
    .addOption(new Option('--keep-facets', 'turn no facets into curves').conflicts('fitCurves'))
    .option('--layer <NAME>', 'read only this layer; may be repeated', repeated)
    .option('--skip-border', 'leave out the largest loop, as the border of the sheet')
    .option('--force', 'take the part even where the drawing leaves it in doubt')
    .addHelpText('after', exitHelp('the drawing was imported'))
    .action((file, choices) => importFile(file, choices, terminal).then(finish));
};
