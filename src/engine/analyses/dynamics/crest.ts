/** What a search for the largest motion over time or frequency is asked, and what it finds. */

export interface CrestSearch {
  /** For each sampled point, the deflection of each mode there. */
  shapes: Float64Array[];
  /** This many leading points each want a crest of their own. */
  probes: number;
  /** By what share of the largest motion a crest may be underrated. */
  slack: number;
  /** A convex quantity to seek in place of the deflection. `shapes` then bound what each mode can add to it. */
  sizeAt?(point: number, coordinates: Float64Array): number;
}

export interface Crest {
  /** In s or Hz. */
  when: number;
  /** The deflection with its sign, or the amplitude, which is infinite at an undamped resonance. */
  value: number;
  /** The motion that its error is measured against. */
  scale: number;
  /** Which of the sampled points it lies at. */
  point: number;
}

export interface Crests {
  /** One for each probe, and last the largest at any of the points. */
  found: Crest[];
  /** By what share a crest may be underrated, where the search gave up before it reached the slack. */
  doubt: number;
}
