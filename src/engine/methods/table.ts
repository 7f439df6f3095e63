import type { Method } from '../method';
import { auto } from './auto';
import { dq } from './dq';
import { dqTrefftz } from './dq-trefftz';
import { finiteVolume } from './finite-volume';
import { hdf } from './hdf';
import { hybridTrefftz } from './hybrid-trefftz';
import { lem } from './lem';
import { lumped } from './lumped';
import { mlsdq } from './mlsdq';
import { trefftzShell } from './trefftz-shell';
import { trefftzThick } from './trefftz-thick';
import { trefftzTime } from './trefftz-time';

/** Every method, in the order in which they are offered. */
export const METHODS: Method[] = [
  auto,
  dq,
  dqTrefftz,
  lem,
  mlsdq,
  trefftzTime,
  hybridTrefftz,
  hdf,
  trefftzThick,
  finiteVolume,
  lumped,
  trefftzShell,
];
