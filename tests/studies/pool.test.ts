import { afterEach, expect, it, vi } from 'vitest';
import { createPool, poolSize } from '../../src/studies/pool';

/** Workers whose jobs end when the test says so. */
function manualPool(size) {
  const workers = [];
  const pool = createPool((crash) => {
    const worker = { crash, jobs: [], terminate: vi.fn() };
    worker.run = (_, input) => new Promise((resolve, reject) => worker.jobs.push({ input, resolve, reject }));
    workers.push(worker);
    return worker;
  }, size);
  return { pool, workers };
}

afterEach(() => vi.useRealTimers());

it('starts workers as they are needed, and hands out jobs in order', async () => {
  const { pool, workers } = manualPool(2);
  const first = pool.run('compare', 1);
  expect(workers).toHaveLength(1);
  const [second, third] = [pool.run('compare', 2), pool.run('compare', 3)];
  workers[1].jobs[0].resolve({ value: 'b' });
  expect(await second).toEqual({ value: 'b' });
  expect(workers.map(({ jobs }) => jobs.map(({ input }) => input))).toEqual([[1], [2, 3]]);
  workers[1].jobs[1].resolve({ value: 'c' });
  workers[0].jobs[0].resolve({ value: 'a' });
  expect(await Promise.all([first, third])).toEqual([{ value: 'a' }, { value: 'c' }]);
});

it.each([
  ['crashes', (worker) => worker.crash(), 'stopped without an answer'],
  ['throws', (worker) => worker.jobs[0].reject(new Error('bug')), 'Error: bug'],
  ['runs late', () => vi.advanceTimersByTime(5000), 'stopped after 5 s'],
])('replaces a worker that %s, and loses only its job', async (_, spoil, message) => {
  vi.useFakeTimers();
  const { pool, workers } = manualPool(1);
  const [lost, next] = [pool.run('compare', 1, 5), pool.run('compare', 2)];
  spoil(workers[0]);
  expect((await lost).failure.message).toContain(message);
  expect(workers[0].terminate).toHaveBeenCalled();
  workers[0].jobs[0].resolve({ value: 'too late' });
  workers[0].crash();
  workers[1].jobs[0].resolve({ value: 'b' });
  expect(await next).toEqual({ value: 'b' });
});

it('rejects running, waiting and later jobs once it is closed', async () => {
  const { pool, workers } = manualPool(1);
  const jobs = [pool.run('compare', 1), pool.run('compare', 2)];
  pool.close();
  const outcomes = await Promise.allSettled([...jobs, pool.run('compare', 3)]);
  expect(outcomes.map(({ reason }) => reason.name)).toEqual(['AbortError', 'AbortError', 'AbortError']);
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1]);
});

it('leaves a core free on a large machine', () => {
  expect([1, 2, 4, 64].map(poolSize)).toEqual([1, 2, 3, 6]);
});
