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
  defaultLayout: string;
  names: string[];
  uneven: string | null;
  /** Whether it has the ring 1, 2, …, n, round which the current is measured. */
  ring: boolean;
  /** Whether it is small enough for the flow along each edge to be counted. */
  countsFlows: boolean;
  /** Whether each particle follows P, whatever the others do. */
  movesAsAlone: boolean;
}
