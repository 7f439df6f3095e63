export interface ChartSeries {
  label: string;
  /** One for each x. The line breaks at a value that is not finite. */
  values: ArrayLike<number>;
  /** Drawn thin, behind the series that matter. */
  faint?: boolean;
  /** A thin grey line that marks a level, such as a limit. */
  rule?: boolean;
  /** Shades the area between the line and zero. */
  filled?: boolean;
  /** Puts a dot on each value, for charts of a few steps. */
  dots?: boolean;
  /** Dots with no line, for values that do not follow from each other. */
  scatter?: boolean;
  /** The indices of values that may not follow from the one before. Only a dotted line joins them. */
  breaks?: number[];
  /** The indices of values that are not to be trusted. They are drawn hollow, and joined to nothing. */
  doubtful?: number[];
  /** Carries the line across missing values, for series that do not share their x. */
  joined?: boolean;
  /** Which of the twelve looks it has: six colours, solid and then dashed. By default that of its place. */
  look?: number;
}

export interface ChartAxis {
  /** With its unit. */
  label: string;
  /** Leaves out values that are not positive. */
  log?: boolean;
  /** Of the x axis: it counts things, so its ticks are whole numbers. */
  whole?: boolean;
  /** Of the y axis: fixed ticks, of which the first and last are its ends. */
  ticks?: number[];
}

export interface ChartProps {
  /** The chart's accessible name. */
  label: string;
  /** Rising. */
  x: ArrayLike<number>;
  series: ChartSeries[];
  xAxis: ChartAxis;
  yAxis: ChartAxis;
  /** In pixels. The width follows the container. */
  height?: number;
  /** An x to rule with a line, such as the step on show. */
  marker?: number;
  /** Writes a value in the legend. Four digits by default. */
  format?(value: number, index: number): string;
  /** Told the index under the cursor, which the pointer and the arrow keys move. */
  onCursor?(index: number | null): void;
  /** Told the index under the cursor on a click or Enter. */
  onPick?(index: number): void;
}
