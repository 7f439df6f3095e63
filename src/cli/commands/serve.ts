import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { CONTENT_POLICY } from '../../io/content-policy';
import { type AddCommand, type Terminal, wholeNumber } from '../command';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 8080;

/** Serves the files that are in `folder` now. Requests are looked up in that list, so none can reach outside it. */
export async function serveFolder(folder: string, port: number): Promise<Server> {
  const sendFile = sirv(folder, { etag: true, maxAge: 0 });
  // An import at the top would slow the start of every command.
  const server = (await import('node:http')).createServer((request, response) => {
    response.setHeader('Content-Security-Policy', CONTENT_POLICY);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method === 'GET' || request.method === 'HEAD') sendFile(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  await once(server.listen(port, HOST), 'listening');
  return server;
}

export async function serveApp(folder: string, port: number, terminal: Terminal): Promise<number> {
  if (!existsSync(join(folder, 'index.html'))) {
    terminal.warn('The app has not been built: run npm run build first.\n');
    return 1;
  }
  try {
    const server = await serveFolder(folder, port);
    terminal.print(`PlateLab is at http://${HOST}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)\n`);
    return 0;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const problem = code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${message})`;
    terminal.warn(`Port ${port} ${problem}: choose another with --port, or --port 0 for any that is free.\n`);
    return 1;
  }
}

export const addCommand: AddCommand = (program, terminal, finish) => {
  program
    .command('serve')
    .summary('serve the app to a browser on this computer')
    .description(`Serves the app on ${HOST}, where no other computer can reach it.`)
    .option('--port <N>', 'the port; 0 takes any that is free', wholeNumber('--port', 0, 65535), DEFAULT_PORT)
    // The bundle runs from dist/node, beside dist/app.
    .action(({ port }) => serveApp(join(fileURLToPath(import.meta.url), '../../app'), port, terminal).then(finish));
};
