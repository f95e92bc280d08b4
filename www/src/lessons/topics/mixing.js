import { rounded } from "../../notation.js";

const [TINY, SHORT, LONG] = [8, 16, 32].map((n) => `n=${n}&k=4&l=0&seed=1`);

/** @type {import("../topics.js").Lesson} */
export default {
  title: "How long mixing takes",
  async write(oracle) {
    const times = [];
    for (const link of [TINY, SHORT, LONG, `${LONG}&dynamics=sis`]) times.push(1 / (await oracle.absoluteGap(link)));
    const [tiny, short, long, rotating] = times;
    return {
      opening: {
        link: SHORT,
        figures: ["graph"],
        before: [
          `On this cycle of ${oracle.sizes(SHORT).n} vertices, a particle forgets its start in about ${rounded(short, 2)} steps: the *relaxation time*.`,
        ],
        question: "How long does it take on a cycle twice as long?",
        choices: ["Twice as long", "Four times as long", "Eight times as long"],
        right: 1,
      },
      scenes: [
        {
          id: 1,
          label: "The gap",
          link: TINY,
          figures: ["eigenvalues"],
          caption: [
            `Each dot is an eigenvalue of a particle’s transition matrix. The largest is always 1. The distance from 1 to the next largest is the *spectral gap*, shaded here. The relaxation time is 1 divided by the gap: ${rounded(tiny, 2)} steps here, then ${rounded(short, 2)} and ${rounded(long, 2)} as the cycle doubles.`,
          ],
        },
        {
          id: 2,
          label: "What it times",
          link: LONG,
          figures: ["chi2"],
          page: "speed=200",
          caption: [
            "*χ*² measures how unevenly the vertices have been visited. The curve bends at the vertical dashed line, which marks the relaxation time. After that it falls like the guide *t*^{−1}.",
          ],
        },
        {
          id: 3,
          label: "Circling is not mixing",
          link: `${LONG}&dynamics=sis`,
          figures: ["eigenvalues"],
          caption: [
            `Algorithm S, a biased way to draw the permutation, nearly always rotates the cycle. Its eigenvalues hug the rim, and relaxation takes ${rounded(rotating, 2)} steps.`,
          ],
        },
        {
          id: 4,
          label: "At every size",
          link: LONG,
          figures: ["comparison"],
          page: "plan=gaps&compare=uniform,sis&plan-n=32",
          caption: [
            "Under the uniform law the gap follows a straight line of slope −2: it closes as *n*^{−2}, as for any diffusion. Algorithm S drops away below.",
          ],
        },
        {
          id: 5,
          label: "Try it",
          link: LONG,
          figures: ["eigenvalues"],
          sliders: { n: [16, 96], l: [0, 8] },
          caption: [
            "Double *n*, and check the factor of four. Then add matches, edges across the cycle. How many win the time back?",
          ],
        },
      ],
    };
  },
};
