export interface Theory {
  curve: Series | null;
  /** How many draws it is estimated from. Null if it is exact. */
  draws: number | null;
  /** Why there is no curve. */
  whyNot: string | null;
}

/** The spectrum of P. A gap is null where it is lost in rounding, and `gap` also unless P is reversible. */
export interface Modes {
  /** Real and imaginary parts in turn. One eigenvalue 1 and the lower half plane are left out. */
  eigenvalues: Float64Array;
  reversible: boolean;
  gap: number | null;
  absoluteGap: number | null;
  /** How many draws it is estimated from. Null if it is exact. */
  draws: number | null;
}

/** A value for the very n, and its limit as n grows. */
export interface Known {
  exact: number | null;
  largeN: number | null;
}

/** What a check of a chain has found. */
export type Verdict = "passed" | "failed" | "unchecked";

export interface Stationary {
  density: number[];
  plateau: number;
}

export interface TracedRow {
  row: number;
  free: number[];
  choice: number | null;
}

export interface SamplerRecord {
  attempts: number;
  draws: number;
  logAcceptance: number | null;
  counts: number[];
  law: number[];
  observedDistance: number | null;
  exactDistance: number | null;
  moveCounts: number[];
  moveLaw: number[] | null;
}

export interface CensusReport {
  permutations: number[][];
  rejection: SamplerRecord;
  sis: SamplerRecord;
  uniform: SamplerRecord;
  uniformIsExact: boolean;
  permanent: string | null;
  logPermanent: number | null;
  logEstimate: number | null;
}

export interface Size {
  steps: number;
  runs: number;
  graphs: number;
}

export interface FitWindow {
  first: number;
  last: number;
}

export interface Summary {
  times: number[];
  runs: number;
  mean: number[];
  stderr: number[] | null;
  theory: number[] | null;
  theoryGraphs: number;
  exact: boolean;
  blocks: number;
  fit: { alpha: number; error: number | null; amplitude: number; from: number; to: number } | null;
  theoryAlpha: number | null;
}
