import type { Method, OptionSchema } from '../../engine/method';
import { METHODS } from '../../engine/methods/table';
import type { AddCommand } from '../command';
import { namedMethod } from '../method-flag';

function accepted(schema: OptionSchema): string {
  if (schema.type === 'flag') return 'true | false';
  if (schema.type === 'choice') return [...schema.choices, ...(schema.list ? ['[a,b,...]'] : [])].join(' | ');
  return `${schema.min} to ${schema.max}${schema.pair ? ', or two as AxB' : ''}`;
}

function describe({ name, title, source, options, beams }: Method): string {
  const width = Math.max(0, ...Object.keys(options).map((key) => key.length)) + 2;
  const lines = Object.entries(options).flatMap(([key, schema]) => [
    `  ${key.padEnd(width)}${accepted(schema)} (default: ${schema.default ?? 'chosen for the model'})`,
    `  ${' '.repeat(width)}${schema.help}`,
  ]);
  return `${[`${name}: ${title}, for ${beams ? 'plates and beams' : 'plates'}`, `  ${source}`, ...lines].join('\n')}\n`;
}

function toJson({ name, title, source, options, beams }: Method): string {
  return `${JSON.stringify({ name, title, source, beams: beams !== undefined, options })}\n`;
}

export const addCommand: AddCommand = (program, terminal) => {
  program
    .command('methods')
    .description('list the methods with their sources and options')
    .argument('[NAME...]', 'only these methods')
    .option('--json', 'one line of JSON for each method')
    .addHelpText('after', '\nChoose one with: platelab solve FILE --method NAME:option=value,option=value --check')
    .action((names, { json }) => {
      const methods = names.length > 0 ? names.map(namedMethod) : METHODS;
      terminal.print(json ? methods.map(toJson).join('') : methods.map(describe).join('\n'));
    });
};
