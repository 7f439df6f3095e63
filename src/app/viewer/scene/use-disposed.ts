import { useEffect } from 'react';

/** Frees a geometry, material or texture on the GPU when it is replaced or its owner unmounts. */
export function useDisposed<Resource extends { dispose(): void }>(resource: Resource): Resource {
  useEffect(() => () => resource.dispose(), [resource]);
  return resource;
}
