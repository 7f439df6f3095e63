/** The layers of docs/architecture.md. Imports of types count. */
const swc = require('@swc/core');

// dependency-cruiser cannot read with TypeScript 7, and its other parser, swc, is not told that a file holds JSX.
const { parseFileSync } = swc;
swc.parseFileSync = (file, options) => parseFileSync(file, { ...options, tsx: file.endsWith('.tsx') });

/** Each imports only from itself and those before it. */
const FOLDERS = ['model', 'numerics', 'geometry', 'engine', 'io', 'studies', 'cli', 'worker', 'app'];

/** The same within the engine, by folder or file. What is not named here, such as the types of results, comes first. */
const ENGINE = [
  'problem',
  'fem|method',
  'physics',
  'adapt|post|defaults|advice',
  'analyses|tables',
  'auto|beam(?!/solution)',
  'methods',
  'solve|deviation|deviation-shapes',
];

const within = (root, names) => `^${root}/(${names.join('|')})[/.]`;

const upward = (root, layers) =>
  layers.slice(0, -1).map((layer, index) => ({
    name: 'upward',
    from: { path: within(root, [layer]) },
    to: { path: within(root, layers.slice(index + 1)) },
  }));

const rules = [
  { name: 'cycle', from: {}, to: { circular: true } },
  { name: 'unresolved', from: {}, to: { couldNotResolve: true } },
  { name: 'folder-without-layer', from: {}, to: { path: '^src/[^/]+/', pathNot: within('src', FOLDERS) } },
  ...upward('src', FOLDERS),
  ...upward('src/engine', ENGINE),
  {
    name: 'upward',
    from: { path: '^src/engine/', pathNot: within('src/engine', ENGINE) },
    to: { path: within('src/engine', ENGINE) },
  },
  {
    name: 'paper-imports-paper',
    from: { path: '^src/engine/methods/([^/]+)/' },
    to: { path: '^src/engine/methods/[^/]+/', pathNot: '^src/engine/methods/($1|common|elements)/' },
  },
  {
    name: 'paper-imports-general-engine',
    from: { path: '^src/engine/methods/[^/]+/', pathNot: '^src/engine/methods/(common|elements)/' },
    to: { path: within('src/engine', ['fem', 'auto']) },
  },
  {
    name: 'interface-outside-app',
    from: { pathNot: '^src/app/' },
    to: { path: 'node_modules/(@types/)?(react|react-dom|three|@react-three|radix-ui|lucide-react|uplot|zustand)/' },
  },
  { name: 'node-outside-cli', from: { pathNot: '^src/cli/' }, to: { dependencyTypes: ['core'] } },
  { name: 'cli-in-browser', from: { path: '^src/(worker|app)/' }, to: { path: '^src/cli/' } },
];

module.exports = {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    parser: 'swc',
    doNotFollow: 'node_modules',
    exclude: '^src/numerics/kernels/(assembly|build)/',
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'default'],
      mainFields: ['module', 'main'],
    },
  },
};
