// Draws a pass of Algorithm S on the n × n board, up to the row that it has reached.

import { Board } from "../draw/board.js";
import { circle, through } from "../draw/pen.js";
import { rook } from "../draw/pieces.js";
import { drawSmallGraph, MAX_VERTICES } from "./small-graph.js";

/** @import { TracedRow } from "../../wasm/engine.js" */

/**
 * `rows` are the rows played so far, with vertices counted from 1. If `choosing`, the last row has not yet chosen.
 * @typedef {{ stage: import("../worker/stage.js").Stage, rows: TracedRow[], choosing: boolean, words: string }} Scene
 */

/** @type {import("../draw/figure.js").View<Scene>} */
export const passView = {
  draw(pen, { stage, rows, choosing }) {
    const { theme } = pen;
    const graphWidth = stage.n <= MAX_VERTICES ? Math.min(0.42 * pen.width, pen.height) : 0;
    const board = Board.within({ width: pen.width - graphWidth - 28, height: pen.height }, stage.n, stage.n);
    const current = rows.at(-1);
    const placed = rows.flatMap(({ row, choice }, index) =>
      choice === null || (choosing && index === rows.length - 1) ? [] : [[row - 1, choice - 1]],
    );
    pen.backdrop([stage], () => {
      board.ground(pen);
      board.light(pen, stage);
      board.rule(pen);
      board.number(pen);
    });

    if (graphWidth > 0)
      pen.inset({ x: pen.width - graphWidth, y: 0, width: graphWidth, height: pen.height }, (inner) =>
        drawSmallGraph(inner, stage, placed, (current?.row ?? 0) - 1),
      );

    // A line down each taken column shows what the later rows have lost.
    pen.shape({ stroke: theme.series[0], width: Math.max(1, Math.min(3, board.side / 7)), opacity: 0.35 }, (path) => {
      for (const [, column] of placed)
        through(
          path,
          [-0.4, stage.n - 0.6].map((row) => board.centre(row, column)),
        );
    });
    pen.shape({ fill: theme.series[0] }, (path) => {
      for (const [row, column] of placed) {
        if (board.side < 8) board.square(path, row, column, 2.5);
        else rook(path, board.centre(row, column), 0.95 * board.side);
      }
    });

    const right = board.box.x + board.box.width + 16;
    pen.math("*R*_{*i*}", right, board.box.y - 11, { colour: theme.ink });
    for (const { row, free } of board.cellHeight >= 12 ? rows : rows.slice(-1)) {
      pen.text(String(free.length), right, Math.max(board.box.y + 7, board.centre(row - 1, 0).y), {
        size: 13,
        colour: free.length > 0 ? theme.ink : theme.alarm,
      });
    }
    if (!current) return;
    const isDeadEnd = current.choice === null;
    if (isDeadEnd) pen.box({ fill: theme.alarm, opacity: 0.25 }, board.rowBox(current.row - 1));
    pen.box({ stroke: isDeadEnd ? theme.alarm : theme.ink, width: 2 }, board.rowBox(current.row - 1));
    pen.shape({ fill: theme.series[1] }, (path) => {
      if (choosing)
        for (const column of current.free)
          circle(path, board.centre(current.row - 1, column - 1), Math.max(2, 0.27 * board.side));
    });
  },

  describe: ({ words }) => words,
};
