// The table of Explore's panels. To add a panel, write its file and enter it here.

import board from "./board.js";
import chi2 from "./chi2.js";
import current from "./current.js";
import density from "./density.js";
import eigenvalues from "./eigenvalues.js";
import graph from "./graph.js";
import mixing from "./mixing.js";
import occupancy from "./occupancy.js";
import spacetime from "./spacetime.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { Figure, View } from "../draw/figure.js" */
/** @import { Scenes } from "../explore/scenes.js" */
/** @import { Session } from "../state/session.js" */

/** A place in the layout. Panels with the same slot are tabs of one another. @typedef {"graph" | "board" | "curve" | "detail"} Slot */

/**
 * What a panel is given when it is mounted.
 * @typedef {object} PanelContext
 * @property {Session} session
 * @property {Scenes} scenes the scenes that several panels draw
 * @property {ReadonlySignal<boolean>} isShown
 * @property {HTMLElement} section the panel's element
 * @property {HTMLElement} actions where its own buttons go
 */

/**
 * @template Scene
 * @template [Geometry=unknown]
 * @typedef {{
 *   name: string,
 *   title: string,
 *   heading: string,
 *   slot: Slot,
 *   isAdvanced?: boolean,
 *   hasNoGif?: boolean,
 *   showsOneRun?: boolean,
 *   view: View<Scene, Geometry>,
 *   sceneOf(context: PanelContext): () => Scene | null,
 *   attach?(context: PanelContext, figure: Figure<Scene, Geometry>): void,
 * }} Panel
 * `name` is used in links and file names, `title` in exports, and `heading` on the page. The tab of an advanced panel
 * appears with More. A GIF replays one run, so a panel that shows something else has none. In a comparison, a panel shows
 * both runs unless it says otherwise. `attach` adds controls and listeners.
 */

/** The number keys follow this order. */
export const PANELS = /** @type {Panel<unknown>[]} */ ([
  graph,
  board,
  chi2,
  occupancy,
  spacetime,
  current,
  eigenvalues,
  density,
  mixing,
]);

export const PANEL_NAMES = PANELS.map(({ name }) => name);
