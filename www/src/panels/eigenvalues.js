// The eigenvalues of the transition matrix P. While the panel is on show, a worker of its own keeps up with the sliders.

import { effect, signal } from "@preact/signals-core";
import { Cancelled, engineWorker } from "../engine/remote.js";
import { datasets } from "../files/datasets.js";
import { isAwake } from "../host.js";
import { messageOf } from "../notation.js";
import { allEigenvalues, eigenvalueView } from "./eigenvalues/disc.js";

/** @import { Stage } from "../worker/stage.js" */
/** @import { Scene } from "./eigenvalues/disc.js" */

/** Older work is abandoned once a newer graph has waited this many milliseconds. */
const CANCEL_DELAY = 600;

/** @param {import("./index.js").PanelContext} context @returns {() => Scene | null} */
function sceneOf({ session: { engine, stage, liveView, hidesAnswers }, isShown }) {
  const remote = engineWorker(engine);
  const found = signal(/** @type {Omit<Scene, "isStale"> | null} */ (null));
  /** @type {Stage | null} */
  let wanted = null;
  let isWorking = false;

  async function catchUp() {
    isWorking = true;
    while (wanted && wanted !== found.peek()?.stage) {
      const stage = wanted;
      const watch = setInterval(() => wanted !== stage && remote.stop(), CANCEL_DELAY);
      try {
        const [, modes] = await Promise.all([remote.call("openExact", stage.setup), remote.call("modes")]);
        found.value = { stage, modes };
      } catch (error) {
        if (!(error instanceof Cancelled)) found.value = { stage, modes: messageOf(error) };
      }
      clearInterval(watch);
    }
    isWorking = false;
  }

  effect(() => {
    wanted = isShown.value && liveView.value === "explore" && isAwake.value ? stage.value : null;
    if (!wanted) remote.stop();
    else if (!isWorking) catchUp();
  });
  datasets.push({
    name: "eigenvalues",
    title: "Eigenvalues of P",
    figures: ["eigenvalues"],
    rows() {
      const modes = found.value?.stage === stage.value ? found.value?.modes : null;
      if (!modes || hidesAnswers.value || typeof modes === "string") return null;
      return [
        ["real", "imaginary"].map((part) => (modes.draws ? `${part}_estimated` : part)),
        ...allEigenvalues(modes),
      ];
    },
  });
  return () => {
    if (!found.value) return null;
    const isStale = found.value.stage !== stage.value;
    return hidesAnswers.value
      ? { ...found.value, modes: "they would give the answer away", isStale }
      : { ...found.value, isStale };
  };
}

/** @type {import("./index.js").Panel<Scene>} */
export default {
  name: "eigenvalues",
  title: "Eigenvalues of P",
  heading: "Eigenvalues",
  slot: "detail",
  isAdvanced: true,
  hasNoGif: true,
  showsOneRun: true,
  view: eigenvalueView,
  sceneOf,
};
