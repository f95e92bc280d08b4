import { rounded, whole } from "../../notation.js";
import { EXACT_MEAN, SMALL_CYCLE } from "../setups.js";

/** @type {import("../topics.js").Lesson} */
export default {
  title: "Relaxation and χ²",
  async write(oracle) {
    const times = [1, 10_000, 100_000];
    const means = [];
    for (const t of times) means.push((await oracle.mean(SMALL_CYCLE, t)).chi2);
    return {
      opening: {
        link: SMALL_CYCLE,
        figures: ["graph"],
        before: [
          "Let *θ*_{*i*} be the share of the time that vertex *i* has held a particle. Each tends to *k*/*n*, and *χ*² says how far off they are:",
          String.raw`$\chi^2 = \sum_i \frac{(\theta_i - k/n)^2}{k/n}`,
        ],
        question: "Late in a run, you wait ten times longer. What does *χ*² do, on average?",
        choices: ["It has stopped falling", "It falls about tenfold", "It falls about a hundredfold"],
        right: 1,
      },
      scenes: [
        {
          id: 4,
          label: "The shares even out",
          link: SMALL_CYCLE,
          figures: ["occupancy"],
          page: "speed=30",
          caption: [
            "Each bar is one *θ*_{*i*}. Watch them close in on the dashed line at *k*/*n*. Their errors shrink as the square root of *t*, and *χ*² squares them.",
          ],
        },
        {
          id: 1,
          label: "A cycle",
          link: SMALL_CYCLE,
          figures: ["chi2"],
          page: "speed=200",
          caption: [
            `The thin line is *χ*² in this run, from *n* − *k* = ${rounded(means[0], 2)}. The broad one is ${EXACT_MEAN}. At first both fall slowly: a particle needs time to get round.`,
          ],
        },
        {
          id: 2,
          label: "At top speed",
          link: SMALL_CYCLE,
          figures: ["chi2"],
          page: "speed=max",
          caption: [
            `Later they run beside the guide *t*^{−1}. The exact mean is ${rounded(means[1])} at step ${whole(times[1])}, and ${rounded(means[2])} at step ${whole(times[2])}: smaller by a factor of ${rounded(means[1] / means[2])}.`,
          ],
        },
        {
          id: 3,
          label: "The complete graph",
          link: "graph=complete&n=24&k=6&seed=1",
          figures: ["chi2"],
          page: "speed=200",
          kept: [await oracle.curve(SMALL_CYCLE, 1000)],
          caption: [
            "With every edge present, each step forgets the last. The mean is on the guide *t*^{−1} from the start. The cycle’s, dashed, stays well above it.",
          ],
        },
        {
          id: 5,
          label: "Try it",
          link: SMALL_CYCLE,
          figures: ["chi2"],
          page: "speed=1000",
          sliders: { n: [12, 128], k: [1, 11] },
          caption: ["One slider only shifts the curve up and down. The other moves its bend. Which is which?"],
        },
      ],
    };
  },
};
