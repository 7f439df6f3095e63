import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { EXAMPLES } from '../../src/model/examples';
import { PATIENCE_MILLISECONDS, SolverClient } from '../../src/worker/client';
import type { SolveReply, SolveRequest } from '../../src/worker/protocol';

/** Stands at the far end of the connection and replies only when told to. */
interface Puppet {
  solves: { name?: string; reply(reply: SolveReply): void }[];
  aborts: number;
  terminated: boolean;
  crash(): void;
}

let workers: Puppet[];
let client: SolverClient;
const failed = vi.fn();

function request(name: string, preview = false): SolveRequest {
  return { model: { ...EXAMPLES[0].model, name }, preview, picture: { state: 0, field: 'w' } };
}

const namesSolvedBy = (worker: Puppet): unknown[] => worker.solves.map(({ name }) => name);

beforeEach(() => {
  vi.useFakeTimers();
  failed.mockClear();
  workers = [];
  client = new SolverClient(
    (crash) => {
      const worker: Puppet = { solves: [], aborts: 0, terminated: false, crash };
      workers.push(worker);
      return {
        service: {
          watch: () => undefined,
          solve: (_, { model }) => new Promise((reply) => worker.solves.push({ name: model.name, reply })),
          check: () => new Promise(() => undefined),
          abort: () => worker.aborts++,
          call: () => new Promise(() => undefined),
        },
        terminate: () => Object.assign(worker, { terminated: true }),
      };
    },
    { solved: vi.fn(), progress: vi.fn(), failed },
  );
});

afterEach(() => vi.useRealTimers());

it('aborts stale work and solves only the latest request', async () => {
  for (const name of ['first', 'second', 'third']) client.solve(request(name));
  expect(workers[0].aborts).toBeGreaterThan(0);
  workers[0].solves[0].reply({ aborted: true });
  await vi.advanceTimersByTimeAsync(2 * PATIENCE_MILLISECONDS);
  expect(workers.map(namesSolvedBy)).toEqual([['first', 'third']]);
});

it('does not let a check against auto hold up the next solve', async () => {
  client.solve(request('named'));
  expect(await client.check(1)).toBeNull();
  workers[0].solves[0].reply({ aborted: true });
  await vi.advanceTimersByTimeAsync(0);
  const check = client.check(1);
  client.solve(request('dragged', true));
  expect(workers[0].aborts).toBe(1);
  await vi.advanceTimersByTimeAsync(PATIENCE_MILLISECONDS);
  expect(await check).toBeNull();
  expect(workers.map(namesSolvedBy)).toEqual([['named'], ['dragged']]);
});

it.each([
  [0.01, ['a', 'b', 'c'], ['a', 'b', 'c', 'e']],
  [0.2, ['a', 'b'], ['a', 'b', 'e']],
])('keeps the worker one preview ahead only if they are quick (%s s)', async (seconds, sent, later) => {
  const answer = async (index) => {
    workers[0].solves[index].reply({ solved: { result: { seconds } } });
    await vi.advanceTimersByTimeAsync(0);
  };
  client.solve(request('a', true));
  await answer(0);
  for (const name of 'bcde') client.solve(request(name, true));
  expect(namesSolvedBy(workers[0])).toEqual(sent);
  await answer(1);
  expect(namesSolvedBy(workers[0])).toEqual(later);
  client.solve(request('final'));
  for (let index = 2; index < later.length; index++) await answer(index);
  await vi.advanceTimersByTimeAsync(2 * PATIENCE_MILLISECONDS);
  expect(workers.map(namesSolvedBy)).toEqual([[...later, 'final']]);
});

it('lets a preview finish', () => {
  client.solve(request('first', true));
  client.solve(request('second', true));
  expect(workers[0].aborts).toBe(0);
});

it('replaces a worker that does not give way, and settles its open calls', async () => {
  client.solve(request('stubborn'));
  const call = client.call(1, 'csv', 'result');
  client.solve(request('latest'));
  await vi.advanceTimersByTimeAsync(PATIENCE_MILLISECONDS);
  expect(workers[0].terminated).toBe(true);
  expect(namesSolvedBy(workers[1])).toEqual(['latest']);
  expect(await call).toBeNull();
});

it('recovers from one crash, reports a second, and starts afresh on the next edit', () => {
  client.solve(request('fatal'));
  workers[0].crash();
  workers[0].crash();
  expect(namesSolvedBy(workers[1])).toEqual(['fatal']);
  expect(failed).not.toHaveBeenCalled();
  workers[1].crash();
  expect(failed).toHaveBeenCalledWith(request('fatal'), expect.objectContaining({ code: 'internal' }));
  client.solve(request('next'));
  expect(workers.map(namesSolvedBy)).toEqual([['fatal'], ['fatal'], ['next']]);
});

it('solves again when a worker crashes at rest, but not once it has been stopped', async () => {
  client.solve(request('held'));
  workers[0].solves[0].reply({ aborted: true });
  await vi.advanceTimersByTimeAsync(0);
  workers[0].crash();
  client.stop();
  workers[1].crash();
  expect(workers.map(namesSolvedBy)).toEqual([['held'], ['held']]);
  expect(failed).not.toHaveBeenCalled();
});
