import { rounded, whole } from "../../notation.js";
import { SMALL_CYCLE } from "../setups.js";

const FULL_CYCLE = "n=24&k=24&l=0&seed=1";

/** @type {import("../topics.js").Lesson} */
export default {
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
};
