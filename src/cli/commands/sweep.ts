import { Option } from '@commander-js/extra-typings';
import { readModelFile } from '../../io/model-file';
import type { AnyModel } from '../../model/beam-types';
import { PlateError, unlessRefused } from '../../model/failure';
import { listChoices, quote } from '../../model/nearest';
import type { MethodChoice } from '../../model/types';
import type { Reference, SweepFindings } from '../../studies/sweep/findings';
import { findParameter, parametersOf, variantOf } from '../../studies/sweep/parameters/offered';
import { resultsOf, SWEEP_LIMITS, subjectOf } from '../../studies/sweep/results';
import { planSweep, type SweepRequest } from '../../studies/sweep/run/plan';
import { referenceOf } from '../../studies/sweep/run/reference';
import { sweep } from '../../studies/sweep/run/sweep';
import { formsOf } from '../../studies/sweep/view/forms';
import { sweepTable } from '../../studies/sweep/view/table';
import { type SweepView, type ViewChoice, viewOf } from '../../studies/sweep/view/view';
import { type AddCommand, exitHelp, repeated, type Terminal, UsageError } from '../command';
import { METHOD_HELP, parseMethod } from '../method-flag';
import { readInput } from '../read-input';
import { describeOffer, describeSweep } from '../report/sweep';
import { printable } from '../report/text';
import { printFailure, runStudy, type StudyFlags, withStudyFlags } from '../run-study';
import { readValues, splitVary } from '../vary-flag';

interface Flags extends StudyFlags, ViewChoice {
  list?: boolean;
  costly?: boolean;
  vary?: string[];
  method?: MethodChoice;
}

function oneOf<Name extends string>(flag: string, given: string | undefined, known: readonly Name[]): Name | undefined {
  if (given === undefined || known.includes(given as Name)) return given as Name | undefined;
  const wanted = known.length > 0 ? `must here be ${listChoices(known)}` : 'there is none to choose here';
  throw new UsageError(printable(`--${flag} is ${quote(given)}, but ${wanted}.`));
}

/** Of the first and the last point, which may define what the model itself does not, such as b for a stretched disc. */
function endReferences(request: SweepRequest): Reference[] {
  const { model, points } = planSweep(request);
  return [points[0], points[points.length - 1]].flatMap((settings) =>
    unlessRefused(() => referenceOf(variantOf(model, settings)), []),
  );
}

/** All that can be checked is checked before the first solve, so that a slip does not waste the run. */
function requestFor(model: AnyModel, flags: Flags): SweepRequest {
  try {
    const parameters = (flags.vary ?? [])
      .map(splitVary)
      .map(({ name, text }) => ({ name, values: readValues(text, findParameter(model, name)) }));
    const references = endReferences({ model, parameters });
    const results = Object.keys(resultsOf(subjectOf(model)));
    const result = oneOf('result', flags.result, results) ?? results[0];
    const forms = formsOf(subjectOf(model), result, references, 1).map(({ name }) => name);
    if (references.length > 0) oneOf('form', flags.form, forms);
    return { model, parameters, costly: flags.costly ? results : [result], only: flags.csv ? result : undefined };
  } catch (error) {
    // A fault that names no field and no place is in the flags, not in the file.
    if (error instanceof PlateError && !error.path && !error.at) throw new UsageError(printable(error.message));
    throw error;
  }
}

/** Never shows one thing for another that was asked for. */
function chosenView(findings: SweepFindings, choice: ViewChoice): SweepView | undefined {
  const view = viewOf(findings, choice);
  if (!view) return undefined;
  oneOf('result', choice.result, view.results);
  oneOf('state', choice.state, view.states);
  oneOf(
    'form',
    choice.form,
    view.forms.map(({ name }) => name),
  );
  return view;
}

/** A result or a state that the model lacks shows at the first good point, and need not wait for the last. */
function checkedSweep(choice: ViewChoice): typeof sweep {
  // Membrane forces alone may be absent at some points and present at others.
  let checked = ['Nx', 'Ny', 'Nxy'].includes(choice.result ?? '');
  return (request, pool, report) =>
    sweep(request, pool, (findings, progress) => {
      if (!checked && findings.points.some(({ status }) => status === 'solved')) {
        checked = true;
        chosenView(findings, { ...choice, form: undefined });
      }
      report(findings, progress);
    });
}

async function list(load: () => Promise<AnyModel>, terminal: Terminal): Promise<number> {
  try {
    const model = await load();
    const references = [referenceOf(variantOf(model, []))];
    const results = Object.keys(resultsOf(subjectOf(model))).map((name): [string, string[]] => [
      name,
      formsOf(subjectOf(model), name, references, 1).map((form) => `${form.name} = ${form.formula}`),
    ]);
    terminal.print(describeOffer(parametersOf(model), results));
    return 0;
  } catch (error) {
    if (!(error instanceof PlateError)) throw error;
    return printFailure(terminal, error);
  }
}

async function sweepFile(file: string, flags: Flags, terminal: Terminal): Promise<number> {
  const { method, result, state, form, order } = flags;
  const load = async (): Promise<AnyModel> => ({
    ...readModelFile(await readInput(file, terminal)),
    ...(method && { method }),
  });
  if (flags.list) return list(load, terminal);
  if (!flags.vary) throw new UsageError('Name a parameter with --vary. See what this model offers with --list.');
  const choice = { result, state, form, order };
  if (flags.json && Object.values(choice).some(Boolean))
    throw new UsageError('--json prints every result in SI, so it takes no --result, --state, --form or --order.');
  let notes: string[] = [];
  return runStudy(
    {
      study: checkedSweep(choice),
      async request(): Promise<SweepRequest> {
        const request = requestFor(await load(), flags);
        notes = request.parameters.map(({ name }) => `${name}: ${findParameter(request.model, name).note}`);
        return request;
      },
      text: (findings) => describeSweep(findings, chosenView(findings, choice), notes),
      table: (findings) => sweepTable(findings, chosenView(findings, choice)),
      succeeded: ({ points }) => points.every(({ status }) => status === 'solved'),
    },
    flags,
    terminal,
  );
}

export const addCommand: AddCommand = (program, terminal, finish) => {
  const command = program
    .command('sweep')
    .summary('vary one or two parameters of a model and tabulate a result')
    .description(`Solves a model for each value of one or two parameters, up to ${SWEEP_LIMITS.solves} times.`)
    .argument('<FILE>', 'a model file, or - for standard input')
    .addOption(
      new Option('--list', "show this model's parameters, results and forms, and solve nothing").conflicts([
        'vary',
        'json',
        'csv',
      ]),
    )
    .option(
      '--vary <NAME=VALUES>',
      'a parameter, or the path of any number in the model, such as loads.0.value, with its values: FROM:TO:COUNT, FROM:TO:COUNT:log, or a list such as 5mm,8mm,12mm. A bare number is in SI. With decimal commas, part a list with semicolons',
      repeated,
    )
    .option(
      '--result <NAME>',
      'what to tabulate, such as frequency, factor, w, Mx or reaction (by default, the main result)',
    )
    .option('--costly', 'with --json, read the slow results too: vonMises, the peak stress of a motion')
    .option('--state <NAME>', 'the loading, load factor, frequency or amplitude, where the analysis has several')
    .option('--form <NAME>', 'a non-dimensional form, such as classic for ωa²√(ρh/D), wD/qa⁴, M/qa² or Nb²/π²D')
    .addOption(
      new Option('--order <ORDER>', 'shape, the default, follows each mode through crossings; rank sorts them').choices(
        ['shape', 'rank'],
      ),
    )
    .option('--method <NAME>', METHOD_HELP, parseMethod)
    .addHelpText('after', '\nExample: platelab sweep plate.json --vary aspect=0.5:2:16 --form classic-b')
    .addHelpText('after', exitHelp('every point was solved and converged'));
  withStudyFlags(command).action((file, flags) => sweepFile(file, flags, terminal).then(finish));
};
