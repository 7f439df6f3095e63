import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const executableCommand: Plugin = {
  name: 'executable-command',
  writeBundle: ({ dir = '' }): void => chmodSync(join(dir, 'cli.js'), 0o755),
};

/** The command and the library, with every dependency bundled so that the package installs nothing else. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [executableCommand],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: join(process.env.PLATELAB_DIST ?? 'dist', 'node'),
    emptyOutDir: true,
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', index: 'src/index.ts', 'study-worker': 'src/cli/study-worker.ts' },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
