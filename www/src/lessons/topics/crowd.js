import { EXACT_MEAN } from "../setups.js";

const CYCLE = "n=32&l=0&start=block&seed=1";

/** @type {import("../topics.js").Lesson} */
export default {
  title: "One particle in a crowd",
  async write() {
    const following = { figures: ["graph"], page: "speed=4&follow=1" };
    return {
      opening: {
        link: `${CYCLE}&k=24`,
        ...following,
        before: [
          "At each step a uniformly chosen permutation carries all the particles round this cycle. Keep an eye on the ringed one.",
        ],
        question: "How does it spread, compared with being alone?",
        choices: ["More slowly", "Exactly as fast", "Faster"],
        right: 1,
      },
      scenes: [
        {
          id: 1,
          label: "Alone",
          link: `${CYCLE}&k=1`,
          ...following,
          caption: [
            "First, alone. The *cloud* is the exact chance of finding the particle at each vertex. Watch it widen as the square root of time.",
          ],
        },
        {
          id: 2,
          label: "In a crowd",
          link: `${CYCLE}&k=24`,
          ...following,
          caption: [
            "The cloud is the same, and so is the particle’s very path. The permutation is drawn without a look at who is where, and neighbours can swap.",
          ],
        },
        {
          id: 3,
          label: "A block melts",
          link: "n=64&k=16&l=0&start=block&seed=1",
          figures: ["occupancy"],
          page: "speed=60",
          caption: [
            `So clouds simply add up. These particles began in a block, and the bars are where they have spent their time. The line over the bars is ${EXACT_MEAN}.`,
          ],
        },
        {
          id: 4,
          label: "In single file",
          link: "n=64&k=32&l=0&dynamics=shuffle&seed=1",
          figures: ["spacetime"],
          page: "speed=60&follow=1",
          caption: [
            "If a particle can only enter an empty vertex, nobody overtakes. Time runs down here. The dark track is hemmed in, and hardly strays.",
          ],
        },
        {
          id: 5,
          label: "Three powers",
          link: `${CYCLE}&k=24`,
          figures: ["comparison"],
          page: "plan=displacement",
          caption: [
            "Compare the slopes. The mean squared distance grows as *t* under the uniform law, and as *t*^{1/2} in single file. Algorithm S, a biased way to draw the permutation, gives *t*².",
          ],
        },
        {
          id: 6,
          label: "Try it",
          link: "n=64&k=8&l=0&dynamics=shuffle&seed=1",
          figures: ["spacetime"],
          page: "speed=200&follow=1",
          sliders: { k: [1, 60] },
          caption: ["Single file again. How crowded must it be before the dark track stays within a few vertices?"],
        },
      ],
    };
  },
};
