// The tool that moves the rooks by hand to propose a step. The engine checks whether the step is legal.

import { computed, signal } from "@preact/signals-core";
import { fromOne } from "../notation.js";

/** @import { Signal } from "@preact/signals-core" */

/** @param {import("../state/session.js").Session} session @returns {import("./tools.js").Tool} */
export function moveTool(session) {
  const { player } = session;
  if (session.setup.value?.k === "0") throw new Error("There are no rooks to move. Add some particles first");
  const frame = computed(() => player.run.value?.frame);
  const status = signal("");
  const row = signal(0);
  /** Null until a rook has been moved. @type {Signal<Uint16Array | null>} */
  const targets = signal(null);
  const isLegal = signal(false);
  /**
   * The positions before a step by hand, kept until the new run starts so that the step can be animated.
   * @type {Uint16Array | null}
   */
  let origins = null;

  /** @param {number} rook @param {number} column */
  async function pickSquare(rook, column) {
    const present = targets.value ?? frame.value?.positions;
    if (!present || player.building.value || (row.value === rook && present[rook] === column)) return;
    player.pause();
    const proposal = present.with(rook, column);
    row.value = rook;
    targets.value = proposal;
    isLegal.value = false;
    const objection = await player.whyIllegal(proposal);
    if (targets.value !== proposal) return;
    isLegal.value = objection === null;
    status.value = objection ?? `Rook ${rook + 1} to column ${column + 1}: this step is allowed.`;
  }

  /** A run is determined by its setup and seed, so a step by hand starts a new run from the new positions. */
  function takeStep() {
    if (!targets.value || !isLegal.value) return;
    origins = frame.value?.positions ?? null;
    session.change("start", fromOne(targets.value).join());
  }

  /** @param {string} key */
  function press(key) {
    const { n = 1, k = 1 } = session.stage.value ?? {};
    const columnOf = () => (targets.value ?? frame.value?.positions)?.[row.value] ?? 0;
    if (key === "ArrowUp" || key === "ArrowDown") {
      row.value = (row.value + (key === "ArrowUp" ? k - 1 : 1)) % k;
      status.value = `Rook ${row.value + 1}, in column ${columnOf() + 1}.`;
    } else if (key === "ArrowLeft" || key === "ArrowRight") {
      pickSquare(row.value, (columnOf() + (key === "ArrowLeft" ? n - 1 : 1)) % n);
    } else if (key === "Enter") {
      takeStep();
    } else {
      return false;
    }
    return true;
  }

  return {
    figure: "board",
    instructions:
      "Click or drag along a row to move its rook. The up and down keys choose a rook, left and right move it, and Enter takes the step.",
    status,
    marks: computed(() => ({ row: row.value, targets: targets.value ?? undefined })),
    actions: [{ label: "Take this step", act: takeStep, enabled: isLegal }],
    press,
    pickSquare,
    watch() {
      const { length = 0 } = frame.value?.positions ?? {};
      if (session.setup.peek()?.k === "0") session.tool.value = null;
      targets.value = null;
      isLegal.value = false;
      row.value = Math.max(0, Math.min(row.peek(), length - 1));
      status.value = origins
        ? "Step taken. A new run starts from here, at t = 0."
        : "Move the rooks to propose a step.";
      if (origins?.length === length) player.glide(origins, 800);
      origins = null;
    },
  };
}
