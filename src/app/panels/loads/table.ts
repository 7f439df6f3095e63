import type { Load } from '../../../model/types';
import type { LoadKind } from './load-kind';
import { point } from './point';
import { pressure } from './pressure';
import { selfWeight } from './self-weight';

const KINDS: { [Type in Load['type']]?: LoadKind<Extract<Load, { type: Type }>> } = {
  pressure,
  point,
  'self-weight': selfWeight,
};

/** A load of another type is still listed, and can be removed. */
export const LOAD_KINDS = KINDS as Partial<Record<Load['type'], LoadKind>>;
