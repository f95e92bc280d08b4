import { whole } from "../../notation.js";

const RING = "graph=one-way-ring&n=48&k=24&seed=1";

/** @type {import("../topics.js").Lesson} */
export default {
  title: "One-way traffic, birds and worms",
  scenes: [
    { label: "Permutations", link: RING, page: "speed=30&panel=spacetime" },
    { label: "Rooks: traffic", link: `${RING}&dynamics=rooks`, page: "speed=30&panel=spacetime" },
    { label: "Birds and worms", link: "graph=grid&n=20&k=7&birds=2&dynamics=rooks&seed=1", page: "speed=1" },
  ],
  async write(oracle) {
    const { n } = oracle.sizes(RING);
    const allowed = await oracle.permanent(RING);
    return {
      before: [
        `On a one-way ring a particle stays or moves forward, never back. This one has ${n} vertices. Remember that *σ* moves every vertex’s content, holes too.`,
        String.raw`$\sigma(i) = i \quad\text{or}\quad \sigma(i) = i + 1`,
      ],
      question: "How many permutations does it allow?",
      choices: [whole(allowed), whole(n), `2^{${n}}`],
      right: 0,
      after: [
        `Only ${allowed}. If one vertex moves on, the next must make way, and so on round the ring: all stand still, or all advance. In the space–time strip every track is the same.`,
        "Real traffic needs the *rooks* dynamics, where only the particles choose. Then jams form and break up.",
        "Rooks can also differ from one another. A *bird* has its whole row lit and may land anywhere, while a *worm* keeps to the edges. They still never share a vertex.",
      ],
    };
  },
};
