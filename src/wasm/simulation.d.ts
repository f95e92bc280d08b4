/** χ² against t. */
export interface Series {
  t: Float64Array;
  chi2: Float64Array;
}
