import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect } from 'vitest';
import { withIntent } from '../../src/engine/intent';
import { validateOutline } from '../../src/geometry/domain';
import { linkCheck, readLink, writeLink } from '../../src/io/link';
import { readModelFile } from '../../src/io/model-file';
import { writeModelFile } from '../../src/io/model-text';
import { isBeam } from '../../src/model/beam-types';
import { frozenModels } from '../fixtures/frozen';
import { edited, paths } from '../model/samples';
import { AWKWARD_NUMBERS, fuzz, mutated, renumbered, resultOrRefusal } from './fuzz';

const models = frozenModels.map(({ model }) => model);
const files = models.map((model) => JSON.stringify(model));

/** What opens can also be saved, and opens again as it was. JSON writes −0 as 0. */
function open(text: string): void {
  const model = resultOrRefusal(() => readModelFile(Buffer.from(text)));
  // The page checks the shape of whatever opens, on its own thread.
  if (model && !isBeam(model)) resultOrRefusal(() => validateOutline(model.outline, model.holes ?? []));
  // It also looks for intent, which must leave a model that can be saved.
  if (model) readModelFile(Buffer.from(writeModelFile(withIntent(model))));
  if (model) expect(JSON.stringify(readModelFile(Buffer.from(writeModelFile(model))))).toBe(JSON.stringify(model));
}

const pieces = [...'{}[]",:\\ \n\0é', 'null', '"__proto__":', '"kind":"beam",', ...AWKWARD_NUMBERS];
fuzz(
  'a damaged model file opens or is refused by name',
  100,
  fc.oneof(mutated(files, pieces), renumbered(files)),
  open,
);

const curved = frozenModels.filter(({ name }) => name === 'laminate').map(({ model }) => JSON.stringify(model));
fuzz(
  'so does a curved outline with awkward numbers',
  30,
  renumbered(curved, /(?<="outline".*)-?[\d.]+(?=.*"section")/g),
  open,
);

const anyPart = fc
  .constantFrom(...models)
  .chain((model) => fc.tuple(fc.constant(model), fc.constantFrom(...paths(model))));
const valueAt = ([model, path]) => path.split('.').reduce((part, key) => part[key], model);
const graft = fc.oneof(
  anyPart.map(valueAt),
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(undefined, '__proto__', 'constructor'),
);

fuzz(
  'so does a model with any value, or a part of another, in any place',
  100,
  fc.tuple(anyPart, graft),
  ([[model, path], value]) => open(JSON.stringify(edited(model, path, value))),
);

const links = fc
  .constantFrom(...models)
  .chain((model) => fc.tuple(fc.constant(model), mutated([writeLink(model)], [...'aZ09-_.%#= \n', '%25', '%2e'])));

fuzz('a damaged link opens its own model or none', 50, links, ([model, link]) => {
  const opened = resultOrRefusal(() => readLink(link));
  if (opened) expect(opened).toEqual(model);
});

const packed = files.map((file) => deflateRawSync(file).toString('base64url'));
const payloads = fc.oneof(
  mutated(packed, [...'AZaz09-_']),
  fc.tuple(fc.constantFrom(...packed), fc.nat(2000)).map(([data, length]) => data.slice(0, length)),
  fc.uint8Array({ maxLength: 200 }).map((bytes) => Buffer.from(bytes).toString('base64url')),
  fc.uint8Array({ maxLength: 200 }).map((bytes) => deflateRawSync(bytes).toString('base64url')),
);

fuzz('any payload under a true check sum opens or is refused by name', 100, payloads, (data) => {
  resultOrRefusal(() => readLink(`#plate.1.${data}.${linkCheck(data)}`));
});
