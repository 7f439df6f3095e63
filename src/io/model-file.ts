import { type AnyModel, isBeam } from '../model/beam-types';
import { PlateError } from '../model/failure';
import { LIMITS } from '../model/limits';
import { parseAnyModel } from '../model/parse';
import { checkCrowding } from './crowding';
import { parseJson } from './json';
import { decodeText } from './text';

const FOREIGN_FILES: [opening: RegExp, name: string][] = [
  [/^%PDF/, 'a PDF document'],
  [/^PK\p{Cc}/u, 'a ZIP archive or an office document'],
  [/^AC10\d\d/, 'a DWG drawing'],
  [/^(?:0\s+SECTION|999\s|AutoCAD Binary DXF)/, 'a DXF drawing'],
  [/^<.*<svg|^<svg/s, 'an SVG drawing'],
  [/^</, 'an HTML or XML document'],
  [/^\{\\rtf/, 'a rich-text document'],
  [/^(?!\{).*[^\P{Cc}\s]/su, 'a binary file'],
  [/^\[/, 'a JSON list'],
  [/^(?!\{|\/[/*])[^\n]*[,;\t]/, 'a table or plain text'],
  [/^(?!\{|\/[/*])/, 'plain text'],
];

function notAModel(what: string): PlateError {
  const cure = 'choose a JSON file that PlateLab saved, or one with "version", "outline" and "section"';
  return new PlateError('invalid-model', `The file is ${what}, not a model: ${cure}.`);
}

/** Comes before the schema, which would complain of another version's fields instead. */
function checkVersion({ version }: { version?: unknown }): void {
  if (typeof version !== 'number' || !Number.isInteger(version) || version === 1) return;
  const message =
    version > 1
      ? `The model is in version ${version} of the format, and this PlateLab reads version 1: update PlateLab to open it.`
      : `The model gives version ${version}, but the format begins at version 1: set "version" to 1.`;
  throw new PlateError('invalid-model', message, { path: 'version' });
}

/** Throws a `PlateError` that says what is wrong with the file, and where. */
export function readModelFile(bytes: Uint8Array): AnyModel {
  if (bytes.length > LIMITS.fileBytes) {
    const limit = `${LIMITS.fileBytes / 2 ** 20} MiB`;
    throw new PlateError(
      'too-large',
      `The file is over the limit of ${limit}: check that it is a model, and simplify it.`,
    );
  }
  const text = decodeText(bytes);
  const opening = text.trimStart().slice(0, 1000);
  if (opening === '') throw notAModel('empty');
  if (opening.startsWith('```')) {
    throw new PlateError(
      'invalid-model',
      'The file starts with a Markdown fence: remove the lines of ``` around the model.',
    );
  }
  const foreign = FOREIGN_FILES.find(([pattern]) => pattern.test(opening));
  if (foreign) throw notAModel(foreign[1]);
  const content = parseJson(text) as object;
  if (!Object.keys(content).some((name) => /^(?:outline|section|kind)$/i.test(name))) {
    throw notAModel('JSON with no "outline" or "section"');
  }
  checkVersion(content);
  const model = parseAnyModel(content);
  if (!isBeam(model)) checkCrowding(model);
  return model;
}
