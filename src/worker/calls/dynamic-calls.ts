export const DYNAMIC_CALLS = {};
