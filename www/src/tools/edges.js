// The tool that adds and removes edges. The first change turns any graph into a custom graph.

import { computed, signal } from "@preact/signals-core";
import { graphKeysOf, onGraph } from "../state/edits.js";
import { vertexCursor } from "./cursor.js";

/** @import { Signal } from "@preact/signals-core" */
/** @import { Setup } from "../state/edits.js" */
/** @import { Stage } from "../worker/stage.js" */

/** With more edges than this, single edges cannot be seen, and listing them all would be slow. */
const MAX_EDGES = 40_000;

/** @param {Stage} stage @returns {number[][]} counted from 0 */
function edgesOf({ n, ends, complete, directed, edgeCount }) {
  if (edgeCount > MAX_EDGES) throw new Error("This graph has too many edges to edit by hand");
  if (!complete) return Array.from({ length: edgeCount }, (_, edge) => [ends[2 * edge], ends[2 * edge + 1]]);
  const vertices = [...Array(n).keys()];
  return vertices.flatMap((from) =>
    vertices.filter((to) => (directed ? to !== from : to > from)).map((to) => [from, to]),
  );
}

/** @param {import("../state/session.js").Session} session @returns {import("./tools.js").Tool} */
export function edgesTool(session) {
  const status = signal("Editing edges.");
  /** @type {Signal<number | null>} */
  const anchor = signal(null);
  /** @type {Signal<{ setup: Setup, edges: number[][] }[]>} */
  const undoable = signal([]);
  // The tool keeps its own copy of the graph, because the session's stage lags while a change is being built.
  let stage = /** @type {Stage} */ (session.stage.value);
  let edges = edgesOf(stage);
  let setup = session.setup.value ?? {};

  /**
   * Applies a new graph. The other settings come from the session, which may be newer than the stage.
   * @param {Setup} graphKeys
   * @param {number[][]} nextEdges
   */
  function run(graphKeys, nextEdges) {
    const before = { setup, edges };
    if (!session.apply(onGraph(session.setup.value ?? setup, graphKeys), stage.layout)) return null;
    setup = session.setup.value ?? {};
    edges = nextEdges;
    return before;
  }

  /** @param {number} from @param {number} to */
  function toggle(from, to) {
    const others = edges.filter(([a, b]) => !((a === from && b === to) || (!stage.directed && a === to && b === from)));
    const next = others.length < edges.length ? others : [...edges, [from, to]];
    const listed = next.map(([a, b]) => `${a + 1}-${b + 1}`).join();
    const keys = {
      graph: "custom",
      n: setup.n,
      edges: listed,
      directed: String(stage.directed),
      ...(setup.names && { names: setup.names }),
    };
    const before = run(keys, next);
    if (!before) return;
    undoable.value = [...undoable.value.slice(-99), before];
    status.value = `${next === others ? "Removed" : "Added"} the edge from ${from + 1} to ${to + 1}.`;
  }

  /** @param {number} vertex */
  function pickVertex(vertex) {
    const first = anchor.value;
    anchor.value = first === null ? vertex : null;
    if (first === null) status.value = `Vertex ${vertex + 1} is picked. Now pick the other end of the edge.`;
    else if (first === vertex) status.value = "An edge needs two different vertices. Pick its first end again.";
    else toggle(first, vertex);
  }

  function undo() {
    const last = undoable.value.at(-1);
    if (!last || !run(graphKeysOf(last.setup), last.edges)) return;
    undoable.value = undoable.value.slice(0, -1);
    status.value = "Undone.";
  }

  const describe = (/** @type {number} */ vertex) => {
    status.value = `${anchor.value === null ? "Vertex" : `From vertex ${anchor.value + 1} to`} ${vertex + 1}.`;
  };
  const cursor = vertexCursor(() => stage.n, describe, pickVertex);
  return {
    figure: "graph",
    instructions:
      "Pick two vertices to add or remove the edge between them, or click an edge to remove it. The arrow keys go to a vertex, Enter picks it, and Z undoes a change.",
    status,
    marks: computed(() => ({ cursor: cursor.vertex.value, anchor: anchor.value })),
    actions: [{ label: "Undo", act: undo, enabled: computed(() => undoable.value.length > 0) }],
    press(key) {
      if (key.toLowerCase() !== "z") return cursor.press(key);
      undo();
      return true;
    },
    pickVertex,
    dropOnVertex: (vertex) => anchor.value !== null && anchor.value !== vertex && pickVertex(vertex),
    pickPoint(map, point) {
      const edge = anchor.value === null && edges.find(([from, to]) => map.passes(from, to, point));
      anchor.value = null;
      if (edge) toggle(edge[0], edge[1]);
    },
    watch() {
      // The other controls stay active, so the graph may have been changed there.
      const latest = session.stage.value;
      if (!latest || session.player.building.value) return;
      if (latest.n !== stage.n) {
        anchor.value = null;
        undoable.value = [];
      }
      stage = latest;
      setup = latest.setup;
      if (
        !session.attempt(() => {
          edges = edgesOf(latest);
        })
      )
        session.tool.value = null;
    },
  };
}
