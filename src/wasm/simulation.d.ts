/** An experiment. Any value may also be given as the text that it has in a link. */
export interface Setup {
  /** Default `cycle`. */
  graph?:
    | "cycle"
    | "figure1"
    | "complete"
    | "random"
    | "path"
    | "star"
    | "grid"
    | "small-world"
    | "one-way-ring"
    | "custom";
  /** Vertices, up to 4,096. Default 24. */
  n?: number | string;
  /** Particles. Default 6. */
  k?: number | string;
  /** Random matches on the cycle. Default 2. */
  l?: number | string;
  /** Matches in place of random ones. */
  matches?: ReadonlyArray<readonly [number, number]> | string;
  /** The chance of an edge in `random`, or of rewiring one in `small-world`. */
  p?: number | string;
  /** The edges of a `custom` graph. */
  edges?: ReadonlyArray<readonly [number, number]> | string;
  /** Whether a `custom` graph is directed. Default false. */
  directed?: boolean | string;
  /** A name for each vertex of a `custom` graph. */
  names?: readonly string[] | string;
  /** Default `uniform`. */
  dynamics?: "uniform" | "sis" | "rooks" | "rooks-sis" | "swap";
  /** The row order of Algorithm S under `sis`. Default `label`. */
  order?: "label" | "degree";
  /** `random` (the default), `block`, `spread`, or the vertex of each particle. */
  start?: readonly number[] | string;
  /** How many particles, from the first, may go anywhere. Rooks dynamics only. */
  birds?: number | string;
  /** An unsigned 64-bit integer. Fresh if left out. */
  seed?: number | bigint | string;
}

/** χ² against t. */
export interface Series {
  t: Float64Array;
  chi2: Float64Array;
}
