export const SECTION_CALLS = {};
