// The Explore view: hands each panel its scene.

import { computed, effect } from "@preact/signals-core";
import { Figure } from "../draw/figure.js";
import { paintOf } from "../draw/paint.js";
import { boardView } from "../panels/board.js";
import { chi2View } from "../panels/chi2.js";
import { graphView } from "../panels/graph.js";
import { occupancyView } from "../panels/occupancy.js";
import { spacetimeView, stepsIn } from "../panels/spacetime.js";
import { bindArrangement } from "./arrangement.js";
import { bindPanels } from "./panels.js";
import { bindPointing } from "./pointing.js";
import { bindReadout } from "./readout.js";
import { Sight } from "./sight.js";
import { bindZooming } from "./zooming.js";

/** @import { Signal } from "@preact/signals-core" */
/** @import { Focus } from "../draw/zoom.js" */
/** @import { Scene } from "./scene.js" */

/** @param {import("../state/session.js").Session} session */
export function mountExplore(session) {
  const { player, pointed, followed, tool, exact, keptOnShow, stage } = session;
  const sight = new Sight(session, () => ({ graph: graph.size, board: board.size }));
  const paint = computed(() => stage.value && paintOf(stage.value, session.paint.value === "start"));
  const shaded = computed(() => session.options.value.shade === "1");
  const showsFlows = computed(() => session.options.value.flow === "1");
  const still = computed(
    () =>
      player.run.value &&
      paint.value && { ...player.run.value, marked: pointed.value ?? followed.value, paint: paint.value },
  );
  /** @param {Signal<Focus>} focus */
  const moving = (focus) => () =>
    still.value && {
      ...still.value,
      exact: player.exact.value,
      motion: player.motion.value,
      racing: player.isRacing,
      followed: followed.value,
      marks: tool.value?.marks.value ?? null,
      focus: focus.value,
      byPosition: sight.byPosition.value,
      shaded: shaded.value,
      showsFlows: showsFlows.value,
    };
  const measured = () =>
    player.run.value && { ...player.run.value, ...exact.value, exact: player.exact.value, kept: keptOnShow.value };

  /** @type {Figure<Scene>} */
  const graph = new Figure("graph", "The graph", graphView, moving(sight.graphFocus));
  /** @type {Figure<Scene>} */
  const board = new Figure("board", "The rooks board", boardView, moving(sight.boardFocus));
  const chi2 = new Figure("chi2", "χ² against t", chi2View, measured);
  const occupancy = new Figure("occupancy", "Occupancy by vertex", occupancyView, measured);
  const spacetime = new Figure("spacetime", "Space–time strip", spacetimeView, () => still.value);
  new ResizeObserver(() => player.need({ depth: stepsIn(spacetime.measure().height) })).observe(spacetime.host);
  const hasFixedStart = computed(() => session.setup.value?.start !== undefined);
  effect(() => {
    const isTold = !session.hidesAnswers.value;
    player.need({
      flows: showsFlows.value,
      followed: isTold ? followed.value : null,
      meanOccupancy: isTold && hasFixedStart.value,
    });
  });

  bindArrangement(session);
  bindPointing(session, graph, board, sight);
  bindZooming(session, graph, sight.ofGraph);
  bindZooming(session, board, sight.ofBoard);
  bindReadout(session);
  bindPanels(session, [graph, board, chi2, occupancy, spacetime], {
    current: async () =>
      new Figure("current", "Current against t", (await import("../panels/current.js")).currentView, measured),
    eigenvalues: async (isShown) => (await import("../panels/eigenvalues.js")).eigenvalueFigure(session, isShown),
  });
}
