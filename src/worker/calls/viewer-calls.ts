import { picture } from './picture';

export const VIEWER_CALLS = { picture };
