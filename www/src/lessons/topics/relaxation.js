import { rounded, whole } from "../../notation.js";
import { SMALL_CYCLE } from "../setups.js";

/** @type {import("../topics.js").Lesson} */
export default {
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
};
