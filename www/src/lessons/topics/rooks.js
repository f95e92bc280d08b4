import { whole } from "../../notation.js";
import { PAPER_CYCLE } from "../setups.js";

const K4_LESS_AN_EDGE = "graph=custom&n=4&edges=1-2,1-3,1-4,2-3,2-4&start=1,2,3,4&seed=1";

/** @type {import("../topics.js").Lesson} */
export default {
  title: "Permutations as rooks",
  async write(oracle) {
    const { n } = oracle.sizes(K4_LESS_AN_EDGE);
    const all = await oracle.permanent(`graph=complete&n=${n}`);
    const allowed = await oracle.permanent(K4_LESS_AN_EDGE);
    const longCycle = oracle.sizes(PAPER_CYCLE).n;
    const onLongCycle = await oracle.permanent(PAPER_CYCLE);
    return {
      opening: {
        link: K4_LESS_AN_EDGE,
        figures: ["board"],
        before: [
          `Each rook moves to a light square in its row, and no two may share a column. With all squares light, there are ${n}! = ${all} placements. Here no edge joins 3 and 4.`,
        ],
        question: "How many placements are left?",
        choices: [all / 2, allowed, all - 2].map(whole),
        right: 1,
      },
      scenes: [
        {
          id: 3,
          label: "List them all",
          link: K4_LESS_AN_EDGE,
          figures: ["boards"],
          caption: [
            `Here are all ${allowed}. No rook stands on a dark square. Their number is the *permanent* of the adjacency matrix *A*: a determinant without the signs.`,
            String.raw`$\text{per}\, A = \sum_\sigma \prod_{i} a_{i\,\sigma(i)}`,
          ],
        },
        {
          id: 1,
          label: "Four vertices",
          link: K4_LESS_AN_EDGE,
          figures: ["graph", "board"],
          page: "speed=0.5",
          caption: [
            "Each step draws one of those placements. Follow one colour: the rook slides to a column just as its particle moves to that vertex.",
          ],
        },
        {
          id: 2,
          label: "Move the rooks yourself",
          link: "graph=figure1&start=1,2,5&seed=1",
          figures: ["board"],
          tool: "move",
          caption: [
            "This graph has six vertices and three particles. Click a square in each row to propose a step. The page says why an illegal one fails.",
          ],
        },
        {
          id: 4,
          label: "Try it",
          link: "n=5&k=3&l=0&seed=1",
          figures: ["boards"],
          sliders: { n: [3, 9] },
          caption: [
            `These are the placements of a plain cycle. Raise *n*, and guess each count from the two before. At *n* = ${longCycle} there are ${whole(onLongCycle)}.`,
          ],
        },
      ],
    };
  },
};
