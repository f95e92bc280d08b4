// The tool that adds and removes particles. Each change starts a new run.

import { computed, signal } from "@preact/signals-core";
import { fromOne } from "../notation.js";
import { hasGivenStart } from "../state/edits.js";
import { vertexCursor } from "./cursor.js";

/** @param {import("../state/session.js").Session} session @returns {import("./tools.js").Tool} */
export function placeTool(session) {
  const { player, setup } = session;
  const status = signal("Placing particles.");

  /** The occupied vertices, counted from 1. While a change is being built the frame is stale, so the setup is used. */
  function occupied() {
    if (!player.building.value || !setup.value || !hasGivenStart(setup.value))
      return fromOne(player.run.value?.frame.positions ?? []);
    return setup.value.start.split(",").filter(Boolean).map(Number);
  }

  /** @param {number[]} positions @param {string} report */
  function startFrom(positions, report) {
    player.pause();
    session.change("start", positions.join());
    status.value = report;
  }

  /** @param {number} vertex */
  function toggle(vertex) {
    const number = vertex + 1;
    const positions = occupied();
    if (positions.includes(number))
      startFrom(
        positions.filter((other) => other !== number),
        `Vertex ${number} is now empty.`,
      );
    else startFrom([...positions, number], `Particle ${positions.length + 1} is on vertex ${number}.`);
  }

  const describe = (/** @type {number} */ vertex) => {
    status.value = `Vertex ${vertex + 1} is ${occupied().includes(vertex + 1) ? "occupied" : "empty"}.`;
  };
  const cursor = vertexCursor(() => Number(setup.value?.n), describe, toggle);
  return {
    figure: "graph",
    instructions: "Click a vertex to add or remove a particle, or use the arrow keys and Enter.",
    status,
    marks: computed(() => ({ cursor: cursor.vertex.value })),
    actions: [
      {
        label: "Clear",
        act: () => startFrom([], "All vertices are empty."),
        enabled: computed(() => setup.value?.k !== "0"),
      },
    ],
    press: cursor.press,
    pickVertex: toggle,
  };
}
