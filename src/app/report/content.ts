/** What a sheet holds, for a plate or a beam. Its numbers are already written, in the display units. */
import type { ReactElement } from 'react';
import type { Point } from '../../model/types';

/** Shapes of modes or of buckling that are drawn. */
export const MOST_SHAPES = 12;

/** Without a `head`, it is a list of terms and what they stand for. A unit follows its heading on a new line. */
export interface TextTable {
  title: string;
  head: string[];
  rows: string[][];
  note?: string;
}

export interface Axis {
  /** With its unit. */
  label: string;
  /** Leaves out values that are not positive. */
  log?: boolean;
  /** Fixed ticks, of which the first and last are its ends. */
  ticks?: number[];
}

export interface Line {
  /** A line with none stays out of the legend. */
  label?: string;
  /** In order along the line, which may fold back, and which breaks at a value that is not finite. */
  points: Point[];
  /** Which of the charts' colours it has. By default that of its place. */
  look?: number;
  dashed?: boolean;
  dots?: boolean;
  /** Shades the area between the line and zero. */
  filled?: boolean;
}

export interface Graph {
  title: string;
  x: Axis;
  y: Axis;
  lines: Line[];
  /** Values that are written beside their points. */
  marks?: { at: Point; text: string }[];
  /** A strip is low, and a tile takes half the page's width. */
  form?: 'strip' | 'tile';
  /** Positive values lie below the axis, as a deflection does. */
  downwards?: boolean;
}

export interface Content {
  /** The name of the analysis. */
  analysis: string;
  sketch: ReactElement;
  /** Each governing result, its value with its unit, and where or when it arises. */
  findings: string[][];
  /** The theory first, then the signs and the defaults. */
  basis: string[][];
  inputs: TextTable[];
  /** Sentences that open the results. */
  remarks: string[];
  graphs: Graph[];
  pictures?: ReactElement;
  tables: TextTable[];
}
