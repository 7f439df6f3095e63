import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run, runNode } from './run.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const DOWNLOAD_MILLISECONDS = 120_000;

/**
 * Ubuntu ships a `chromium-browser` that only says how to install one, and a download can lack its libraries.
 * @param {string} path
 * @returns {boolean}
 */
function starts(path) {
  if (!existsSync(path)) return false;
  return process.platform === 'win32' || spawnSync(path, ['--version'], { timeout: 30_000 }).status === 0;
}

/**
 * @param {string[]} names
 * @returns {string[]} Where PATH has programs of these names, in the order of the names.
 */
export function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter(existsSync);
}

/** @returns {string | undefined} A working Chromium on PATH. */
export function findChromium() {
  return onPath(NAMES).find(starts);
}

/** @returns {Promise<boolean>} */
async function installFromPlaywright() {
  const { chromium } = await import('@playwright/test');
  if (starts(chromium.executablePath())) return true;
  console.log('Downloading Chromium…');
  const env = { ...process.env, PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: '10000' };
  const options = { env, timeout: DOWNLOAD_MILLISECONDS };
  return (
    runNode('node_modules/@playwright/test/cli.js', ['install', 'chromium'], options) &&
    starts(chromium.executablePath())
  );
}

/** @returns {boolean} */
function installFromDebian() {
  if (!existsSync('/etc/debian_version')) return false;
  console.log("Installing Debian's chromium package…");
  const [command, ...prefix] = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', '-n', 'apt-get'];
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run(command, [...prefix, 'update'], { env });
  run(command, [...prefix, 'install', '-y', '--no-install-recommends', 'chromium'], { env });
  return findChromium() !== undefined;
}

/** @returns {Promise<boolean>} Whether there is now a browser for the tests. */
export async function ensureBrowser() {
  return findChromium() !== undefined || (await installFromPlaywright()) || installFromDebian();
}
