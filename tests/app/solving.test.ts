/** The stores against the worker's real service, run in this thread. */
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { choosePicture } from '../../src/app/results/table';
import { currentModel, edit } from '../../src/app/store/document';
import { type Answer, currentAnswer, type Status, statusOf, useResults } from '../../src/app/store/results';
import { ask, cancelSolve, solveAgain, startSolving } from '../../src/app/store/solver';
import { useView } from '../../src/app/store/view';
import { polygon, TEMPLATES } from '../../src/geometry/templates/shapes';
import { createService } from '../../src/worker/service';
import { drag, point, SQUARE, startWith } from './driver';

let stop: () => void;

const status = (): Status => statusOf(useResults.getState(), currentModel());

async function settled(): Promise<Answer> {
  await vi.waitUntil(() => status() !== 'solving', { timeout: 60_000 });
  return useResults.getState().answer as Answer;
}

beforeEach(async () => {
  startWith({ loads: [{ type: 'pressure', value: 1000 }], tolerance: 1e-3 });
  useView.setState({ state: 0, field: 'w' });
  stop = startSolving(() => ({ service: createService(), terminate: () => undefined }), choosePicture);
  await settled();
});

afterEach(() => stop());

it('previews a drag, refines on release and offers only the refined answer for export', async () => {
  point('down', [1, 1]);
  point('move', [1.2, 1.1]);
  expect(currentAnswer()).toBeNull();
  await settled();
  expect(status()).toBe('preview');
  expect(currentAnswer()).toBeNull();
  point('up', [1.2, 1.1]);
  expect((await vi.waitUntil(currentAnswer, { timeout: 60_000 })).model).toBe(currentModel());
});

it('keeps the last good answer through a failure', async () => {
  const good = await settled();
  drag([1, 1], [-2, 0.5]);
  expect((await settled()).id).toBe(good.id);
  expect(useResults.getState().failure).toMatchObject({ code: 'invalid-geometry', at: expect.any(Array) });
  expect(currentAnswer()).toBeNull();
});

it('does not solve again for a new name', () => {
  edit((model) => Object.assign(model, { name: 'Lid' }));
  expect(status()).toBe('solved');
});

it('samples a field and a point on demand, and not from a replaced solution', async () => {
  const first = await settled();
  useView.setState({ field: 'Mx' });
  await vi.waitUntil(() => currentAnswer()?.picture.field === 'Mx');
  // Navier's series gives 0.0479 q a² at the centre.
  expect(currentAnswer()?.picture.range[1]).toBeCloseTo(47.9, 0);
  expect((await ask(first, 'reading', 0, 'Mx', [0.5, 0.5]))?.value).toBeCloseTo(47.9, 0);
  edit((model) => Object.assign(model, { theory: 'mindlin' }));
  await settled();
  expect(await ask(first, 'csv', 'result')).toBeNull();
});

it('cancels a solve, offers nothing for export, and solves again', async () => {
  edit((model) => Object.assign(model, { theory: 'mindlin' }));
  cancelSolve();
  expect(useResults.getState()).toMatchObject({ failure: { cancelled: true }, solvingSince: null });
  expect(currentAnswer()).toBeNull();
  solveAgain();
  expect((await settled()).model).toBe(currentModel());
  expect(useResults.getState()).toMatchObject({ failure: null, solvingSince: null });
});

it.each(Object.values(TEMPLATES))('bends the template $label downward', async ({ build }) => {
  edit((model) => Object.assign(model, build(0.6)));
  const { result, picture } = await settled();
  expect(status()).toBe('solved');
  expect(result.maxDeflection).toBeGreaterThan(0);
  expect(picture.shape.every(Number.isFinite)).toBe(true);
});

it('shows the first mode that bends a free plate, but stays on a rigid one that was chosen', async () => {
  startWith({ outline: polygon(SQUARE, 'free'), analysis: { type: 'modes', count: 5 }, tolerance: 1e-3 });
  await settled();
  expect(useView.getState().state).toBe(3);
  useView.setState({ state: 1 });
  drag([1, 1], [1.2, 1.1]);
  await settled();
  expect(useView.getState().state).toBe(1);
  useView.setState({ state: 3 });
  edit((model) => Object.assign(model, { outline: polygon(SQUARE, 'simple') }));
  await settled();
  expect(useView.getState().state).toBe(0);
});
