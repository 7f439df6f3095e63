import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

/** Each of these belongs to the page, or is checked against the model that it was set for. */
const ALLOWED = {
  'files/autosave.ts': ['refusedOver'],
  'import/import-drawing.ts': ['closeCurrent'],
  'results/modes/strike.ts': ['context', 'ringing', 'strikes'],
  'sketch/camera.ts': ['lastFitted'],
  'sketch/labels/layout.ts': ['last'],
  'sketch/active-tool.ts': ['beforePress'],
  'sketch/touches.ts': ['fingers', 'phase'],
  'sketch/use-canvas-input.ts': ['lastScroll'],
  'store/scopes.ts': ['members', 'entering'],
  'store/solver.ts': ['client', 'requested', 'ownRequests'],
  'studies/study-store.ts': ['running'],
  'viewer/film/capture.ts': ['busy'],
  'viewer/shapes/Thumbnail.tsx': ['queue'],
};

/** No document lives in one. */
const WORKER = /\b(worker|sw)\.ts$/;
const VARIABLE = /^(?:export )?(?:let (\w+)|const (\w+).* = new (?:Map|Set)\b.*\(\);)/gm;

it('keeps no variable in a module that could outlast its plate', () => {
  const files = readdirSync('src/app', { recursive: true, encoding: 'utf8' }).filter(
    (file) => /\.tsx?$/.test(file) && !WORKER.test(file),
  );
  const unlisted = files.flatMap((file) =>
    [...readFileSync(`src/app/${file}`, 'utf8').matchAll(VARIABLE)]
      .map(([, variable, collection]) => variable ?? collection)
      .filter((name) => !ALLOWED[file.replaceAll('\\', '/')]?.includes(name))
      .map((name) => `${file}: ${name}`),
  );
  expect(unlisted, 'Keep it in a documentStore, or list it here if it belongs to the page').toEqual([]);
});
