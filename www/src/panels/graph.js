// The graph panel: its scene, and what pointers and keys do on it. graph/view.js draws it.

import { computed, effect } from "@preact/signals-core";
import { graphTitle } from "../../wasm/engine.js";
import { element, fill, setText } from "../dom.js";
import { Figure } from "../draw/figure.js";
import { focusText, moved, readFocus } from "../draw/zoom.js";
import { bindParticles, bindToolKeys } from "../explore/pointing.js";
import { bindZooming } from "../explore/zooming.js";
import { typesetWithTerms } from "../glossary/links.js";
import { dynamicsOf } from "../state/entries.js";
import { GraphMap } from "./graph/map.js";
import { sceneOfSecond, sideOf } from "./graph/pair.js";
import { graphView } from "./graph/view.js";

/** @import { Player } from "../engine/player.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Scene } from "./graph/view.js" */
/** @import { PanelContext } from "./index.js" */
/** @typedef {Figure<Scene, GraphMap>} GraphFigure */

/** Zooming ends where neighbouring vertices are this far apart. */
const MAX_SPACING = 90;

/** @param {PanelContext} context @returns {() => Scene | null} */
function sceneOf({ session, scenes }) {
  const zoom = computed(() => session.options.value.zoom);
  const focus = computed(() => readFocus(zoom.value));
  return () => {
    const particles = scenes.movingParticles.value;
    const { shade, flow } = session.options.value;
    const cycle = session.pointedCycle.value;
    return particles && { ...particles, focus: focus.value, shaded: shade === "1", showsFlows: flow === "1", cycle };
  };
}

/** @param {GraphFigure} figure @param {MouseEvent} event */
const vertexAt = (figure, event) => figure.geometry.peek()?.vertexAt(figure.locate(event)) ?? null;

/** @param {Session} session @param {GraphFigure} figure @param {Player["run"]} run */
function bindPointing(session, figure, run) {
  bindParticles(session, figure.canvas, (event) => {
    const particle = run.value?.frame.positions.indexOf(vertexAt(figure, event) ?? -1) ?? -1;
    return particle < 0 ? null : particle;
  });
  figure.canvas.addEventListener("pointermove", (event) => {
    const vertex = vertexAt(figure, event);
    figure.canvas.title =
      vertex === null ? "" : [`Vertex ${vertex + 1}`, run.value?.stage.names[vertex]].filter(Boolean).join(": ");
  });
}

/** @param {Session} session @param {GraphFigure} figure */
function bindTools(session, figure) {
  const { tool } = session;
  bindToolKeys(session, figure);
  figure.canvas.addEventListener("pointerdown", (event) => {
    const vertex = vertexAt(figure, event);
    const map = figure.geometry.peek();
    if (!event.isPrimary) return;
    if (vertex !== null) tool.value?.pickVertex?.(vertex);
    else if (map) tool.value?.pickPoint?.(map, figure.locate(event));
  });
  figure.canvas.addEventListener("pointerup", (event) => {
    const vertex = vertexAt(figure, event);
    if (vertex !== null) tool.value?.dropOnVertex?.(vertex);
  });
}

/** The zoom is kept in the link, and both runs of a comparison share it. @param {Session} session @param {GraphFigure} figure */
function bindZoom(session, figure) {
  const isZoomed = () => readFocus(session.options.value.zoom).zoom > 1;
  return bindZooming(session, figure, {
    resetLabel: "Whole graph",
    isChanged: isZoomed,
    canPan: isZoomed,
    reset: () => session.steer({ zoom: undefined }),
    sights: () => figure.geometry.peek()?.places ?? [],
    move(factor, from, to) {
      const map = figure.geometry.peek();
      if (!map) return;
      const focus = readFocus(session.options.value.zoom);
      const maxZoom = Math.max(2, (MAX_SPACING * map.zoom) / map.spacing);
      const frame = (/** @type {typeof focus} */ other) => GraphMap.frame(map.room, other);
      session.steer({ zoom: focusText(moved(frame, focus, Math.min(focus.zoom * factor, maxZoom), from, to)) });
    },
  });
}

/** Names the graph and the dynamics, as far as both runs of a comparison share them. @param {PanelContext} context */
function bindHeading({ session, section }) {
  const graphName = element("span", { id: "graph-name" });
  const dynamicsName = element("span", { id: "dynamics-name" });
  section.querySelector("h2")?.replaceChildren(graphName, dynamicsName);
  /** @param {(setup: import("../state/edits.js").Setup) => string} describe */
  const shared = (describe) =>
    computed(() => {
      const first = session.setup.value;
      const second = session.comparison.second.value?.setup ?? first;
      return first && second && describe(first) === describe(second) ? describe(first) : "";
    });
  shared(graphTitle).subscribe((title) => fill(graphName, ...typesetWithTerms(title || "Two graphs")));
  shared((setup) => dynamicsOf(setup).label).subscribe((label) => setText(dynamicsName, label));
}

/** @type {import("./index.js").Panel<Scene, GraphMap>} */
export default {
  name: "graph",
  title: "The graph",
  heading: "The graph",
  slot: "graph",
  view: graphView,
  sceneOf,

  attach(context, figure) {
    const { session, section, actions } = context;
    const { player } = session;
    const firstScene = sceneOf(context);
    const second = new Figure("second-graph", "The graph of the second run", graphView, () => {
      const scene = session.isComparing.value ? firstScene() : null;
      return scene && sceneOfSecond(scene);
    });
    const sides = section.appendChild(element("div", { class: "sides" }, sideOf(context, figure.host, 0)));
    const secondSide = sideOf(context, second.host, 1);
    effect(() => {
      if (session.isComparing.value) sides.append(secondSide);
      else secondSide.remove();
    });
    bindHeading(context);

    bindPointing(session, figure, player.run);
    bindPointing(session, second, player.secondRun);
    bindTools(session, figure);
    actions.prepend(bindZoom(session, figure));
    bindZoom(session, second);

    const showsFlows = computed(() => session.options.value.flow === "1");
    effect(() =>
      player.need({ flows: showsFlows.value, followed: session.hidesAnswers.value ? null : session.followed.value }),
    );
  },
};
