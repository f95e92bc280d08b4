// Shares the view among the panels by what they hold. styles/explore.css has the arrangements.

import { effect, signal } from "@preact/signals-core";
import { byId } from "../dom.js";
import { MARGIN } from "../draw/board.js";
import { isDisc } from "../panels/graph/map.js";

/** What a board's panel takes besides its squares: the heading and the labels. */
const TRIM = { across: MARGIN.left + MARGIN.right, down: 29 + MARGIN.top + MARGIN.bottom };
/** The board's shares of the view when it is under the graph, and at most when it is under everything. */
const UNDER_GRAPH = { width: 0.57, height: 0.32 };
const ACROSS = { width: 1, height: 0.47 };
/** Squares this large show their rooks well; below the second, rooks cannot be told from specks. */
const SQUARE = { ample: 15, least: 9 };

/** @param {{ width: number, height: number }} view @param {number} n @param {number} k */
function arrange(view, n, k) {
  const squareIn = (/** @type {typeof ACROSS} */ { width, height }) =>
    Math.min((width * view.width - TRIM.across) / n, (height * view.height - TRIM.down) / Math.max(k, 1));
  const [under, across] = [squareIn(UNDER_GRAPH), squareIn(ACROSS)];
  if (under < SQUARE.ample && across >= Math.max(SQUARE.least, 1.2 * under) && k > 0) {
    // In steps of four rows, so that the panels hold still while k is dragged.
    const height = TRIM.down + 4 * Math.ceil(k / 4) * Math.min(across, 20);
    return { name: "wide", boardHeight: Math.ceil(Math.min(height, ACROSS.height * view.height) / 4) * 4 };
  }
  return { name: under < SQUARE.least && n > 48 ? "tall" : "plain", boardHeight: 0 };
}

/** @param {import("../state/session.js").Session} session */
export function bindArrangement({ stage, keptOnShow }) {
  const view = byId("explore");
  const size = signal({ width: 0, height: 0 });
  new ResizeObserver(([{ contentRect }]) => {
    const zoom = Number.parseFloat(getComputedStyle(view).fontSize) / 16;
    // In the next frame, since a new arrangement resizes what other observers have just seen.
    requestAnimationFrame(() => {
      size.value = { width: contentRect.width / zoom, height: contentRect.height / zoom };
    });
  }).observe(view);
  effect(() => {
    if (!stage.value || size.value.width === 0) return;
    const { name, boardHeight } =
      keptOnShow.value.length > 0
        ? { name: "comparing", boardHeight: 0 }
        : arrange(size.value, stage.value.n, stage.value.k);
    if (view.dataset.arrangement !== name) view.dataset.arrangement = name;
    view.toggleAttribute("data-round", isDisc(stage.value.layout));
    view.style.setProperty("--board-height", `${boardHeight / 16}rem`);
  });
}
