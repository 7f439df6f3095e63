import { dq } from './dq';
import { auto } from './hp';
import type { Method } from './method';

/** Every method, in the order in which they are offered. */
export const METHODS: Method[] = [auto, dq];
