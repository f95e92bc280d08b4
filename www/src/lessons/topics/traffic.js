import { rounded, whole } from "../../notation.js";

const RING = "graph=one-way-ring&n=48&k=24&seed=1";
const JAMMED = "graph=one-way-ring&n=96&k=58&dynamics=parallel&seed=1";

/** @type {import("../topics.js").Lesson} */
export default {
  title: "One-way traffic, and birds",
  async write(oracle) {
    const { n } = oracle.sizes(RING);
    const allowed = await oracle.permanent(RING);
    const [carried, chosen] = [await oracle.current(RING), await oracle.current(`${RING}&dynamics=rooks`)];
    return {
      opening: {
        link: RING,
        figures: ["graph"],
        before: [
          `On this one-way ring of ${n} vertices, a particle stays or moves forward. A permutation moves the content of every vertex: particles, and also *holes*, the empty ones.`,
        ],
        question: "How many permutations does it allow?",
        choices: [whole(allowed), whole(n), `2^{${n}}`],
        right: 0,
      },
      scenes: [
        {
          id: 1,
          label: "Permutations",
          link: RING,
          figures: ["spacetime"],
          page: "speed=30",
          caption: [
            `Only ${allowed}. If one vertex moves on, the next must make way: all stand still, or all advance. Here vertices run across and time runs down. Every track has the same shape.`,
          ],
        },
        {
          id: 2,
          label: "Only the particles choose",
          link: `${RING}&dynamics=rooks`,
          figures: ["spacetime"],
          page: "speed=30",
          caption: [
            "Now each particle picks stay or go, and all pick again if two collide. Look for the solid patches: queues form. But a whole queue may advance at once.",
          ],
        },
        {
          id: 5,
          label: "The current",
          link: `${RING}&dynamics=rooks`,
          figures: ["current"],
          page: "speed=200",
          kept: [await oracle.curve(RING, 1000)],
          caption: [
            `The *current* is how many particles pass a point in a step. Watch it settle at ${rounded(chosen, 2)}, half the density. Permutations, dashed, give ${rounded(carried, 2)} too: those queues cost nothing.`,
          ],
        },
        {
          id: 4,
          label: "Real jams",
          link: JAMMED,
          figures: ["spacetime"],
          page: "speed=30",
          caption: [
            "A driver waits until the place ahead is empty. Red marks those who are blocked. The cars move to the right, but see the jams travel to the left.",
          ],
        },
        {
          id: 3,
          label: "Birds",
          link: "graph=grid&n=20&k=7&birds=2&dynamics=rooks&seed=1",
          figures: ["graph", "board"],
          page: "speed=1",
          caption: [
            "Particles can also differ. A *bird*, a diamond, may land on any vertex, so its whole row is light. An *ordinary particle* keeps to the edges. They still never share a vertex.",
          ],
        },
        {
          id: 6,
          label: "Try it",
          link: JAMMED,
          figures: ["current"],
          page: "speed=1000",
          sliders: { k: [1, 95] },
          caption: [
            "Drivers again, who wait for an empty place. Which *k* carries the most traffic? What does a nearly full road carry?",
          ],
        },
      ],
    };
  },
};
