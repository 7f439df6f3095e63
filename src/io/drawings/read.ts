/** Tells a drawing's format from its contents. */
import { PlateError } from '../../model/failure';
import { LIMITS } from '../../model/limits';
import { decodeText } from '../text';
import { readCsv } from './csv/read';
import { type Drawing, type Stroke, unreadable } from './drawing';
import { readDxf } from './dxf/read';
import { BINARY_MARK, binaryTags, textTags } from './dxf/tags';
import { definingPoints } from './strokes';
import { readSvg } from './svg/read';

const EXPORT = 'Export the outline as DXF or SVG.';
const FARTHEST = 1e30;

const FOREIGN: [start: RegExp, what: string, cure: string][] = [
  [/^AC(10\d\d|[12]\.\d)/, 'a DWG file', 'Save it as DXF in your CAD program.'],
  [/^%PDF/, 'a PDF file', EXPORT],
  [/^%!PS|^\xc5\xd0\xd3\xc6/, 'a PostScript file', EXPORT],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|BM.{4}\0\0)/s,
    'an image made of pixels',
    'Trace it, and save the outline as DXF or SVG.',
  ],
  [/^PK.{2,5}\0/s, 'a ZIP archive or a workbook', 'Unpack it, or save the sheet as CSV.'],
  [/^\xd0\xcf.\xe0/s, 'an Office or a native CAD file', 'Save it as CSV or DXF.'],
  [/^[^ -~]\x8b/, 'a compressed file', 'Unpack it, or save it as plain SVG.'],
  [/^ISO-10303/, 'a STEP file', 'Export the face of the plate as DXF.'],
  [/^.{72}S[ 0]{6}1\s/, 'an IGES file', 'Export the face of the plate as DXF.'],
  [/^solid\b.*\s+facet/, 'an STL mesh', 'Export the face of the plate as DXF.'],
  [/^(\xef\xbb\xbf)?\s*\{/, 'a JSON file', 'Open or solve it as a model file.'],
];

function readAny(bytes: Uint8Array, name: string): Drawing {
  const head = String.fromCharCode(...bytes.subarray(0, 512));
  if (head.startsWith(BINARY_MARK)) return readDxf(binaryTags(bytes));
  const foreign = FOREIGN.find(([start]) => start.test(head));
  if (foreign) throw unreadable(`This is ${foreign[1]}, which cannot be imported as a drawing. ${foreign[2]}`);
  const text = decodeText(bytes);
  const start = text.trimStart().slice(0, 4096);
  if (!start) throw unreadable('The file is empty. Copy or export it again.');
  if (/^(999[ \t]*[\r\n]|0\s+SECTION)/i.test(start)) return readDxf(textTags(bytes));
  if (start.includes('\0'))
    throw unreadable(
      `This is a binary file, or text in UTF-32, and not a DXF, SVG or CSV file that can be read. ${EXPORT}`,
    );
  if (start.startsWith('<')) {
    if (/<([\w-]+:)?svg\b/.test(text)) return readSvg(text);
    throw unreadable(
      'This is an XML or HTML file with no SVG drawing in it. If it was downloaded, fetch the raw file.',
    );
  }
  const claimed = /\.(dxf|svg)$/i.exec(name)?.[1].toUpperCase();
  if (claimed)
    throw unreadable(`The file is named as ${claimed}, but does not begin like that format. Export it again.`);
  return readCsv(text);
}

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new PlateError(
    'too-large',
    `The file is over the limit of ${LIMITS.fileBytes / 2 ** 20} MiB. Export the plate alone.`,
  );
}

export function readDrawing(bytes: Uint8Array, name = ''): Drawing {
  checkFileSize(bytes.length);
  const drawing = readAny(bytes, name);
  const inReach = (stroke: Stroke): boolean =>
    definingPoints(stroke).every(([x, y]) => Math.max(Math.abs(x), Math.abs(y)) < FARTHEST);
  for (const item of drawing.leftOut) item.strokes = item.strokes.filter(inReach);
  if (drawing.figures.every(({ strokes }) => strokes.every(inReach))) return drawing;
  throw unreadable('The drawing has a coordinate that is too large to use. Remove the stray item and export it again.');
}
