import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import type { Rolldown } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin } from 'vitest/config';
import { CONTENT_POLICY } from './src/io/content-policy.ts';

// Not in the dev server, whose page has an inline script. The policy covers only what follows it, so it comes early.
const contentPolicy: Plugin = {
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}" />`,
    ),
};

// Every address is relative, so that the app installs from any sub-path. src/app/files/offline.ts registers it.
const offline = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'src/app/files',
  filename: 'sw.ts',
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: 'PlateLab',
    short_name: 'PlateLab',
    description: 'Sketch a plate and see how it bends and rings, with the error beside the answer.',
    start_url: './',
    scope: './',
    display: 'standalone',
    theme_color: '#5753d9',
    background_color: '#ffffff',
    icons: [
      { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
  injectManifest: {
    globPatterns: ['**/*'],
    globIgnores: ['manifest.webmanifest'],
    maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
    rollupFormat: 'iife',
  },
});

// WebKit runs a worker's entry a second time when a chunk imports it. So all that the entry imports is a chunk apart.
const workerStart: Rolldown.CodeSplittingGroup = {
  name: 'worker-start',
  tags: ['$initial'],
  test: (id) => !id.endsWith('.worker.ts'),
};

export default defineConfig({
  base: './',
  plugins: [react(), offline, contentPolicy],
  // As `platelab serve` does, so that the browser tests hold the workers to the policy too.
  preview: { headers: { 'Content-Security-Policy': CONTENT_POLICY } },
  worker: { format: 'es', rolldownOptions: { output: { codeSplitting: { groups: [workerStart] } } } },
  build: {
    outDir: join(process.env.PLATELAB_DIST ?? 'dist', 'app'),
    emptyOutDir: true,
    license: { fileName: 'licences.txt' },
    chunkSizeWarningLimit: 2000,
    // No chunk imports the page's entry either.
    rolldownOptions: { preserveEntrySignatures: 'strict' },
  },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
