import { rounded, whole } from "../../notation.js";
import { SMALL_CYCLE } from "../setups.js";

const FULL_CYCLE = "n=24&k=24&l=0&seed=1";

/** @type {import("../topics.js").Lesson} */
export default {
  title: "Why moving all at once is hard",
  async write(oracle) {
    const { n } = oracle.sizes(FULL_CYCLE);
    const allowed = await oracle.permanent(FULL_CYCLE);
    return {
      opening: {
        link: FULL_CYCLE,
        figures: ["graph"],
        before: [
          `A vertex holds at most one particle: that is *exclusion*. This cycle has ${n} vertices, all occupied. On the same tick, let each particle choose at random: left, right or stay.`,
        ],
        question: "How often will no two choose the same vertex?",
        choices: ["About half the time", "About once in a hundred tries", "Less than once in a million"],
        right: 2,
      },
      scenes: [
        {
          id: 4,
          label: "Let them choose",
          link: FULL_CYCLE,
          figures: ["collisions"],
          caption: [
            `Watch for the red bursts: each is a collision, and all go back to try again. Of the 3^{${n}} ways to choose, only ${whole(allowed)} have none: about one in ${rounded(3 ** n / allowed, 2)}.`,
          ],
        },
        {
          id: 1,
          label: "A full cycle",
          link: FULL_CYCLE,
          figures: ["graph"],
          page: "speed=1",
          caption: [
            "So choose for everyone together. Draw a permutation *σ* that sends each vertex to itself or a neighbour. It carries *ξ*_{*i*}, the vertex of particle *i*:",
            String.raw`$\xi_i(t+1) = \sigma(\xi_i(t))`,
            "Look: neighbours swap, and nobody collides.",
          ],
        },
        {
          id: 2,
          label: "With room to move",
          link: SMALL_CYCLE,
          figures: ["graph"],
          page: "speed=1",
          caption: [
            "Now most vertices are empty. An empty vertex is a *hole*. Watch the faint arrows: *σ* is drawn without a look at the particles, so it moves the holes as well.",
          ],
        },
        {
          id: 3,
          label: "One edge at a time",
          link: `${SMALL_CYCLE}&dynamics=swap`,
          figures: ["graph"],
          page: "speed=4",
          caption: [
            "Exclusion is easy to keep by taking turns. Here one random edge exchanges its ends at each step: the ordinary exclusion process. See how little a step gets done.",
          ],
        },
        {
          id: 5,
          label: "Try it",
          link: "n=24&k=4&l=0&seed=1",
          figures: ["collisions"],
          sliders: { k: [1, n] },
          caption: [
            "The particles choose for themselves again. Raise *k*, and try many times. Where does a try with no collision become rarer than one in a hundred?",
          ],
        },
      ],
    };
  },
};
