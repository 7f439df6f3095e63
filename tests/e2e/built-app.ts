/** The files of the build that the browser tests run against. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const BUILD_FOLDER = join(process.env.PLATELAB_DIST ?? 'dist', 'app');

/** By their addresses within the app. */
export function builtFiles(): Map<string, Buffer> {
  const names = readdirSync(BUILD_FOLDER, { recursive: true, encoding: 'utf8' });
  return new Map(
    names
      .filter((name) => statSync(join(BUILD_FOLDER, name)).isFile())
      .map((name) => [name.replaceAll('\\', '/'), readFileSync(join(BUILD_FOLDER, name))]),
  );
}

/** The same app as a later build would have it: each chunk under a new name, and the page under a new revision. */
export function renamed(files: Map<string, Buffer>): Map<string, Buffer> {
  const rename = (text: string): string =>
    text
      .replace(/[\w.-]+\.(?:js|css)\b/g, (name) => (files.has(`assets/${name}`) ? `next-${name}` : name))
      .replaceAll('"revision":"', '"revision":"next-');
  return new Map(
    [...files].map(([name, body]) => [
      rename(name),
      /\.(?:js|css|html)$/.test(name) ? Buffer.from(rename(body.toString())) : body,
    ]),
  );
}
