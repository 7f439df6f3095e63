/** A repeatable stream of numbers in (−1, 1), by the 32-bit xorshift generator (Marsaglia, 2003). */
export function randomStream(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    // The multiplication hides the generator's linearity.
    return Math.imul(state, 0x2c1b3c6d) / 2 ** 31;
  };
}
