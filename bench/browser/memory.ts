/** Memory after a garbage collection, every 200 edits. Each edit is an undo step, solved in full and drawn. */
import type { CDPSession, Page } from '@playwright/test';
import { openBracket, type Site, solved, withPage } from './site';

const EDITS = Number(process.env.PLATELAB_EDITS ?? 1000);
const SAMPLES = 5;

type Send = CDPSession['send'];

/** Playwright has no session for a worker, so its commands go through the page's. */
async function workerSession(session: CDPSession): Promise<Send> {
  const { targetInfos } = await session.send('Target.getTargets');
  const { targetId = '' } = targetInfos.find(({ type }) => type === 'worker') ?? {};
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  const waiting = new Map();
  session.on('Target.receivedMessageFromTarget', ({ message }) => {
    const { id, result } = JSON.parse(message);
    waiting.get(id)?.(result);
  });
  return (method, params) =>
    new Promise((resolve, reject) => {
      const id = waiting.size + 1;
      waiting.set(id, resolve);
      const message = JSON.stringify({ id, method, params });
      session.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
}

function megabytes(bytes: number): number {
  return Number((bytes / 1e6).toFixed(1));
}

async function heap(send: Send): Promise<[objects: number, buffers: number]> {
  await send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await send('Runtime.getHeapUsage');
  return [megabytes(usedSize), megabytes(backingStorageSize)];
}

async function webAssemblyMemory(send: Send): Promise<number> {
  const objectGroup = 'memories';
  const { result } = await send('Runtime.evaluate', { expression: 'WebAssembly.Memory.prototype', objectGroup });
  const { objects } = await send('Runtime.queryObjects', { prototypeObjectId: result.objectId ?? '', objectGroup });
  const total = await send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: 'function () { return this.reduce((sum, { buffer }) => sum + buffer.byteLength, 0); }',
  });
  await send('Runtime.releaseObjectGroup', { objectGroup });
  return megabytes(total.result.value);
}

/** Nudges the selected corner round a square, from within the page, since a round trip for each key is slow. */
async function nudge(page: Page, count: number): Promise<void> {
  await page.evaluate(`(async () => {
    const keys = ['ArrowRight', 'ArrowUp', 'ArrowLeft', 'ArrowDown'];
    for (let edit = 0; edit < ${count}; edit++) {
      probe.solves = [];
      const press = { key: keys[Math.floor(edit / 5) % 4], bubbles: true };
      for (const type of ['keydown', 'keyup']) document.activeElement.dispatchEvent(new KeyboardEvent(type, press));
      const limit = performance.now() + 30000;
      while (!probe.solves.some(({ preview }) => !preview)) {
        if (performance.now() > limit) throw new Error('An edit was not solved.');
        await new Promise(requestAnimationFrame);
      }
    }
  })()`);
}

export function benchmarkMemory(site: Site): Promise<void> {
  return withPage(false, async (page) => {
    await page.mouse.click(...(await openBracket(page, site)));
    // Buffers are still made, filled and freed.
    await page.evaluate('probe.rasterise = false');
    const session = await page.context().newCDPSession(page);
    const worker = await workerSession(session);
    const rows: Record<string, unknown> = {};
    for (let sample = 0; sample <= SAMPLES; sample++) {
      if (sample > 0) await nudge(page, EDITS / SAMPLES);
      await solved(page);
      await page.waitForTimeout(500);
      const [pageHeap, pageBuffers] = await heap(session.send.bind(session));
      const [workerHeap, workerBuffers] = await heap(worker);
      rows[(sample * EDITS) / SAMPLES] = {
        'page heap': pageHeap,
        'page buffers': pageBuffers,
        'worker heap': workerHeap,
        'worker buffers': workerBuffers,
        WebAssembly: await webAssemblyMemory(worker),
        'DOM nodes': (await session.send('Memory.getDOMCounters')).nodes,
        ...(await page.evaluate<object>('probe.live')),
      };
    }
    console.log('Memory in MB and live WebGL objects, by edits (target: flat once the undo history is full, at 200)');
    console.table(rows);
  });
}
