export interface World {
  /** The ends of every edge in turn. Empty for the complete graph, which can have millions. */
  ends: Uint16Array;
  edgeCount: number;
  complete: boolean;
  directed: boolean;
  gridRows: number;
  usualLayout: string;
  names: string[];
  method: "shuffle" | "diagram" | "restarts" | "clusters" | "swap" | "worm";
  uneven: string | null;
}
