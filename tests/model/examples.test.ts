import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { adviseOn } from '../../src/engine/advice';
import { analyse } from '../../src/engine/solve';
import { EXAMPLES } from '../../src/model/examples';
import { BEAM_EXAMPLES } from '../../src/model/examples/beams';
import { EXAMPLE_GROUPS } from '../../src/model/examples/table';

const examples = EXAMPLE_GROUPS.flatMap((group) => group.examples);

it.each(examples)('solves $model.name to its tolerance, in a theory that fits it', async ({ model, state = 0 }) => {
  const { result, states } = await analyse(model);
  expect(result.converged).toBe(true);
  expect(state).toBeLessThan(states.length);
  expect(adviseOn(model, result)).toEqual([]);
});

it('has one picture for each example, and no other', () => {
  const pictures = readdirSync(new URL('../../public/examples', import.meta.url));
  expect(pictures.toSorted()).toEqual([...examples, ...BEAM_EXAMPLES].map(({ id }) => `${id}.svg`).toSorted());
});

it('offers the opening model in the gallery', () => {
  expect(examples).toContain(EXAMPLES[0]);
});
