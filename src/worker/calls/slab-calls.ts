export const SLAB_CALLS = {};
