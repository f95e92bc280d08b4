// The glossary: every term of the page, with a definition of two sentences. Help lists it, and links.js opens it in place.

import { plainText } from "../notation.js";

/**
 * @typedef {object} Term
 * @property {string} id
 * @property {string} name in notation
 * @property {RegExp} pattern finds the term in plain text. Everyday words match only where they stand as a label.
 * @property {string} definition in notation
 */

export const PAPER_URL = "https://arxiv.org/abs/1806.09227";

/** Where two patterns match at the same place, the earlier entry wins. @type {Term[]} */
export const TERMS = [
  {
    id: "vertex",
    name: "Vertex",
    pattern: /(?<=^n )vertices$/,
    definition:
      "A vertex is a place where a particle can stand, drawn as a small circle. The graph has *n* vertices, and edges join each vertex to its neighbours.",
  },
  {
    id: "particle",
    name: "Particle",
    pattern: /(?<=^k )particles$|^a particle’s move$/,
    definition:
      "The *k* particles are the numbered discs, and no vertex ever holds more than one of them. In each step a particle stays put or moves along one edge, as its coloured arrow shows.",
  },
  {
    id: "match",
    name: "Match",
    pattern: /\bmatch(es)?\b/i,
    definition:
      "A match is an extra edge across the cycle: a short cut between two vertices. The cycle has *l* matches, and no two of them share a vertex.",
  },
  {
    id: "step",
    name: "Step *t*",
    pattern: /^step t$/,
    definition: "Time passes in whole steps, and *t* counts the steps taken so far. The run starts at *t* = 0.",
  },
  {
    id: "positions",
    name: "Positions *ξ*",
    pattern: /(positions )?ξ/,
    definition:
      "The list *ξ* (the Greek letter xi) gives the vertex that each particle is on. For example, *ξ* = (12, 5) means that particle 1 is on vertex 12 and particle 2 is on vertex 5.",
  },
  {
    id: "permanent",
    name: "Permanent, per *A*",
    pattern: /(allowed permutations, )?per A\b|\bpermanent\b/,
    definition:
      "The number of allowed permutations is written per *A*, short for “the permanent of *A*”. Here *A* is the table of allowed moves: it has a 1 in row *i* and column *j* if a particle on vertex *i* may go to vertex *j*, and otherwise a 0.",
  },
  {
    id: "allowed",
    name: "Allowed permutation",
    pattern: /allowed permutations?/i,
    definition:
      "A permutation sends every vertex to a vertex, and no two to the same one. It is allowed if each vertex stays put or moves along one edge.",
  },
  {
    id: "permutation",
    name: "Permutation *σ*",
    pattern: /(permutation )?σ/,
    definition:
      "The random permutation *σ* (sigma) of the latest step moved whatever was on each vertex, so no two particles could collide. It is written in cycles: (3 4) swaps vertices 3 and 4, and (1 2 7) moves 1 to 2, 2 to 7 and 7 to 1.",
  },
  {
    id: "hole",
    name: "Hole",
    pattern: /\bholes?\b/,
    definition:
      "A hole is an empty vertex. The permutation moves the holes as well as the particles, and the grey arrows show where the holes went in the last step.",
  },
  {
    id: "board",
    name: "Rooks board",
    pattern: /rooks board/i,
    definition:
      "Each particle has a row with a rook in the column of its vertex, and the light squares are the vertices that it can move to. No two rooks may end in the same column, just as no two particles may share a vertex.",
  },
  {
    id: "chi2",
    name: "Distance *χ*²",
    pattern: /(distance )?χ²/i,
    definition:
      "The distance *χ*² (chi squared) measures how unevenly the particles have used the vertices so far: it starts at *n* − *k*, and is 0 if all have been occupied equally often. To get it, add up (occupancy − *k*/*n*)² over the vertices, and divide by *k*/*n*.",
  },
  {
    id: "occupancy",
    name: "Occupancy",
    pattern: /\boccupancy\b/i,
    definition:
      "The occupancy of a vertex is the share of the steps so far at which it held a particle. If the *k* particles use all *n* vertices evenly, every occupancy tends to *k*/*n*.",
  },
  {
    id: "mean",
    name: "Exact mean",
    pattern: /(exact|estimated) means?/,
    definition:
      "The exact mean is the average over every run that could have happened, computed from a formula. If the probabilities in that formula have to be estimated by simulation, the page calls it an estimated mean.",
  },
  {
    id: "relaxation",
    name: "Relaxation time",
    pattern: /relaxation time/i,
    definition:
      "The relaxation time is roughly the number of steps that a particle needs to forget where it started. Long after that many steps, *χ*² usually falls in proportion to 1/*t*.",
  },
  {
    id: "guides",
    name: "The lines *t*^{−1} and *t*^{−2}",
    pattern: /^t ?−[12]$/,
    definition:
      "These dotted lines show how a curve looks if it falls in proportion to 1/*t* or to 1/*t*². Both axes are logarithmic, so each power of *t* is a straight line.",
  },
  {
    id: "dynamics",
    name: "Dynamics",
    pattern: /^(Other )?dynamics$/i,
    definition:
      "The dynamics is the rule by which each step is chosen at random. Different dynamics can move the same particles on the same graph in very different ways.",
  },
  {
    id: "sis",
    name: "Algorithm S",
    pattern: /Algorithm S\b/,
    definition:
      "Algorithm S builds a permutation one vertex at a time, and each vertex picks at random among itself and its neighbours, leaving out those already picked. The paper uses it in place of a uniform choice, but it picks some permutations far more often than others.",
  },
  {
    id: "rejection",
    name: "Plain rejection",
    pattern: /plain rejection/i,
    definition:
      "Plain rejection shuffles all the vertices at random, and starts again unless the result is an allowed permutation. It is fair, but only per *A* of the *n*! shuffles are allowed, so on a large graph it almost never succeeds.",
  },
  {
    id: "exact-sampler",
    name: "Exact sampler",
    pattern: /^Exact sampler$/,
    definition:
      "The exact sampler draws every allowed permutation with the same chance. It is the method that this page uses for the Uniform dynamics.",
  },
  {
    id: "dead-end",
    name: "Dead end",
    pattern: /dead ends?/i,
    definition:
      "Algorithm S meets a dead end when a vertex finds that all the places it could go to are taken. It then throws that attempt away and starts again.",
  },
  {
    id: "seed",
    name: "Seed",
    pattern: /^seed$/i,
    definition:
      "The seed is the number from which all the random choices of a run are computed. The same settings with the same seed always give the same run.",
  },
  {
    id: "approximate",
    name: "Approximate steps",
    pattern: /\bapproximate\b/i,
    definition:
      "On some graphs it takes too long to choose a step with exactly the right probabilities. The page then makes each step by many small random changes, which gives nearly the right probabilities.",
  },
  {
    id: "current",
    name: "Current *J*",
    pattern: /^Current$|\bcurrent J\b|net flow/i,
    definition:
      "The current *J* is the net number of particles that cross an edge in one step (or one sweep), averaged over time and over the edges of the ring. A particle that crosses forwards counts as 1, and a particle that crosses backwards counts as −1.",
  },
  {
    id: "sweep",
    name: "Sweep",
    pattern: /(?<=per |a |by )sweeps?\b/,
    definition:
      "A sweep is *k* steps of a dynamics that moves one particle at a time. On average every particle has one turn in a sweep, so a sweep compares with one step of the other dynamics.",
  },
  {
    id: "hop",
    name: "Chance to hop, *q*",
    pattern: /chance to hop/,
    definition:
      "When its turn comes, a particle tries to move with probability *q*, and otherwise rests. If it tries, it picks a neighbouring vertex at random, and may find its way blocked.",
  },
  {
    id: "blocked",
    name: "Blocked",
    pattern: /\bblocked\b/,
    definition:
      "A particle is blocked when it tries to enter a vertex that is occupied, or that another particle enters in the same step. It stays where it is for that step.",
  },
  {
    id: "bird",
    name: "Bird",
    pattern: /\bbirds?\b/i,
    definition:
      "A bird is a particle that can move to any vertex in one step, whatever the edges are. Birds are drawn as diamonds.",
  },
  {
    id: "cloud",
    name: "Cloud",
    pattern: /\bcloud\b/,
    definition:
      "The cloud shows where the followed particle could be at this step, over all possible runs from the same start. The area of each pale disc is in proportion to the chance of finding the particle on that vertex.",
  },
  {
    id: "spacetime",
    name: "Space–time picture",
    pattern: /space–time/i,
    definition:
      "The space–time picture has the vertices from left to right, and time running downwards. A particle that rests draws a vertical path, and a particle that keeps moving one way draws a slanting path.",
  },
  {
    id: "stationary",
    name: "Stationary",
    pattern: /\bstationary\b/,
    definition:
      "A distribution of the particles is stationary if one more step leaves it unchanged. A stationary value, such as the stationary occupancy, is the value that the average over a long run settles to.",
  },
  {
    id: "eigenvalue",
    name: "Eigenvalues",
    pattern: /\beigenvalues?\b/i,
    definition:
      "The transition matrix *P* holds the chance that a particle moves from each vertex to each other vertex in one step. Each eigenvalue of *P* belongs to one pattern of unevenness, which fades slowly if the eigenvalue’s absolute value is near 1.",
  },
  {
    id: "absolute-gap",
    name: "Absolute gap",
    pattern: /absolute gap/i,
    definition:
      "The absolute gap is 1 minus the largest absolute value among the eigenvalues of the transition matrix, apart from the eigenvalue 1 itself. The relaxation time is 1 divided by this gap.",
  },
  {
    id: "gap",
    name: "Spectral gap",
    pattern: /spectral gap/i,
    definition:
      "For a reversible process the eigenvalues are real and the largest is 1, and the spectral gap is the distance from 1 to the next largest. A small gap means that the particles mix slowly.",
  },
  {
    id: "reversible",
    name: "Reversible",
    pattern: /\breversible\b/,
    definition:
      "A process is reversible if, once it has settled, a film of it looks the same played backwards. A process whose particles circulate one way round a ring is not reversible.",
  },
  {
    id: "alpha",
    name: "Exponent *α*",
    pattern: /(exponent )?α/,
    definition:
      "The exponent *α* (alpha) says how fast *χ*² falls: roughly in proportion to 1/*t*^{*α*}. It is the steepness of a straight line fitted to the curve on logarithmic axes, so a larger *α* means a faster fall.",
  },
  {
    id: "standard-error",
    name: "Standard error",
    pattern: /standard errors?/,
    definition:
      "The standard error says how far an average over random runs is likely to be from the true mean. The true mean lies within two standard errors about 95% of the time.",
  },
  {
    id: "copies",
    name: "Copies",
    pattern: /\bcopies\b/i,
    definition:
      "The copies are many separate runs that all begin from the same positions on the same graph, each with random steps of its own. Together they show what could have happened by this step, and how likely it is.",
  },
  {
    id: "density",
    name: "Density",
    pattern: /^Density$/,
    definition:
      "The density of a vertex is the chance that it holds a particle at this step. It is measured as the share of the copies in which it does.",
  },
  {
    id: "large-n",
    name: "For large *n*",
    pattern: /for large n/,
    definition:
      "A result for large *n* is the limit that the process approaches on longer and longer rings. On the ring that you see, it is only close to the truth.",
  },
  {
    id: "equilibrium",
    name: "Equilibrium",
    pattern: /\bequilibrium\b/,
    definition:
      "In equilibrium, every way of placing the *k* particles is equally likely. The distance from equilibrium is the most by which the chance of any event at this step differs from its chance in equilibrium.",
  },
  {
    id: "mixing-time",
    name: "Mixing time",
    pattern: /mixing time|^Mixing$/,
    definition:
      "The mixing time from a start is the first step at which the distance from equilibrium is at most ¼. That distance is the total variation distance: 1 if the particles can be told from equilibrium for certain, and 0 if not at all.",
  },
  {
    id: "lower-bound",
    name: "Lower bound",
    pattern: /lower bound/,
    definition:
      "The lower bound is how well one simple test, the score, tells the copies from equilibrium. Apart from its random error, the true distance is at least this large, and it may be much larger.",
  },
  {
    id: "score",
    name: "Score",
    pattern: /^score\b|^Each copy’s score/,
    definition:
      "A placement of the particles has a high score if they stand where the density at this step is high. The copies score more than placements from equilibrium until the particles have mixed, and then the two histograms lie on top of each other.",
  },
  {
    id: "total-variation",
    name: "Total variation distance",
    pattern: /total variation( distance)?/i,
    definition:
      "The total variation distance between two distributions is half the sum of the differences between their probabilities. It is 0 if they are the same, and 1 if they have no outcome in common.",
  },
];

/** @param {string} id */
export function termById(id) {
  const term = TERMS.find((entry) => entry.id === id);
  if (!term) throw new Error(`the glossary has no entry “${id}”`);
  return term;
}

/** The first mention of each term in a plain text, in order and without overlaps. @param {string} text */
export function mentionsIn(text) {
  const found = TERMS.flatMap((term) => {
    const match = term.pattern.exec(text);
    return match ? [{ term, start: match.index, end: match.index + match[0].length }] : [];
  });
  /** @type {typeof found} */
  const mentions = [];
  for (const mention of found.sort((a, b) => a.start - b.start))
    if (mention.start >= (mentions.at(-1)?.end ?? 0)) mentions.push(mention);
  return mentions;
}

/** A key asks about the same labels in every frame. Some hold a number that keeps changing, so the cache has a limit. @type {Map<string, string | undefined>} */
const firstTerms = new Map();
const MAX_CACHED = 500;

/** The id of the first term that some notation mentions, if any. @param {string} notation */
export function firstTermIn(notation) {
  if (firstTerms.size >= MAX_CACHED) firstTerms.clear();
  if (!firstTerms.has(notation)) firstTerms.set(notation, mentionsIn(plainText(notation)).at(0)?.term.id);
  return firstTerms.get(notation);
}
