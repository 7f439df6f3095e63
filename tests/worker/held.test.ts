import { expect, it } from 'vitest';
import { Session } from '../../src/engine/session';
import { analyse } from '../../src/engine/solve';
import { hold } from '../../src/worker/held';
import { plate, pressure, rectangle } from '../support/plates';

it('keeps its surface through an edit of the loads, and of nothing that shapes it', async () => {
  const session = new Session();
  const solved = (value, width = 1) =>
    analyse(plate(rectangle(width, 1, 'clamped'), { tolerance: 1e-2, loads: [pressure(value)] }), { session });
  const first = hold(await solved(100), false);
  const before = first.solution.states[0].deflection(first.points);
  const second = hold(await solved(200), false, first);
  expect(second.points).toBe(first.points);
  const after = second.solution.states[0].deflection(second.points);
  expect(Math.max(...after) / Math.max(...before)).toBeCloseTo(2, 8);
  expect(hold(second.solution, true, second).points.length).toBeLessThan(first.points.length);
  expect(hold(await solved(200, 2), false, second).surface.frame.size).toBe(2);
});
