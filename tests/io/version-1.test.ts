/** Files, links and autosaves of version 1 open for ever. */
import { expect, it } from 'vitest';
import { modelJsonSchema } from '../../scripts/json-schema';
import { decodePlate } from '../../src/app/files/saved-plates';
import { chooseMethod } from '../../src/engine/methods/choice';
import { recogniseTemplates } from '../../src/geometry/templates/recognise';
import { readLink } from '../../src/io/link';
import { readModelFile } from '../../src/io/model-file';
import { frozenModels } from '../fixtures/frozen';

it.each(frozenModels)(
  '$name opens whole from its file, its link and its autosave',
  ({ model, file, link, autosave }) => {
    expect(readModelFile(Buffer.from(file))).toStrictEqual(model);
    expect(readLink(link)).toStrictEqual(model);
    expect(decodePlate(autosave)?.model).toStrictEqual(model);
    expect(chooseMethod(model).method.name).toBe(model.method?.name ?? 'auto');
  },
);

it('a template, which no file names, is known again by its shape', () => {
  const [{ model }] = frozenModels.filter(({ name }) => name === 'trapezoid');
  expect(JSON.stringify(recogniseTemplates(model))).toContain('trapezoid');
});

/** Each field as `type.field`, and each fixed word in quotes. */
function wordsOfSchema(node): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const { properties = {}, const: word, enum: words = word === undefined ? [] : [word], ...rest } = node;
  return [
    ...words.filter((each) => typeof each === 'string').map((each) => `"${each}"`),
    ...Object.entries(properties).flatMap(([name, part]) => [
      `${properties.type?.const ?? ''}.${name}`,
      ...wordsOfSchema(part),
    ]),
    ...Object.values(rest).flatMap((part) => wordsOfSchema(part)),
  ];
}

function wordsOfModel(value): string[] {
  if (typeof value === 'string') return [`"${value}"`];
  if (typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([name, part]) => [`${value.type ?? ''}.${name}`, ...wordsOfModel(part)]);
}

it('the frozen models use every field and every word of the format between them', () => {
  const used = new Set(frozenModels.flatMap(({ model }) => wordsOfModel(model)));
  const known = new Set(wordsOfSchema(modelJsonSchema()));
  expect(known.size).toBeGreaterThan(100);
  expect([...known].filter((word) => !used.has(word))).toEqual([]);
});
