/** Runs in the page before the app, and watches it from outside: solves, long tasks, draws and live WebGL objects. */
(() => {
  const probe = { solves: [], longTasks: [], frames: [], live: {}, firstDraw: null, rasterise: true };
  window.probe = probe;

  let edited = 0;
  addEventListener('pointermove', (event) => (edited = event.timeStamp), true);
  new PerformanceObserver((list) => probe.longTasks.push(...list.getEntries().map((task) => task.duration))).observe({
    type: 'longtask',
  });

  window.Worker = class extends Worker {
    /** Solves under way, by the id of comlink's message. */
    open = new Map();

    constructor(...inputs) {
      super(...inputs);
      this.addEventListener('message', ({ data }) => {
        const solve = this.open.get(data.id);
        this.open.delete(data.id);
        if (!solve || !(data.value?.solved || data.value?.solvedBeam)) return;
        probe.solves.push(Object.assign(solve, { arrived: performance.now() }));
        requestAnimationFrame(() => setTimeout(() => (solve.shown = performance.now())));
      });
    }

    postMessage(message, ...rest) {
      if (message.path?.[0] === 'solve') {
        const { preview } = message.argumentList[1].value;
        this.open.set(message.id, { preview, edited, sent: performance.now() });
      }
      super.postMessage(message, ...rest);
    }
  };

  const context = WebGL2RenderingContext.prototype;
  function around(name, wrapper) {
    const original = context[name];
    context[name] = function (...inputs) {
      return wrapper(() => original.apply(this, inputs), this, inputs);
    };
  }

  for (const kind of ['Buffer', 'Texture', 'VertexArray', 'Program']) {
    const alive = new WeakSet();
    probe.live[kind] = 0;
    around(`create${kind}`, (create) => {
      const object = create();
      alive.add(object);
      probe.live[kind]++;
      return object;
    });
    around(`delete${kind}`, (remove, _, [object]) => {
      if (alive.delete(object)) probe.live[kind]--;
      remove();
    });
  }

  let drawn = false;
  around('clear', (clear) => {
    if (probe.timingFrames) probe.frames.push(performance.now());
    if (probe.rasterise) clear();
  });
  for (const name of ['drawElements', 'drawArrays']) {
    around(name, (draw, gl) => {
      if (probe.rasterise) draw();
      if (drawn) return;
      drawn = true;
      // Reading a pixel waits until the whole first frame has been rasterised.
      queueMicrotask(() => {
        gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
        probe.firstDraw = performance.now();
      });
    });
  }
})();
