import { existsSync } from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';

/** Does what a Windows shell leaves undone. A name that exists, or matches nothing, stays as it is. */
export function expandFiles(names: string[]): string[] {
  return names.flatMap((name) => {
    const pattern = name.replaceAll(sep, '/');
    if (existsSync(name) || !isDynamicPattern(pattern)) return [name];
    const files = globSync(pattern, { absolute: isAbsolute(name), expandDirectories: false });
    return files.length > 0 ? files.sort() : [name];
  });
}
