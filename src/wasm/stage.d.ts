export interface World {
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
