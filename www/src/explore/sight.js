// Which part of the graph and of the board is in sight, and where things are in them.

import { computed, signal } from "@preact/signals-core";
import { Board } from "../draw/board.js";
import { WHOLE } from "../draw/zoom.js";
import { GraphMap } from "../panels/graph/map.js";
import { particlesOfRows } from "./scene.js";

/** @import { Focus } from "../draw/zoom.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Subject } from "./zooming.js" */
/** @typedef {{ width: number, height: number }} Size */

/** Zooming ends where neighbours, or the sides of a square, are this far apart. */
const CLOSEST = 90;

export class Sight {
  graphFocus = signal(WHOLE);
  boardFocus = signal(WHOLE);

  /** Each panel enters its figure here. @type {Record<string, { size: Size }>} */
  figures = {};

  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    const { stage, options, tool } = session;
    // A rook that is moved by hand keeps to its row.
    this.byPosition = computed(() => options.value.rows === "position" && tool.value?.figure !== "board");
    computed(() => `${stage.value?.n} ${stage.value?.layout.name}`).subscribe(() => {
      this.graphFocus.value = this.boardFocus.value = WHOLE;
    });
  }

  map() {
    const stage = this.#session.stage.value;
    return stage && GraphMap.of(stage, this.figures.graph.size, this.graphFocus.value);
  }

  /** @param {Focus} focus */
  board(focus = this.boardFocus.value) {
    const stage = this.#session.stage.value;
    return stage?.k ? Board.within(this.figures.board.size, stage.k, stage.n, focus) : null;
  }

  /** @returns {Subject} */
  get ofGraph() {
    return {
      focus: this.graphFocus,
      frame: (focus) => GraphMap.frame(this.figures.graph.size, focus),
      maxZoom: () => Math.max(2, (CLOSEST * this.graphFocus.value.zoom) / (this.map()?.spacing ?? CLOSEST)),
      sights: () => this.map()?.places ?? [],
    };
  }

  /** @returns {Subject} */
  get ofBoard() {
    return {
      focus: this.boardFocus,
      frame: (focus) => {
        const board = this.board(focus);
        return board ? { window: board.window, picture: board.box } : GraphMap.frame(this.figures.board.size, focus);
      },
      maxZoom: () => Math.max(1, CLOSEST / (this.board(WHOLE)?.side ?? CLOSEST)),
      sights: () => {
        const [board, positions] = [this.board(), this.#session.player.run.value?.frame.positions];
        if (!board || !positions) return [];
        return Array.from(particlesOfRows(positions, this.byPosition.value), (particle, row) =>
          board.centre(row, positions[particle]),
        );
      },
    };
  }
}
