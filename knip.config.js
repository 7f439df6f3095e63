/** Unused files, exports and dependencies. The entries that package.json and the tools' settings name are found by knip. */
export default {
  entry: [
    'src/numerics/kernels/assembly/index.ts',
    'src/cli/{launch,main}.ts',
    'scripts/*',
    'bench/{index,browser,kernels,accuracy/index}.ts',
    'tests/**/*.{test,spec}.ts',
  ],
  project: ['{src,tests,bench,scripts}/**/*.{ts,tsx,mjs,css}'],
  ignoreExportsUsedInFile: true,
  // A style sheet reaches a package through the address of a font.
  compilers: {
    css: (text) =>
      Array.from(text.matchAll(/(?:url\(|@import )"([@.][^"]+)"/g), ([, path]) => `import '${path}';`).join('\n'),
  },
};
