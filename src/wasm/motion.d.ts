/** Edges with a net flow: their ends in turn, along the flow, and particles a step. */
export interface Flows {
  ends: Uint16Array;
  flows: Float64Array;
}
