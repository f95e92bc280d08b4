import { percent } from "../../notation.js";
import { EXACT_MEAN, PAPER, PAPER_CYCLE } from "../setups.js";

const BY_S = `${PAPER_CYCLE}&dynamics=sis`;
const SMALL = "n=6&k=3&l=0&dynamics=sis&seed=1";

/** @type {import("../topics.js").Lesson} */
export default {
  title: "The beats: is Algorithm S fair?",
  async write(oracle) {
    const { n } = oracle.sizes(PAPER_CYCLE);
    const { uniform, sis } = await oracle.census(PAPER_CYCLE);
    const [fair, biased] = [uniform, sis].map(({ moveLaw }) => percent(moveLaw?.[1] ?? Number.NaN));
    const [rotating, diffusing] = [await oracle.mean(BY_S, 16 * n), await oracle.mean(PAPER_CYCLE, 16 * n)];
    const kept = [await oracle.curve(PAPER_CYCLE, 1000)];
    return {
      opening: {
        link: BY_S,
        figures: ["graph"],
        before: [
          `${PAPER} draws the permutation by *Algorithm S*: each vertex in turn picks a place still free to it. If all permutations were equally likely, a particle here would step clockwise ${fair} of the time.`,
        ],
        question: "And under Algorithm S?",
        choices: ["Just as often", "About half the time", "Almost always"],
        right: 2,
      },
      scenes: [
        {
          id: 1,
          label: "Algorithm S",
          link: BY_S,
          figures: ["graph"],
          page: "speed=4",
          caption: [
            `Watch any particle: it steps clockwise ${biased} of the time. Nearly every draw is one and the same rotation.`,
          ],
        },
        {
          id: 2,
          label: "Uniform",
          link: PAPER_CYCLE,
          figures: ["graph"],
          page: "speed=4",
          caption: ["This is the same cycle with every allowed permutation equally likely. The particles only jostle."],
        },
        {
          id: 3,
          label: "Watch it choose",
          link: SMALL,
          figures: ["pass"],
          caption: [
            "On a cycle of six, row *i* picks one of its *R*_{*i*} free squares, the dots. At a dead end we start again. So a permutation’s chance is proportional to",
            String.raw`$1 / (R_1 R_2 \cdots R_n)`,
          ],
        },
        {
          id: 4,
          label: "Two products",
          link: SMALL,
          figures: ["products"],
          sliders: { n: [4, 12] },
          caption: [
            "The dots are the squares that were free and not taken. The rotation soon has no choice, so its product is small and its chance large. Raise *n*: only one product grows.",
          ],
        },
        {
          id: 5,
          label: "The beats",
          link: BY_S,
          figures: ["chi2"],
          page: "speed=60",
          kept,
          caption: [
            `Every ${n} steps a rotation has visited all vertices equally, so *χ*² dips: those are the *beats*. The broad line is ${EXACT_MEAN}. It falls as *t*^{−${rotating.alpha.toFixed(2)}}, as the paper found; the uniform law’s, dashed, as *t*^{−${diffusing.alpha.toFixed(2)}}.`,
          ],
        },
        {
          id: 6,
          label: "Try it",
          link: "n=64&k=16&l=1&dynamics=sis&seed=1",
          figures: ["chi2"],
          page: "speed=200",
          kept,
          sliders: { l: [0, 8] },
          caption: [
            "Matches, edges across the cycle, disturb the rotation. How many does it take to wash the beats out? (The paper’s code is not available to us; restarting at dead ends is our reading.)",
          ],
        },
      ],
    };
  },
};
