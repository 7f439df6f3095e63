/** JSON.parse with the line, the column and the cure of a mistake, which engines word differently or leave out. */
import { printParseErrorCode, visit } from 'jsonc-parser';
import { PlateError } from '../model/failure';
import { LIMITS } from '../model/limits';
import { quote } from '../model/nearest';

const CURES: Record<string, string> = {
  InvalidNumberFormat: 'write the number as in 0.25 or 2.1e11',
  UnexpectedEndOfNumber: 'write the number as in 0.25 or 2.1e11',
  PropertyNameExpected: 'put a name in double quotes here, or remove the comma before it',
  ValueExpected: 'put a value here, or remove the comma before it',
  ColonExpected: 'put a colon after the name',
  CommaExpected: 'put a comma before it, or close the bracket that is open',
  CloseBraceExpected: 'close the object with }',
  CloseBracketExpected: 'close the list with ]',
  EndOfFileExpected: 'a file holds one model, so remove what follows it',
  InvalidCommentToken: 'JSON has no comments, so remove it',
  UnexpectedEndOfString: 'close the text with a double quote on the same line',
  InvalidEscapeCharacter: 'write a backslash in text as \\\\',
  InvalidUnicode: 'write a backslash in text as \\\\',
  InvalidCharacter: 'remove the tab or control character from the text',
};

function cureFor(fault: string, token: string, before: string): string {
  if (/^\d/.test(token) && /\d,$/.test(before)) return 'write decimals with a point, and no thousands separators';
  if (/^(?:NaN|Infinity)$/.test(token)) return 'put a finite number in its place';
  if (/^\s/.test(token)) return 'replace this special space with a plain one';
  if (/^[-+.\d]/.test(token) && fault === 'InvalidSymbol') return CURES.InvalidNumberFormat;
  return CURES[fault] ?? 'put names and text in straight double quotes, and write numbers without units';
}

/** Room for the longest text, with every character written as an escape. */
const LONGEST_TOKEN = 7 * LIMITS.textLength;
const [QUOTE, BACKSLASH, COMMA, NEWLINE, BRACKET, BRACE] = [...'"\\,\n[{'].map((mark) => mark.charCodeAt(0));

/** The scanner builds each text and gap letter by letter, at some twenty times its size in memory. */
function checkTokenLengths(text: string): void {
  let [start, line, inText] = [0, 1, false];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === BACKSLASH) i++;
    else if (code === QUOTE) inText = !inText;
    else if (!inText && (code === COMMA || code === BRACKET || code === BRACE)) start = i;
    else if (code === NEWLINE) [line, inText] = [line + 1, false];
    if (i - start > LONGEST_TOKEN) {
      const what = `a value or a gap at line ${line} that is over the limit of ${LIMITS.textLength} characters`;
      throw new PlateError('too-large', `The file has ${what}: shorten it, or close its quotes.`);
    }
  }
}

function check(text: string): void {
  const openScopes: Set<string>[] = [];
  let values = 0;
  const countValue = (): void => {
    if (++values <= LIMITS.values && openScopes.length <= LIMITS.nesting) return;
    const limits = `${LIMITS.values} values and ${LIMITS.nesting} levels of nesting`;
    throw new PlateError('too-large', `The file goes past the limits of ${limits}: simplify the model.`);
  };
  const open = (): void => {
    openScopes.push(new Set());
    countValue();
  };
  const close = (): void => void openScopes.pop();
  const refuse = (problem: string, line: number, column: number, cure: string): never => {
    throw new PlateError('invalid-model', `The file ${problem} at line ${line + 1}, column ${column + 1}: ${cure}.`);
  };
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onLiteralValue: (value, _offset, _length, line, column) => {
        if (value === Infinity || value === -Infinity)
          refuse('has a number beyond 1e308', line, column, 'write a smaller one');
        countValue();
      },
      onObjectProperty: (name, _offset, _length, line, column) => {
        const names = openScopes[openScopes.length - 1];
        // JSON.parse would keep the last without a word.
        if (names.has(name)) refuse(`gives ${quote(name)} a second time`, line, column, 'remove one of the two');
        if (names.add(name).size <= LIMITS.fields) return;
        const limit = `more than the limit of ${LIMITS.fields} fields in the object at line ${line + 1}`;
        throw new PlateError('too-large', `The file has ${limit}: check that it is a model.`);
      },
      onError: (code, offset, length, line, column) => {
        const token = text.slice(offset, offset + length);
        const atEnd = text.slice(offset + length).trim() === '';
        if (token === '' || (atEnd && openScopes.length > 0 && !/^[}\]]$/.test(token))) {
          refuse('is cut short', line, column + length, 'close its brackets, or save or copy it again in full');
        }
        const cure = cureFor(printParseErrorCode(code), token, text.slice(Math.max(0, offset - 2), offset));
        refuse(`is not valid JSON near ${quote(token)}`, line, column, cure);
      },
    },
    { disallowComments: true },
  );
}

export function parseJson(text: string): unknown {
  checkTokenLengths(text);
  check(text);
  return JSON.parse(text);
}
