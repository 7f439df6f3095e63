/** Remembers a table for each small whole number, such as a degree. Callers must not change what it returns. */
export function memoise<T>(compute: (key: number) => T): (key: number) => T {
  const known: T[] = [];
  return (key) => {
    known[key] ??= compute(key);
    return known[key];
  };
}

/** Computes a value when it is first asked for. */
export function lazy<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}
