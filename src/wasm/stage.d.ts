export interface World {
  /** The ends of every edge in turn. Empty for the complete graph, which can have millions. */
  ends: Uint16Array;
  /** Where the particles are at step 0. */
  start: Uint16Array;
  n: number;
  k: number;
  birds: number;
  edgeCount: number;
  complete: boolean;
  directed: boolean;
  gridRows: number;
  usualLayout: string;
  names: string[];
  uneven: string | null;
}

/** The edges with a clear net flow: their ends in turn, along the flow, and particles a step. */
export interface Drift {
  ends: Uint16Array;
  flows: Float64Array;
}
