import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { serveApp, serveFolder } from '../../src/cli/commands/serve';
import { record } from './terminal';

const parent = mkdtempSync(join(tmpdir(), 'platelab-serve-'));
const folder = join(parent, 'app');
mkdirSync(folder);
for (const name of ['index.html', 'a.js', 'a.css', 'a.wasm', 'a.woff2', '../outside.txt']) {
  writeFileSync(join(folder, name), name);
}
const server = await serveFolder(folder, 0);
const { address, port } = server.address() as AddressInfo;

afterAll(() => {
  server.close();
  rmSync(parent, { recursive: true });
});

/** Unlike fetch, this sends the path as it is written. */
function request(path: string): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    get({ host: address, port, path, agent: false }, (response) => resolve(response.resume())).on('error', reject);
  });
}

it('listens on loopback only', () => {
  expect(address).toBe('127.0.0.1');
});

it.each([
  ['/?model=1', 'text/html'],
  ['/a.js', 'text/javascript'],
  ['/a.css', 'text/css'],
  ['/a.wasm', 'application/wasm'],
  ['/a.woff2', 'font/woff2'],
])('serves %s as %s', async (path, type) => {
  expect((await request(path)).headers['content-type']).toContain(type);
});

it.each(['/', '/a.js'])('sends %s with a policy that allows no eval, inline script or other host', async (path) => {
  const policy = String((await request(path)).headers['content-security-policy']);
  expect(policy.split('; ')).toEqual(
    expect.arrayContaining(["default-src 'self'", "script-src 'self' 'wasm-unsafe-eval'"]),
  );
  expect(policy).not.toMatch(/'unsafe-eval'|[*.]|https?:/);
});

it.each(['/../outside.txt', '/%2e%2e/outside.txt', '/..%2foutside.txt', '/%', '/missing.js'])(
  'has no %s',
  async (path) => {
    expect((await request(path)).statusCode).toBe(404);
  },
);

it('says that the port is taken', async () => {
  const { status, err } = await record((terminal) => serveApp(folder, port, terminal));
  expect([status, err]).toEqual([1, expect.stringContaining(`Port ${port} is already in use`)]);
});

it('says that the app is not built', async () => {
  expect((await record((terminal) => serveApp(parent, 0, terminal))).err).toContain('npm run build');
});
