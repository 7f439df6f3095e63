import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/browser.mjs';

// Each run needs its own port and build folder when several share one work tree.
const port = Number(process.env.PLATELAB_PORT ?? 4173);
// A server that is already running, such as that of `npm start`, saves the build.
const running = process.env.PLATELAB_URL;
const url = running ?? `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '**/*.spec.ts',
  outputDir: `test-results/${port}`,
  forbidOnly: Boolean(process.env.CI),
  // WebGL is drawn in software where there is no GPU, and one page then fills two cores.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  use: {
    baseURL: url,
    viewport: { width: 1440, height: 900 },
    // Each test is a first visit, and would cache the whole app. The test of working offline allows it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: ['--enable-unsafe-swiftshader'] },
  },
  webServer: running
    ? undefined
    : {
        command: `npm run build:app && npx vite preview --host 127.0.0.1 --port ${port} --strictPort`,
        url,
        timeout: 300_000,
      },
});
