// Builds the package when it is installed from a git URL, where npm runs `prepare` but not `prepack`.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

// npm also runs `prepare` after `npm ci` in a checkout, where it does not set this and no build is wanted.
const isDependency = Boolean(process.env.npm_package_resolved);
// The build writes the schema last. `npm pack` and `npx platelab` come here with a build in place.
const isBuilt = existsSync(join(root, 'dist/model.schema.json'));

// This cannot come back here: the build installs missing packages with --ignore-scripts.
if (isDependency && !isBuilt && !run('npm', ['run', 'build'])) process.exit(1);
