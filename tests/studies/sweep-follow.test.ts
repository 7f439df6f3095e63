import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createFollower, SURE_MATCH } from '../../src/studies/sweep/modes/follow';

const unit = (axis) => Array.from({ length: 6 }, (_, i) => (i === axis ? 1 : 0));
const mixed = (first, second, degrees) =>
  unit(first).map(
    (own, i) => own * Math.cos((degrees * Math.PI) / 180) + unit(second)[i] * Math.sin((degrees * Math.PI) / 180),
  );

function follow(...points) {
  const follower = createFollower();
  return points.map(([values, shapes]) => follower.next({ values, shapes, error: 1e-6 }));
}
const tracks = (links) => links.map((own) => own.map(({ track }) => track));

it('crosses a repeated value however the solver mixes its two shapes', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 360 }), (angle) => {
      const links = follow(
        [
          [1, 2],
          [unit(0), unit(1)],
        ],
        [
          [1.5, 1.5],
          [mixed(0, 1, angle), mixed(0, 1, angle + 90)],
        ],
        [
          [1, 2],
          [unit(1), mixed(0, 1, 180)],
        ],
      );
      expect(tracks(links)[2]).toEqual([1, 0]);
      expect(
        links
          .slice(1)
          .flat()
          .every(({ match }) => match > 0.999),
      ).toBe(true);
    }),
    { seed: 2, numRuns: 50 },
  );
});

it('keeps a pair that is repeated throughout, as a disc has', () => {
  const links = follow(
    ...[0, 45, 100].map((angle) => [
      [1, 1],
      [mixed(0, 1, angle), mixed(0, 1, angle + 90)],
    ]),
  );
  expect(tracks(links).map((own) => own.toSorted())).toEqual(new Array(3).fill([0, 1]));
  expect(links[2].every(({ match }) => match > 0.999)).toBe(true);
});

it('begins a track for a mode that enters, and knows one that comes back', () => {
  const links = follow(
    ...[1, 2, 1].map((axis) => [
      [1, 2],
      [unit(0), unit(axis)],
    ]),
  );
  expect(tracks(links).map(([, second]) => second)).toEqual([1, 2, 1]);
  expect(links[1][1].match).toBeNull();
});

it('owns up to a poor match where modes veer', () => {
  const [, veered] = follow(
    [
      [1, 2],
      [unit(0), unit(1)],
    ],
    [
      [1, 2],
      [mixed(0, 1, 40), mixed(0, 1, 130)],
    ],
  );
  expect(veered.map(({ track }) => track)).toEqual([0, 1]);
  expect(veered.every(({ match }) => match < SURE_MATCH)).toBe(true);
});

it('matches nothing with a mode that does not deflect', () => {
  const links = follow(
    ...[0, 1].map(() => [
      [1, 2],
      [unit(0), unit(-1)],
    ]),
  );
  expect(links[1]).toMatchObject([
    { track: 0, match: 1 },
    { track: 2, match: null },
  ]);
});

it('gives each shape its own track again after a point at which two are evenly mixed', () => {
  for (const angle of [44, 46, 134, 136]) {
    const links = follow(
      [
        [1, 2],
        [unit(0), unit(1)],
      ],
      [
        [1.4, 1.6],
        [mixed(0, 1, angle), mixed(0, 1, angle + 90)],
      ],
      [
        [1, 2],
        [unit(1), unit(0)],
      ],
    );
    expect(tracks(links)[2]).toEqual([1, 0]);
    expect(links[2].every(({ match }) => match < SURE_MATCH)).toBe(true);
  }
});

it('does not pass a track to another shape by way of their mixture', () => {
  const links = follow(...[0, 45, 90].map((angle) => [[1], [mixed(0, 1, angle)]]));
  expect(tracks(links).flat()).toEqual([0, 0, 1]);
});
