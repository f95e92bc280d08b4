// Links of releases 1 and 2 name a scene by an id in the key `scene`. This gives the title of the scene that each id
// opens. When a scene is renamed, change its title here too.

/** @type {Record<string, Record<number, string | undefined> | undefined>} */
export default {
  "at-once": { 1: "A full cycle", 2: "With room to move", 3: "One edge at a time", 4: "Let them choose", 5: "Try it" },
  rooks: { 1: "Four vertices", 2: "Move the rooks yourself", 3: "List them all", 4: "Try it" },
  relaxation: { 1: "A cycle", 2: "A cycle", 3: "The complete graph", 4: "The shares even out", 5: "Try it" },
  matches: { 1: "A prediction", 2: "Without", 3: "The paper’s experiment", 4: "Through the short cuts", 5: "Try it" },
  beats: {
    1: "A prediction",
    2: "Two kinds of motion",
    3: "Watch it choose",
    4: "Two products",
    5: "The beats",
    6: "Try it",
  },
  traffic: {
    1: "Permutations",
    2: "Only the particles choose",
    3: "Birds",
    4: "Real jams",
    5: "The current",
    6: "Try it",
  },
  turns: { 1: "All at once", 2: "A fresh order", 3: "A frozen order", 4: "At every density", 5: "Try it" },
  crowd: {
    1: "Alone",
    2: "In a crowd",
    3: "A block melts",
    4: "In single file",
    5: "Three powers",
    6: "In single file",
  },
  mixing: { 1: "The gap", 2: "What it times", 3: "Circling is not mixing", 4: "At every size", 5: "Try it" },
};
