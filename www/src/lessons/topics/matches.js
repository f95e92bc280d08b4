import { percent, rounded, whole } from "../../notation.js";
import { EXACT_MEAN, PAPER, PAPER_CYCLE } from "../setups.js";

const PAPER_MATCHES = "n=64&k=16&matches=5-40,17-58,26-35,11-49&seed=1";

/** @type {import("../topics.js").Lesson} */
export default {
  title: "What a few matches change",
  async write(oracle) {
    const t = 10_000;
    const [plain, matched] = [await oracle.mean(PAPER_CYCLE, t), await oracle.mean(PAPER_MATCHES, t)];
    const [wide, narrow] = [await oracle.diameter(PAPER_CYCLE), await oracle.diameter(PAPER_MATCHES)];
    const kept = [await oracle.curve(PAPER_CYCLE, t)];
    return {
      opening: {
        link: PAPER_MATCHES,
        figures: ["graph"],
        before: [
          `A *match* is an edge across the cycle. These few cut the greatest distance between two vertices from ${wide} to ${narrow}.`,
        ],
        question: `What do they do to the mean of *χ*² at step ${whole(t)}?`,
        choices: ["Next to nothing", "They about halve it", "They divide it by ten or more"],
        right: 1,
      },
      scenes: [
        {
          id: 1,
          label: "With matches",
          link: PAPER_MATCHES,
          figures: ["chi2"],
          page: "speed=1000",
          kept,
          caption: [
            `The broad line is ${EXACT_MEAN}. The dashed one is the same without matches. At step ${whole(t)} they are ${rounded(matched.chi2)} and ${rounded(plain.chi2)}: a ratio of ${percent(matched.chi2 / plain.chi2)}.`,
          ],
        },
        {
          id: 2,
          label: "Without",
          link: PAPER_CYCLE,
          figures: ["graph"],
          page: "speed=30&follow=1",
          caption: [
            "Why? The cloud shows where the ringed particle may be by now. On the plain cycle it can only creep outwards from its start.",
          ],
        },
        {
          id: 4,
          label: "Through the short cuts",
          link: PAPER_MATCHES,
          figures: ["graph"],
          page: "speed=30&follow=1",
          caption: [
            "With matches, watch new patches of cloud appear across the ring. The particle forgets its start sooner.",
          ],
        },
        {
          id: 3,
          label: "The paper’s experiment",
          link: PAPER_CYCLE,
          figures: ["ensemble"],
          page: "runs=200",
          caption: [
            `${PAPER} averages many runs for each number *l* of matches, and fits *χ*² ~ *t*^{−*α*}. Look at the key: *α* rises from ${plain.alpha.toFixed(2)}. The paper’s values are larger; the next lesson shows a reason.`,
          ],
        },
        {
          id: 5,
          label: "Try it",
          link: "n=64&k=16&l=2&seed=1",
          figures: ["chi2"],
          page: "speed=1000",
          kept,
          sliders: { l: [0, 16] },
          caption: [
            "The dashed line is still the plain cycle. How many matches does it take to divide the late mean by five? Does the first one help at all?",
          ],
        },
      ],
    };
  },
};
