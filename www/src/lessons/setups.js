// Setups that several lessons return to.

export const SMALL_CYCLE = "n=24&k=6&l=0&seed=1";
export const PAPER_CYCLE = "n=64&k=16&l=0&seed=1";
