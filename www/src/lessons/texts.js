// The lessons. Their words are in the notation of notation.js; a paragraph that begins with $ is TeX.

import { percent, rounded, whole } from "../notation.js";

/** What the live views show. `link` has the setup and `page` the page's keys. @typedef {{ label: string, link: string, page?: string, view?: string, tool?: "move" }} Scene */
/** @typedef {{ before: string[], question: string, choices: string[], right: number, after: string[] }} Text */
/** The first scene is the one to predict. @typedef {{ title: string, scenes: Scene[], write(oracle: import("./oracle.js").Oracle): Promise<Text> }} Lesson */

const FULL_CYCLE = "n=24&k=24&l=0&seed=1";
const K4_LESS_AN_EDGE = "graph=custom&n=4&edges=1-2,1-3,1-4,2-3,2-4&start=1,2,3,4&seed=1";
const SMALL_CYCLE = "n=24&k=6&l=0&seed=1";
const PAPER_CYCLE = "n=64&k=16&l=0&seed=1";
const PAPER_MATCHES = "n=64&k=16&matches=5-40,17-58,26-35,11-49&seed=1";
const RING = "graph=one-way-ring&n=48&k=24&seed=1";

/** @type {Record<string, Lesson>} */
export const LESSON_TEXTS = {
  "at-once": {
    title: "Why moving all at once is hard",
    scenes: [
      { label: "A full cycle", link: FULL_CYCLE, page: "speed=1&panel=graph" },
      { label: "With room to move", link: SMALL_CYCLE, page: "speed=1" },
      { label: "One edge at a time", link: `${SMALL_CYCLE}&dynamics=swap`, page: "speed=4" },
    ],
    async write(oracle) {
      const { n } = oracle.sizes(FULL_CYCLE);
      const allowed = await oracle.permanent(FULL_CYCLE);
      return {
        before: [
          "Particles hop along the edges of a graph, and a vertex holds at most one. That is *exclusion*. It is easy to keep if they take turns. Here they all move on the same tick.",
          `This cycle has ${n} vertices, all occupied. Let each particle choose for itself, at random: left, right or stay.`,
        ],
        question: "How often will no two choose the same vertex?",
        choices: ["About half the time", "About once in a hundred tries", "Less than once in a million"],
        right: 2,
        after: [
          `Of the 3^{${n}} = ${whole(3 ** n)} ways to choose, only ${whole(allowed)} avoid a collision: about one in ${rounded(3 ** n / allowed, 2)}.`,
          "So choose for everyone together. Draw a permutation *σ* of the vertices that sends each to itself or to a neighbour, and let it carry the particles:",
          String.raw`$\xi_i(t+1) = \sigma(\xi_i(t))`,
          "A permutation never sends two vertices to one, so exclusion comes free. On a cycle nearly all of them just swap some neighbours.",
        ],
      };
    },
  },

  rooks: {
    title: "Permutations as rooks",
    scenes: [
      { label: "Four vertices", link: K4_LESS_AN_EDGE, page: "speed=1&panel=board" },
      { label: "Move the rooks yourself", link: "graph=figure1&start=1,2,5&seed=1", tool: "move" },
      { label: "List them all", link: K4_LESS_AN_EDGE, view: "samplers" },
    ],
    async write(oracle) {
      const { n } = oracle.sizes(K4_LESS_AN_EDGE);
      const all = await oracle.permanent(`graph=complete&n=${n}`);
      const allowed = await oracle.permanent(K4_LESS_AN_EDGE);
      const cycle = oracle.sizes(PAPER_CYCLE).n;
      return {
        before: [
          "Give each particle a row of a board, and each vertex a column. Light the squares where the particle may go. A step puts a rook on a lit square in every row, no two in one column.",
          `With every edge present, ${n} vertices allow all ${n}! = ${all} permutations. This graph lacks the edge between 3 and 4, so two squares are dark.`,
        ],
        question: "How many placements of the rooks are left?",
        choices: [all / 2, allowed, all - 2].map(whole),
        right: 1,
        after: [
          `${allowed} are left. Their number is the *permanent* of the adjacency matrix *A*, loops included:`,
          String.raw`$\text{per}\, A = \sum_\sigma \prod_{i=1}^n a_{i\,\sigma(i)}`,
          `It is a determinant without the signs, and far harder to compute. It also grows fast: the cycle on ${cycle} vertices allows ${whole(await oracle.permanent(PAPER_CYCLE))} permutations.`,
        ],
      };
    },
  },

  relaxation: {
    title: "Relaxation and χ²",
    scenes: [
      { label: "A cycle", link: SMALL_CYCLE, page: "speed=200" },
      { label: "At top speed", link: SMALL_CYCLE, page: "speed=max" },
      { label: "The complete graph", link: "graph=complete&n=24&k=6&seed=1", page: "speed=200" },
    ],
    async write(oracle) {
      const { n, k } = oracle.sizes(SMALL_CYCLE);
      const times = [1, 10_000, 100_000];
      const means = [];
      for (const t of times) means.push((await oracle.mean(SMALL_CYCLE, t)).chi2);
      return {
        before: [
          `Let *θ*_{*i*} be the share of the time so far that vertex *i* has held a particle. In the long run every share tends to *k*/*n*, here ${k / n}. One number measures how far off they are:`,
          String.raw`$\chi^2 = \sum_{i=1}^n \frac{(\theta_i - k/n)^2}{k/n}`,
        ],
        question: "Late in a run, you wait ten times longer. What happens to *χ*², on average?",
        choices: ["It has stopped falling", "It falls about tenfold", "It falls about a hundredfold"],
        right: 1,
        after: [
          `It starts at *n* − *k* = ${rounded(means[0], 2)}. Its exact mean is ${rounded(means[1])} at step ${whole(times[1])} and ${rounded(means[2])} at step ${whole(times[2])}: smaller by a factor of ${rounded(means[1] / means[2])}.`,
          "This is the central limit theorem at work: errors shrink as the square root of *t*, and *χ*² squares them. On log–log axes that is the guide *t*^{−1}. Early on the fall is slower, since a particle needs time to get round the cycle.",
        ],
      };
    },
  },

  matches: {
    title: "What a few matches change",
    scenes: [
      { label: "With matches", link: PAPER_MATCHES, page: "speed=1000" },
      { label: "Without", link: PAPER_CYCLE, page: "speed=1000" },
      { label: "The paper’s experiment", link: PAPER_CYCLE, view: "experiment" },
    ],
    async write(oracle) {
      const t = 10_000;
      const [plain, matched] = [await oracle.mean(PAPER_CYCLE, t), await oracle.mean(PAPER_MATCHES, t)];
      const [wide, narrow] = [await oracle.diameter(PAPER_CYCLE), await oracle.diameter(PAPER_MATCHES)];
      return {
        before: [
          `A *match* is an edge across the cycle. Here a few have been added to a cycle of ${oracle.sizes(PAPER_CYCLE).n} edges. They cut the greatest distance between two vertices from ${wide} to ${narrow}.`,
        ],
        question: `What do they do to the mean of *χ*² at step ${whole(t)}?`,
        choices: ["Next to nothing", "They about halve it", "They divide it by ten or more"],
        right: 1,
        after: [
          `It goes from ${rounded(plain.chi2)} to ${rounded(matched.chi2)}, which is ${percent(matched.chi2 / plain.chi2)} of what it was. Short cuts let particles forget their start sooner.`,
          "Earlier, for some hundreds of steps, the fall is close to a power law,",
          String.raw`$\chi^2 \sim t^{-\alpha}`,
          `and the matches raise *α* from ${plain.alpha.toFixed(2)} to ${matched.alpha.toFixed(2)}. The paper reports larger exponents; the next lesson shows where they can come from.`,
        ],
      };
    },
  },

  beats: {
    title: "The beats: is Algorithm S fair?",
    scenes: [
      { label: "Algorithm S", link: `${PAPER_CYCLE}&dynamics=sis`, page: "speed=30" },
      { label: "Uniform", link: PAPER_CYCLE, page: "speed=30" },
      { label: "Watch it choose", link: "n=6&k=3&l=0&dynamics=sis&seed=1", view: "samplers" },
    ],
    async write(oracle) {
      const { n } = oracle.sizes(PAPER_CYCLE);
      const { uniform, sis } = await oracle.census(PAPER_CYCLE);
      const [fair, biased] = [uniform, sis].map(({ moveLaw }) => percent(moveLaw?.[1] ?? Number.NaN));
      const [rotating, diffusing] = [
        await oracle.mean(`${PAPER_CYCLE}&dynamics=sis`, 16 * n),
        await oracle.mean(PAPER_CYCLE, 16 * n),
      ];
      return {
        before: [
          "The paper draws *σ* by Algorithm S: each vertex in turn picks at random among the *R*_{*i*} places still free to it. At a dead end we start again. The paper leaves open whether every allowed *σ* is then equally likely.",
          `If it were, a particle on this cycle would step clockwise ${fair} of the time.`,
        ],
        question: "How often does it step clockwise under Algorithm S?",
        choices: ["Just as often", "About half the time", "Almost always"],
        right: 2,
        after: [
          `${biased} of the time. A permutation’s chance is proportional to`,
          String.raw`$\frac{1}{R_1 R_2 \cdots R_n}`,
          "and the clockwise rotation meets the fewest choices on its way, so it wins nearly every draw.",
          `A rotation visits all vertices equally every ${n} steps. Hence the beats, and *α* = ${rotating.alpha.toFixed(2)} against ${diffusing.alpha.toFixed(2)} for the uniform law. The paper’s code is not available to us, but restarting reproduces its exponent and its beats, and the uniform law does not.`,
        ],
      };
    },
  },

  traffic: {
    title: "One-way traffic, birds and worms",
    scenes: [
      { label: "Permutations", link: RING, page: "speed=30&panel=spacetime" },
      { label: "Rooks: traffic", link: `${RING}&dynamics=rooks`, page: "speed=30&panel=spacetime" },
      { label: "Birds and worms", link: "graph=grid&n=20&k=7&birds=2&dynamics=rooks&seed=1", page: "speed=1" },
    ],
    async write(oracle) {
      const { n } = oracle.sizes(RING);
      const allowed = await oracle.permanent(RING);
      return {
        before: [
          `On a one-way ring a particle stays or moves forward, never back. This one has ${n} vertices. Remember that *σ* moves every vertex’s content, holes too.`,
          String.raw`$\sigma(i) = i \quad\text{or}\quad \sigma(i) = i + 1`,
        ],
        question: "How many permutations does it allow?",
        choices: [whole(allowed), whole(n), `2^{${n}}`],
        right: 0,
        after: [
          `Only ${allowed}. If one vertex moves on, the next must make way, and so on round the ring: all stand still, or all advance. In the space–time strip every track is the same.`,
          "Real traffic needs the *rooks* dynamics, where only the particles choose. Then jams form and break up.",
          "Rooks can also differ from one another. A *bird* has its whole row lit and may land anywhere, while a *worm* keeps to the edges. They still never share a vertex.",
        ],
      };
    },
  },
};
