import { percent, rounded, whole } from "../../notation.js";
import { PAPER_CYCLE } from "../setups.js";

const PAPER_MATCHES = "n=64&k=16&matches=5-40,17-58,26-35,11-49&seed=1";

/** @type {import("../topics.js").Lesson} */
export default {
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
};
