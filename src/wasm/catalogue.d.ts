/** A key that only some families or dynamics have. */
export interface OwnKey {
  name: string;
  control: { id: string; label: string } | null;
  kind: "count" | "chance" | "choice" | "other";
  /** A count's default. */
  default: number | null;
  /** The list that may stand in for a count. */
  spelledOutBy: string | null;
  /** Whether a chance must be above 0. */
  positive: boolean;
  /** The names and labels of a choice. The first is the default. */
  options: [name: string, label: string][];
}

export interface Entry {
  name: string;
  label: string;
  sentence: string;
  keys: OwnKey[];
}

export interface Family extends Entry {
  /** Null where the graph has to be given. */
  defaultN: number | null;
  start: string | null;
}

export interface Dynamics extends Entry {
  main: boolean;
  /** The heading of its group. */
  idea: string;
  /** Whether currents are told per sweep of k steps. */
  inSweeps: boolean;
  hasBirds: boolean;
  undirectedOnly: boolean;
  mayRotate: boolean;
  afterStall: string | null;
}

export interface StudyPlan {
  name: string;
  sentence: string;
  fields: { name: string; default: string; meaning: string }[];
  directed: boolean;
}

export interface Catalogue {
  families: Family[];
  dynamics: Dynamics[];
  starts: [name: string, label: string][];
  defaults: { k: number; runs: number; window: FitWindow };
  max: { step: number; samplerBytes: number; steps: number; runs: number; blocks: number };
  paper: { n: number; k: number; maxMatches: number; dynamics: string[] };
  studies: StudyPlan[];
  minGap: number;
}
