import { rounded } from "../../notation.js";

const RING = "graph=one-way-ring&n=12&k=8&hop=1&seed=2";
const ROAD = "graph=one-way-ring&n=120&k=80&hop=1&seed=1";

/** @type {import("../topics.js").Lesson} */
export default {
  title: "How to take turns in traffic",
  async write(oracle) {
    const currents = [];
    for (const dynamics of ["parallel", "shuffle", "frozen"])
      currents.push(rounded(await oracle.current(`${ROAD}&dynamics=${dynamics}`), 2));
    const [atOnce, fresh, fixed] = currents;
    const watching = { figures: ["graph"], page: "speed=0.25" };
    return {
      opening: {
        link: `${RING}&dynamics=parallel`,
        figures: ["graph"],
        before: [
          "This one-way road is two thirds full. At each step every car has one turn, and moves on if the place ahead is empty.",
        ],
        question: "Which way of taking turns moves the most cars?",
        choices: ["All at once", "In a fresh random order each step", "In one random order, kept for ever"],
        right: 2,
      },
      scenes: [
        {
          id: 1,
          label: "All at once",
          link: `${RING}&dynamics=parallel`,
          figures: ["graph"],
          page: "speed=1",
          caption: [
            `Only the head of a queue can move; a red bar marks each blocked car. The *current*, the cars that pass a point in a step, is ${atOnce}.`,
          ],
        },
        {
          id: 2,
          label: "A fresh order",
          link: `${RING}&dynamics=shuffle`,
          ...watching,
          caption: [
            `Read the turns, inside the ring. A car can follow the one ahead if its turn comes later. On a long road the current rises to ${fresh}.`,
          ],
        },
        {
          id: 3,
          label: "A frozen order",
          link: `${RING}&dynamics=frozen`,
          ...watching,
          caption: [
            `Now the turns go by the cars’ numbers. A car that can follow its leader once can do so always, so platoons form. A long road carries ${fixed}.`,
          ],
        },
        {
          id: 4,
          label: "At every density",
          link: `${ROAD}&dynamics=parallel`,
          figures: ["comparison"],
          page: "plan=current&compare=parallel,shuffle,frozen,uniform",
          caption: [
            "Look at the right end: however turns are taken, the flow falls to nothing as the road fills. Only a uniform permutation, which moves everyone together, keeps rising.",
          ],
        },
        {
          id: 5,
          label: "Try it",
          link: `${ROAD}&dynamics=frozen`,
          figures: ["spacetime"],
          page: "speed=30",
          sliders: { k: [10, 110], hop: [0.1, 1] },
          caption: [
            "A frozen order, with time running down. Find the *k* at which red, the blocked cars, no longer dies out. Then let drivers dawdle, with *q* below 1.",
          ],
        },
      ],
    };
  },
};
