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

/** Remembers a value for each key of an object, for as long as that object lives. */
export function keptWith<Owner extends object, T, Key = void>(
  compute: (owner: Owner, key: Key) => T,
): (owner: Owner, key: Key) => T {
  const owners = new WeakMap<Owner, Map<Key, T>>();
  return (owner, key) => {
    const known = owners.get(owner) ?? new Map<Key, T>();
    owners.set(owner, known);
    if (!known.has(key)) known.set(key, compute(owner, key));
    return known.get(key) as T;
  };
}
