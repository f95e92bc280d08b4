// Setups and phrases that several lessons share.

export const SMALL_CYCLE = "n=24&k=6&l=0&seed=1";
export const PAPER_CYCLE = "n=64&k=16&l=0&seed=1";

export const PAPER = "J. R. G. Mendonça’s paper (arXiv:1806.09227)";
export const EXACT_MEAN = "the *exact mean*: the average over all possible runs, from a formula";
