export const BYTE_ORDER_MARK = '\uFEFF';

/** Excel reads UTF-8 only after a byte-order mark. Plain ASCII goes without, which suits scripts. */
export function needsMark(text: string): boolean {
  return /\P{ASCII}/u.test(text);
}

export function csvFile(text: string | string[]): Blob {
  const pieces = [text].flat();
  return new Blob([pieces.some(needsMark) ? BYTE_ORDER_MARK : '', ...pieces], { type: 'text/csv' });
}
