/** Words are in the page's notation. */
export interface Chart {
  title: string;
  caption: string;
  xAxis: Axis;
  yAxis: Axis;
  curves: ChartCurve[];
}

export interface Axis {
  name: string;
  label: string;
  log: boolean;
}

export interface ChartCurve {
  dynamics: string;
  label: string;
  exact: boolean;
  points: { x: number; runs: number; mean: number | null; stderr: number | null; known: Known }[];
}
