import { percent } from "../../notation.js";
import { PAPER_CYCLE } from "../setups.js";

/** @type {import("../topics.js").Lesson} */
export default {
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
};
