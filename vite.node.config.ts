import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { build, defineConfig, type Plugin, type UserConfig } from 'vite';
import { saveBytecode } from './scripts/save-bytecode.ts';

/** Every dependency is bundled, so that the package installs nothing else. */
const bundled = (options: UserConfig['build']): UserConfig => ({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: { ssr: true, target: 'node20', ...options },
});

const asciiOnly: Plugin = {
  name: 'ascii-only',
  generateBundle(_, files): void {
    const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files))
      if (file.type === 'chunk') file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
  },
};

/** Adds the script that src/cli/launch.ts runs, and its bytecode. */
const command: Plugin = {
  name: 'command',
  async writeBundle({ dir = '' }): Promise<void> {
    const output = {
      format: 'cjs',
      entryFileNames: 'command.cjs',
      codeSplitting: false,
      dynamicImportInCjs: false,
    } as const;
    const rolldownOptions = { input: 'src/cli/main.ts', output, checks: { ineffectiveDynamicImport: false } };
    await build({
      ...bundled({ outDir: dir, emptyOutDir: false, rolldownOptions }),
      configFile: false,
      plugins: [asciiOnly],
    });
    chmodSync(join(dir, 'cli.js'), 0o755);
    saveBytecode(join(dir, 'cli.js'));
  },
};

export default defineConfig({
  ...bundled({
    outDir: join(process.env.PLATELAB_DIST ?? 'dist', 'node'),
    emptyOutDir: true,
    rolldownOptions: {
      checks: { pluginTimings: false, ineffectiveDynamicImport: false },
      preserveEntrySignatures: 'strict',
      input: { cli: 'src/cli/launch.ts', index: 'src/index.ts' },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  }),
  plugins: [command],
});
