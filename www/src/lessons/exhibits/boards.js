// Permutations drawn as small boards: either all that a graph allows, or two with Algorithm S's choices marked.

import { effect, signal } from "@preact/signals-core";
import { traceRotation } from "../../../wasm/engine.js";
import { panel } from "../../dom.js";
import { Board } from "../../draw/board.js";
import { Figure } from "../../draw/figure.js";
import { circle } from "../../draw/pen.js";
import { rook } from "../../draw/pieces.js";
import { engineWorker, unlessCancelled } from "../../engine/remote.js";
import { isAwake } from "../../host.js";
import { counted, whole } from "../../notation.js";

/** @import { TracedRow } from "../../../wasm/engine.js" */
/** @import { Box, Pen } from "../../draw/pen.js" */
/** @import { Stage } from "../../worker/stage.js" */

const BOARDS_TITLE = "Every placement";
const PRODUCTS_TITLE = "Two attempts of Algorithm S";

/** @type {import("../exhibits.js").Exhibit} */
export function boardsExhibit(stage, session) {
  const worker = engineWorker(session.engine);
  const scene = signal(/** @type {Listing | null} */ (null));
  effect(() => {
    const shown = stage.value;
    if (!shown || !isAwake.value) return worker.stop();
    unlessCancelled(worker.call("openCensus", shown.setup), ({ permutations }) => {
      scene.value = { stage: shown, permutations };
    });
  });
  const figure = new Figure("boards", BOARDS_TITLE, listingView, () => stage.value && scene.value);
  return panel("boards", figure.title, figure.host);
}

/** @type {import("../exhibits.js").Exhibit} */
export function productsExhibit(stage) {
  const figure = new Figure("products", PRODUCTS_TITLE, productsView, () => stage.value && productsOf(stage.value));
  return panel("products", figure.title, figure.host);
}

/** @param {Stage} stage */
const productsOf = (stage) =>
  stage.ring ? { stage, passes: [0, 1].map((shift) => traceRotation(stage.setup, shift)) } : null;

/** Computes an exhibit for a handout. @typedef {(stage: Stage, worker: ReturnType<typeof engineWorker>) => Promise<{ title: string, draw(pen: Pen): void } | null>} PrintedExhibit */

/** @type {Record<string, PrintedExhibit | undefined>} */
export const PRINTED_BOARDS = {
  async boards(stage, worker) {
    const { permutations } = await worker.call("openCensus", stage.setup);
    return { title: BOARDS_TITLE, draw: (pen) => listingView.draw(pen, { stage, permutations }) };
  },
  async products(stage) {
    const scene = productsOf(stage);
    return scene && { title: PRODUCTS_TITLE, draw: (pen) => productsView.draw(pen, scene) };
  },
};

/**
 * Lays out `count` squares in `room`, as large as possible, with a gap beside and below each.
 * @param {Box} room
 * @param {number} count
 * @param {{ beside: number, below: number }} gap
 */
function squaresIn(room, count, { beside, below }) {
  const sideWith = (/** @type {number} */ columns) =>
    Math.min(room.width / columns - beside, room.height / Math.ceil(count / columns) - below);
  const columns = Array.from({ length: count }, (_, index) => index + 1).reduce(
    (best, next) => (sideWith(next) > sideWith(best) ? next : best),
    1,
  );
  const side = Math.max(4, sideWith(columns));
  const left = room.x + (room.width - columns * (side + beside) + beside / 2) / 2;
  const top = room.y + (room.height - Math.ceil(count / columns) * (side + below)) / 2;
  return Array.from({ length: count }, (_, index) => ({
    x: left + (index % columns) * (side + beside),
    y: top + Math.floor(index / columns) * (side + below),
    width: side,
    height: side,
  }));
}

/** @param {Pen} pen @param {Stage} stage @param {Box} box @param {number[]} sigma counted from 1 */
function drawBoard(pen, stage, box, sigma) {
  const board = new Board(box, stage.n, stage.n);
  board.ground(pen);
  board.light(pen, stage);
  pen.box({ stroke: pen.theme.muted }, box);
  pen.shape({ fill: pen.theme.series[0] }, (path) => {
    for (const [row, column] of sigma.entries()) {
      if (board.side < 9) board.square(path, row, column - 1);
      else rook(path, board.centre(row, column - 1), 0.9 * board.side);
    }
  });
  return board;
}

/** @typedef {{ stage: Stage, permutations: number[][] }} Listing */

/** @type {import("../../draw/figure.js").View<Listing>} */
const listingView = {
  draw(pen, { stage, permutations }) {
    if (permutations.length === 0) return pen.message("There are too many to lay out.");
    const isLabelled = permutations.length <= 20;
    const room = { x: 0, y: 4, width: pen.width, height: pen.height - 26 };
    for (const [index, box] of squaresIn(room, permutations.length, {
      beside: 10,
      below: isLabelled ? 21 : 8,
    }).entries()) {
      drawBoard(pen, stage, box, permutations[index]);
      if (isLabelled) pen.text(permutations[index].join(""), box.x + box.width / 2, box.y + box.height + 9);
    }
    pen.math(`per *A* = ${whole(permutations.length)}`, pen.width / 2, pen.height - 11, {
      size: 17,
      colour: pen.theme.ink,
    });
  },
  describe: ({ permutations }) =>
    `${counted(permutations.length, "board")}: ${permutations
      .slice(0, 20)
      .map((sigma) => sigma.join(""))
      .join(", ")}.`,
};

/** @param {TracedRow[]} rows */
const productOf = (rows) => rows.reduce((product, { free }) => product * free.length, 1);

/** @type {import("../../draw/figure.js").View<{ stage: Stage, passes: TracedRow[][] }>} */
const productsView = {
  draw(pen, { stage, passes }) {
    const { ink, series } = pen.theme;
    const boxes = squaresIn({ x: 0, y: 22, width: pen.width, height: pen.height - 12 }, 2, { beside: 36, below: 62 });
    for (const [index, rows] of passes.entries()) {
      const box = boxes[index];
      const board = drawBoard(
        pen,
        stage,
        box,
        rows.map(({ choice }) => choice ?? 0),
      );
      const middle = box.x + box.width / 2;
      const right = box.x + box.width + 13;
      const bottom = box.y + box.height;
      pen.shape({ fill: series[1] }, (path) => {
        for (const { row, free, choice } of rows)
          for (const column of free.filter((column) => column !== choice))
            circle(path, board.centre(row - 1, column - 1), 0.2 * board.side);
      });
      const size = Math.max(11, Math.min(20, 0.7 * board.side));
      for (const { row, free } of rows)
        pen.text(String(free.length), right, board.centre(row - 1, 0).y, { size, colour: ink });
      pen.math("*R*_{*i*}", right, box.y - 11, { size: 15, colour: ink });
      pen.text(index === 0 ? "All stay" : "The rotation", middle, box.y - 11, {
        size: Math.min(16, box.width / 5),
        colour: ink,
      });
      pen.math(`product ${whole(productOf(rows))}`, middle, bottom + 16, { size: 19, colour: ink });
    }
  },
  describe: ({ passes: [still, turning] }) =>
    `The product is ${productOf(still)} if all stay, and ${productOf(turning)} for the rotation.`,
};
