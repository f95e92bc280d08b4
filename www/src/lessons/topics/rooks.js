import { whole } from "../../notation.js";
import { PAPER_CYCLE } from "../setups.js";

const K4_LESS_AN_EDGE = "graph=custom&n=4&edges=1-2,1-3,1-4,2-3,2-4&start=1,2,3,4&seed=1";

/** @type {import("../topics.js").Lesson} */
export default {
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
};
