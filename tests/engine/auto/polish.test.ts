import { afterEach, describe, expect, it, vi } from 'vitest';
import { projectStiffness } from '../../../src/engine/fem/assembly/system';
import { solve } from '../../../src/engine/solve';
import { plate, rectangle, relativeError } from '../../support/plates';

vi.mock('../../../src/engine/fem/assembly/system', { spy: true });

const modes = (outline, rest = {}) =>
  solve(plate(outline, { theory: 'kirchhoff', analysis: { type: 'modes', count: 6 }, ...rest }));

describe('modes are finished on the strains', () => {
  afterEach(() => projectStiffness.mockClear());

  it('not on an ordinary plate', async () => {
    expect((await modes(rectangle(1, 0.7, 'simple'))).converged).toBe(true);
    expect(projectStiffness).not.toHaveBeenCalled();
  });

  it('where springs are lost in the rounding of the stiffness', async () => {
    const corners = [0, 1].flatMap((x) => [0, 0.7].map((y) => [x, y]));
    const onSprings = (stiffness) =>
      modes(rectangle(1, 0.7, 'free'), { supports: corners.map((at) => ({ type: 'point', at, stiffness })) });
    const [soft, softer] = [await onSprings(1e-3), await onSprings(1e-5)];
    expect(projectStiffness).toHaveBeenCalled();
    // The plate is rigid beside them, so ω goes as the root of their stiffness.
    expect(relativeError(10 * softer.modes[0].omega, soft.modes[0].omega)).toBeLessThan(soft.error + softer.error);
  });
});
