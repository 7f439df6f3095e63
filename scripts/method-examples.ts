/** The examples of the named methods, for the scripts, which run without the bundler that gathers them for the app. */
import { readdirSync } from 'node:fs';
import { isBeam } from '../src/model/beam-types';
import type { BeamExample, Example } from '../src/model/examples/example';

const folder = new URL('../src/model/examples/methods/', import.meta.url);
const files = await Promise.all(readdirSync(folder).map((name) => import(new URL(name, folder).href)));
const examples = files.flatMap((file) => Object.values<(Example | BeamExample)[]>(file).flat());

export const METHOD_PLATES = examples.filter((example): example is Example => !isBeam(example.model));
export const METHOD_BEAMS = examples.filter((example): example is BeamExample => isBeam(example.model));
