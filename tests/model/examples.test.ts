import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { METHOD_EXAMPLES } from '../../src/app/methods/examples';
import { analyse, analyseBeam } from '../../src/engine/solve';
import { isBeam } from '../../src/model/beam-types';
import { EXAMPLES } from '../../src/model/examples';
import { BEAM_EXAMPLES } from '../../src/model/examples/beams';
import { EXAMPLE_GROUPS } from '../../src/model/examples/table';

const examples = EXAMPLE_GROUPS.flatMap((group) => group.examples);

it.each(examples)('solves $model.name to its tolerance, in a theory that fits it', async ({ model, state = 0 }) => {
  const { result, states } = await analyse(model);
  expect(result.converged).toBe(true);
  expect(state).toBeLessThan(states.length);
  expect(result.advice).toEqual([]);
});

it.each(METHOD_EXAMPLES)('solves $model.name by the method that it names', async ({ model, state = 0 }) => {
  const { result, states } = await (isBeam(model) ? analyseBeam : analyse)(model);
  expect(result).toMatchObject({ method: model.method?.name, converged: true });
  expect(state).toBeLessThan(states.length);
});

it('has one picture for each example, and no other', () => {
  const pictures = readdirSync(new URL('../../public/examples', import.meta.url));
  expect(pictures.toSorted()).toEqual(
    [...examples, ...BEAM_EXAMPLES, ...METHOD_EXAMPLES].map(({ id }) => `${id}.svg`).toSorted(),
  );
});

it('offers the opening model in the gallery', () => {
  expect(examples).toContain(EXAMPLES[0]);
});
