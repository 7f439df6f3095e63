import { expect, it } from 'vitest';
import { readList, readNumbers } from '../../src/app/methods/option-text';
import { dq } from '../../src/engine/methods/dq';
import { fittingChoice, obstacle, withOption } from '../../src/engine/methods/fitting';
import { METHODS } from '../../src/engine/methods/table';
import { BEAM_EXAMPLES } from '../../src/model/examples/beams';
import { corners } from '../../src/model/examples/example';
import { EXAMPLE_GROUPS } from '../../src/model/examples/table';
import type { Model } from '../../src/model/types';

it('keeps only the options that differ from their defaults', () => {
  const changed = withOption(dq, { name: 'dq' }, 'points', 9);
  expect(changed).toEqual({ name: 'dq', points: 9 });
  expect(withOption(dq, changed, 'points', dq.options.points.default)).toEqual({ name: 'dq' });
  expect(withOption(dq, changed, 'points')).toEqual({ name: 'dq' });
});

it('finds the option with which a method fits', () => {
  const cantilever: Model = {
    version: 1,
    outline: corners([0, 0, 'clamped'], [1, 0], [1, 1], [0, 1]),
    section: { type: 'solid', material: { E: 2e11, nu: 0.3 }, thickness: 0.01 },
  };
  const choice = { name: 'dq', points: 9, boundary: 'modified' };
  expect(obstacle(cantilever, choice)).not.toBeNull();
  expect(fittingChoice(cantilever, dq, choice)).toEqual({ ...choice, boundary: 'curvature' });
});

it('has a fitting choice or a reason for every method and every example', () => {
  for (const { model } of [...EXAMPLE_GROUPS.flatMap(({ examples }) => examples), ...BEAM_EXAMPLES])
    for (const method of METHODS) {
      const usual = { name: method.name };
      if (!fittingChoice(model, method, usual)) expect(obstacle(model, usual)).toMatch(/\.$/);
    }
});

it('reads pairs and lists, and says what is wanted of bad ones', () => {
  const schema = { type: 'integer', label: '', help: '', min: 5, max: 41, pair: true } as const;
  for (const text of ['7x9', '7 × 9', '7, 9', '7 9']) expect(readNumbers(text, schema)).toEqual({ value: [7, 9] });
  expect(readNumbers('9x9', schema)).toEqual({ value: 9 });
  for (const text of ['', '7x', '7.5', '42', '7x8x9'])
    expect(readNumbers(text, schema)).toEqual({ problem: expect.stringContaining('from 5 to 41') });
  expect(readList('[0, 0.5; 1]', 3)).toEqual({ value: [0, 0.5, 1] });
  for (const text of ['0, a', '0 1 2 3']) expect(readList(text, 3)).toHaveProperty('problem');
});
