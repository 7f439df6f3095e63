/** Excel reads UTF-8 only after a byte-order mark. Plain ASCII goes without, which suits scripts. */
export function csvFile(text: string | string[]): Blob {
  const pieces = [text].flat();
  return new Blob([pieces.some((piece) => /\P{ASCII}/u.test(piece)) ? '\uFEFF' : '', ...pieces], { type: 'text/csv' });
}
