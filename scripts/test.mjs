// Runs the unit tests and the browser tests side by side, and ends with one count for both.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureBrowser } from './browser.mjs';
import { root, runNode } from './run.mjs';

/** @typedef {{ passed: number, failed: number }} Count */

const reports = mkdtempSync(join(tmpdir(), 'platelab-tests-'));

/**
 * A runner that fails with no failed test, as when a file does not compile, counts as one failure.
 * @param {boolean} succeeded
 * @param {string} file
 * @param {(report: any) => Count} read
 * @returns {Count}
 */
function count(succeeded, file, read) {
  const { passed, failed } = existsSync(file) ? read(JSON.parse(readFileSync(file, 'utf8'))) : { passed: 0, failed: 0 };
  return { passed, failed: succeeded ? failed : Math.max(failed, 1) };
}

/**
 * Starts them in the background. The function that it returns waits for them and prints what they wrote.
 * @returns {() => Promise<Count>}
 */
function startUnitTests() {
  const [file, log] = ['unit.json', 'unit.log'].map((name) => join(reports, name));
  // With every core, they end at about the time that the browser tests do.
  const args = ['run', '--maxWorkers=100%', '--reporter=default', '--reporter=json', `--outputFile.json=${file}`];
  const output = openSync(log, 'w');
  const child = spawn(process.execPath, ['node_modules/vitest/vitest.mjs', ...args], {
    cwd: root,
    stdio: ['ignore', output, output],
  });
  const ended = once(child, 'exit');
  closeSync(output);
  return async () => {
    const [status] = await ended;
    process.stdout.write(readFileSync(log));
    return count(status === 0, file, (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests }));
  };
}

/** @returns {Promise<Count>} */
async function runBrowserTests() {
  if (!(await ensureBrowser())) {
    console.error('The browser tests need Chromium, and none could be installed: put one on PATH.');
    return { passed: 0, failed: 1 };
  }
  const file = join(reports, 'browser.json');
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: file };
  const succeeded = runNode('node_modules/@playwright/test/cli.js', ['test', '--reporter=list,json'], { env });
  return count(succeeded, file, ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected + stats.flaky }));
}

const finishUnitTests = startUnitTests();
const browser = await runBrowserTests();
const unit = await finishUnitTests();
rmSync(reports, { recursive: true });

const failed = unit.failed + browser.failed;
console.log(`\n${unit.passed + browser.passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
