// Starts a run on a graph that was read from a file, and tells the user how the file was understood.

import catalogue from "../../wasm/catalogue.js";
import { writeEdges, writeNames } from "../../wasm/engine.js";
import { onGraph, without } from "../state/edits.js";
import { dynamicsOf } from "../state/entries.js";
import { countsOf } from "./candidates.js";
import { reversed, withDirection } from "./direction.js";

/** @import { Setup } from "../state/edits.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Reading } from "../worker/readers.js" */

/**
 * Starts a run on the graph of a reading. Returns false if the setup refuses that graph.
 * @param {Session} session
 * @param {Reading} asRead
 * @param {(inUse: Reading, directed?: boolean) => [string, () => void][]} otherWays the actions that read the file in another way
 * @param {boolean} [chosenDirection] whether the user has made the graph directed, or undirected
 */
export function adopt(session, asRead, otherWays, chosenDirection) {
  const reading = withDirection(asRead, chosenDirection);
  const { description, directed, directionNote, edgeCount, names } = reading;
  const keys = graphKeysOf(reading);
  const present = session.setup.value ?? { k: "0" };
  const losesDynamics = directed && dynamicsOf(present).undirectedOnly;
  const hasSameVertices = present.graph === keys.graph && present.names === keys.names;
  const kept = without(present, losesDynamics ? "dynamics" : "", hasSameVertices ? "" : "start");
  const k = keys.n === present.n ? present.k : String(Math.max(Number(present.k), catalogue.defaults.k));
  session.tool.value = null;
  if (!session.apply(onGraph({ ...kept, k }, keys), null)) return false;
  if (session.view.value === "lessons") session.leaveLesson("explore");

  const flip = () => adopt(session, reading, otherWays, !directed);
  const reverse = () => adopt(session, reversed(reading), otherWays, true);
  /** @type {[string, () => void][]} */
  const actions = [[directed ? "Make it undirected" : "Make it directed", flip]];
  if (directed) actions.push(["Reverse the arrows", reverse]);
  actions.push(...otherWays(reading, chosenDirection));

  const details = directionNote ? [...reading.notes, directionNote] : [...reading.notes];
  if (losesDynamics)
    details.push(
      `${dynamicsOf(present).label} needs an undirected graph, so the dynamics is now ${dynamicsOf({}).label}.`,
    );
  const counts = countsOf(names.length, edgeCount, directed);
  session.notice.value = { text: `Read as ${description}: ${counts}.`, details, actions };
  // On a phone, the controls stand far below the graph.
  requestAnimationFrame(() => scrollTo({ top: 0 }));
  return true;
}

/** @param {Reading} reading @returns {Setup} */
const graphKeysOf = ({ names, hasOwnNames, ends, directed }) => ({
  graph: "custom",
  n: String(names.length),
  edges: writeEdges(ends),
  directed: String(directed),
  ...(hasOwnNames && { names: writeNames(names) }),
});
