export const STABILITY_CALLS = {};
