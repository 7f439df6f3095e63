/** Follows the root of r(x, λ) = 0 from λ = 0 to each target in turn, halving a step that fails. It cannot pass a fold. */
import { type Equations, newton, type Root } from './newton';
import type { Steps } from './steps';

export interface Stepping {
  /** A step is given up once it is this many halvings short of the first. */
  mostHalvings: number;
  /** The fewest steps to the largest target. Without it, each target is tried in one. */
  fewest?: number;
  /** Whether a step starts on the secant through the last two roots, and not at the last. */
  extrapolates?: boolean;
  /** Is told of each root, and refuses one that has left the branch. */
  accept?(root: Float64Array, before: Float64Array, parameter: number): boolean;
}

export interface Path {
  /** One for each target, as far as the first that cannot be reached. */
  roots: Float64Array[];
  /** The last parameter with a root. */
  reached: number;
}

const GROWTH = 1.5;

/** On the way to one target. */
const MOST_FAILURES = 100;

/** A step this much too short still goes all the way, so that round-off leaves no sliver of a step. */
const SLACK = 1.001;

type Station = Root & { parameter: number };

/** On the secant, and no farther from the last root than the one before it is. */
function extrapolate(before: Station, last: Station, parameter: number): Float64Array {
  const share = Math.max(-1, Math.min(1, (parameter - last.parameter) / (last.parameter - before.parameter)));
  return last.x.map((value, k) => value + share * (value - before.x[k]));
}

/** `origin` is the root at λ = 0. A target on the other side of that is reached from there afresh. */
export function* followPath(
  equations: Equations,
  origin: Float64Array,
  targets: number[],
  { mostHalvings, fewest, extrapolates, accept }: Stepping,
): Steps<Path> {
  const longest = fewest ? Math.max(...targets.map(Math.abs)) / fewest : Infinity;
  const roots: Float64Array[] = [];
  let last: Station = { x: origin, parameter: 0 };
  let before: Station | null = null;
  for (const target of targets) {
    if (target * last.parameter <= 0) [before, last] = [null, { ...last, x: origin, parameter: 0 }];
    let step = Math.min(longest, Math.abs(target - last.parameter));
    const shortest = step / 2 ** mostHalvings / SLACK;
    for (let failures = 0; last.parameter !== target; ) {
      const gap: number = target - last.parameter;
      const parameter: number = Math.abs(gap) > SLACK * step ? last.parameter + Math.sign(gap) * step : target;
      const x: Float64Array = extrapolates && before ? extrapolate(before, last, parameter) : last.x;
      const root: Root | null = yield* newton(equations, { x, chord: last.chord }, parameter);
      if (root && (accept?.(root.x, last.x, parameter) ?? true)) {
        [before, last, step] = [last, { ...root, parameter }, Math.min(longest, GROWTH * step)];
        continue;
      }
      [last, step] = [{ ...last, chord: undefined }, Math.min(step, Math.abs(gap)) / 2];
      if (step < shortest || ++failures > MOST_FAILURES) return { roots, reached: last.parameter };
    }
    roots.push(last.x);
  }
  return { roots, reached: last.parameter };
}
