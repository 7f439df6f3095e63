import { expect, it } from 'vitest';
import { repeatedHoleSizes } from '../../src/app/edits/supports';
import { circle } from '../support/plates';

const sizesOf = (...radii) =>
  repeatedHoleSizes({ holes: radii.map((radius) => circle(radius)) }).map(({ diameter, edges }) => [
    diameter,
    edges.map(({ loop }) => loop),
  ]);

it('groups round holes that are equal to four digits, with the commonest size first', () => {
  expect(sizesOf(0.003, 0.05, 0.004, 0.003, 0.00400001, 0.00399999)).toEqual([
    [0.008, [3, 5, 6]],
    [0.006, [1, 4]],
  ]);
});

it('offers no group that would repeat "All holes"', () => {
  expect(sizesOf(0.003, 0.003)).toEqual([]);
});
