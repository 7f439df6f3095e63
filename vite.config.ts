import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

// Every address is relative, so that the app installs from any sub-path. src/app/files/offline.ts registers it.
const offline = VitePWA({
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
  workbox: {
    globPatterns: ['**/*'],
    globIgnores: ['manifest.webmanifest'],
    maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    ignoreURLParametersMatching: [/./],
    // The app is one page, and a fallback would answer for other sites in the folders below it.
    navigateFallback: null,
  },
});

export default defineConfig({
  base: './',
  plugins: [react(), offline],
  worker: { format: 'es' },
  build: { outDir: join(process.env.PLATELAB_DIST ?? 'dist', 'app'), emptyOutDir: true, chunkSizeWarningLimit: 2000 },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000 },
});
