// Running on a graph that was read, and saying what was understood.

import catalogue from "../../wasm/catalogue.js";
import { onGraph, without } from "../state/edits.js";
import { dynamicsOf } from "../state/entries.js";
import { countsOf } from "./candidates.js";

/** @import { Setup } from "../state/edits.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Reading } from "../worker/readers.js" */

/** Says whether the setup took it. @param {Session} session @param {Reading} reading @param {(() => void) | null} askAgain */
export function adopt(session, reading, askAgain) {
  const { keys, description, directionNote } = reading;
  const notes = directionNote ? [...reading.notes, directionNote] : reading.notes;
  const directed = keys.directed === "true";
  const present = session.setup.value ?? { k: "0" };
  const mustLeave = directed && dynamicsOf(present).undirectedOnly;
  const sameVertices = present.graph === keys.graph && present.names === keys.names;
  const fitted = without(present, mustLeave ? "dynamics" : "", sameVertices ? "" : "start");
  session.tool.value = null;
  if (
    !session.apply(
      onGraph(
        { ...fitted, k: keys.n === present.n ? present.k : String(Math.max(Number(present.k), catalogue.usual.k)) },
        keys,
      ),
      null,
    )
  )
    return false;
  if (session.view.value === "lessons") session.steer({ view: undefined, lesson: undefined, scene: undefined });

  const pairs = keys.edges ? keys.edges.split(",").map((pair) => pair.split("-")) : [];
  const edges = directed ? pairs.length : new Set(pairs.map((pair) => pair.toSorted().join())).size;
  /** @param {Setup} changes */
  const again = (changes) => () =>
    adopt(session, { ...reading, keys: { ...keys, ...changes }, directionNote: null }, askAgain);
  /** @type {[string, () => void][]} */
  const actions = [[directed ? "Make it undirected" : "Make it directed", again({ directed: String(!directed) })]];
  if (directed)
    actions.push([
      "Reverse the arrows",
      () => again({ edges: pairs.map((pair) => pair.toReversed().join("-")).join() })(),
    ]);
  if (askAgain) actions.push(["Read it another way", askAgain]);
  const leaving = `${dynamicsOf(present).label} needs an undirected graph, so the dynamics is now ${dynamicsOf({}).name}.`;
  session.notice.value = {
    text: `Read as ${description}: ${countsOf(Number(keys.n), edges, directed)}.`,
    details: mustLeave ? [...notes, leaving] : notes,
    actions,
  };
  // On a phone, the controls stand far below the graph.
  requestAnimationFrame(() => scrollTo({ top: 0 }));
  return true;
}
