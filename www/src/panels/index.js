// The table of Explore's panels. The keys 1 to 7 follow its order.

export const PANEL_NAMES = ["graph", "board", "chi2", "occupancy", "spacetime", "current", "eigenvalues"];
