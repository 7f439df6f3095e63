import type { Model } from '../../model/types';

/** Long enough for the browser to have begun reading the file. */
const KEEP_MILLISECONDS = 60_000;

export function fileName({ name = '' }: Model, suffix: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['plate'];
  return `${words.join('-').slice(0, 80)}-${suffix}`;
}

export function download(file: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MILLISECONDS);
}
