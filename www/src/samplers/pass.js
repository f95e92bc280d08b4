// Algorithm S played row by row, from passes traced by the engine.

import { computed, effect, signal } from "@preact/signals-core";
import { slider } from "../controls/fields.js";
import { button, element, fill, panel } from "../dom.js";
import { Figure } from "../draw/figure.js";
import { typesetWithTerms } from "../glossary/links.js";
import { counted, fromLog, setNotation, whole } from "../notation.js";
import { passView } from "./pass-view.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { TracedRow } from "../../wasm/engine.js" */
/** @import { Stage } from "../worker/stage.js" */

/**
 * Each row takes two ticks: one to show its free squares, and one to choose.
 * @typedef {{ number: number, rows: TracedRow[], tick: number, failures: number }} Pass
 */

/** How many ticks to pause at a dead end or a finished permutation. */
const REST = 5;

/**
 * @param {ReadonlySignal<Stage | null>} stage null until the worker is ready to trace passes
 * @param {(pass: number) => Promise<TracedRow[] | null>} trace gives null if the stage changes during the call
 * @param {ReadonlySignal<boolean>} isLive
 */
export function passPanel(stage, trace, isLive) {
  const pass = signal(/** @type {Pass | null} */ (null));
  const playing = signal(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  const rowsPerSecond = signal(2);
  const isOver = computed(() => pass.value !== null && pass.value.tick >= lastTick(pass.value.rows));

  /** @param {number} number @param {number} failures */
  async function begin(number, failures) {
    const rows = await trace(number);
    if (rows) pass.value = { number, rows, tick: 1, failures };
  }

  /** @param {number} ticks */
  function advance(ticks) {
    const now = pass.value;
    if (!now) return;
    if (!isOver.value) pass.value = { ...now, tick: Math.min(now.tick + ticks, lastTick(now.rows)) };
    else begin(now.number + 1, now.failures + Number(now.rows.at(-1)?.choice === null));
  }

  effect(() => {
    pass.value = null;
    if (stage.value) begin(0, 0);
  });
  effect(() => {
    if (!pass.value || !playing.value || !isLive.value) return;
    const tick = 500 / rowsPerSecond.value;
    const timer = setTimeout(
      advance,
      isOver.value ? Math.max(REST * tick, 250) : Math.max(tick, 16),
      Math.ceil(16 / tick),
    );
    return () => clearTimeout(timer);
  });

  const words = computed(() => (pass.value ? narrate(pass.value) : "…"));
  const figure = new Figure("algorithm-s", "Algorithm S, row by row", passView, () => {
    if (!stage.value || !pass.value) return null;
    const { rows, tick } = pass.value;
    return {
      stage: stage.value,
      rows: rows.slice(0, Math.ceil(tick / 2)),
      choosing: tick % 2 === 1,
      words: words.value.replace(/[*_^{}]/g, ""),
    };
  });

  const byHand = (/** @type {number} */ ticks) => () => {
    playing.value = false;
    advance(ticks);
  };
  const toggle = button(
    "",
    () => {
      playing.value = !playing.value;
    },
    "wide",
  );
  const narration = element("p", { id: "narration" });
  const score = element("p", { id: "passes" });
  effect(() => fill(toggle, playing.value ? "Pause" : "Play"));
  effect(() => setNotation(narration, words.value));
  effect(() =>
    fill(score, pass.value && `Attempt ${pass.value.number + 1}, after ${counted(pass.value.failures, "dead end")}`),
  );
  const pace = slider(
    { id: "pass-speed", label: "Rows per second" },
    () => ({ value: rowsPerSecond.value, min: 1, max: 60 }),
    (value) => {
      if (Number(value) >= 1 && Number(value) <= 60) rowsPerSecond.value = Number(value);
    },
  );
  const keys = element(
    "div",
    { class: "buttons" },
    toggle,
    button("Go on", byHand(1)),
    button("To the end", byHand(Infinity)),
    pace,
  );
  const section = panel("pass", "", figure.host, narration, keys);
  fill(section.querySelector("h2") ?? section, ...typesetWithTerms(figure.title));
  section.firstElementChild?.append(score);
  return section;
}

/** @param {TracedRow[]} rows */
const lastTick = (rows) => 2 * rows.length - Number(rows.at(-1)?.choice === null);

/** @param {Pass} pass */
function narrate({ rows, tick }) {
  const { row, free, choice } = rows[Math.ceil(tick / 2) - 1];
  const count = `*R*_{${row}} = ${free.length}`;
  if (choice === null) return `Row ${row} has no free square: ${count}. This is a dead end, so we start again.`;
  if (tick % 2 === 1) return `Row ${row} has ${counted(free.length, "free square")}: ${count}.`;
  if (tick < 2 * rows.length)
    return `Row ${row} takes column ${choice}${free.length > 1 ? `, with chance 1/${free.length}` : ", its only choice"}: vertex ${row} ${choice === row ? "stays put" : `goes to ${choice}`}.`;
  const logProduct = rows.reduce((sum, { free }) => sum + Math.log10(free.length), 0);
  const product = logProduct < 6 ? whole(Math.round(10 ** logProduct)) : `about ${fromLog(logProduct)}`;
  return `The rooks now form a permutation. The product of the counts *R*_{*i*} is ${product}.`;
}
