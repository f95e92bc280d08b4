// The current round a ring, as a mean since step 0, against t.

import { circle } from "../draw/pen.js";
import { linearScale, logScale, Plot } from "../draw/plot.js";
import { keptStyle } from "../explore/kept.js";
import { signed } from "../notation.js";
import { dynamicsOf } from "../state/entries.js";
import { labelsOf } from "./chi2.js";

/** @import { Known } from "../../wasm/engine.js" */
/** @import { Style } from "../draw/pen.js" */
/** @import { Scene } from "./chi2.js" */

/** What theory says, in words. @param {Known | undefined} known */
function wordsFor(known) {
  if (!known) return "";
  if (known.exact === 0) return "exact: 0, no net flow";
  if (known.exact !== null) return `exact: ${signed(known.exact)}`;
  return known.largeN === null ? "no exact value is known" : `for large *n*: ${signed(known.largeN)}`;
}

/** @type {import("../draw/figure.js").View<Scene>} */
const view = {
  draw(pen, scene) {
    const { stage, frame, series, kept, current: known } = scene;
    if (!stage.ring) return pen.message("Only a ring has one current. More has the net flow along each edge.");
    if (stage.k === 0) return pen.message("With no particles, nothing flows.");
    const plot = plotFor(pen, scene);
    const [run, theory] = [
      { stroke: pen.theme.series[0], width: 2.2 },
      { stroke: pen.theme.series[1], width: 5.5, opacity: 0.45 },
    ];
    const level = known?.exact ?? known?.largeN ?? null;
    const theoryStyle = level === null ? {} : { ...theory, dash: known?.exact === null ? [7, 11] : [] };
    const [own, ...others] = labelsOf({ ...scene, kept: kept.map(({ theory, ...curve }) => curve) });
    const rings = kept
      .map((curve, index) => ({ ...curve, index }))
      .filter(({ series }) => !Number.isNaN(series.current[0]));

    plot.axes("*t*");
    plot.level({ stroke: pen.theme.muted, width: 1.2 }, 0);
    const unit = dynamicsOf(stage.setup).inSweeps ? "sweep" : "step";
    pen.math(`net particles from *i* to *i* + 1 in a ${unit}`, plot.box.x, 8, { size: 13, align: "start" });
    plot.inside(() => {
      for (const { series, index } of rings)
        pen.line(keptStyle(pen.theme, index), plot.thinned(series.t, series.current));
      if (level !== null) plot.level(theoryStyle, level);
      if (frame.current === null) return;
      const now = plot.at(frame.t, frame.current);
      pen.line(run, [...plot.thinned(series.t, series.current, frame.t), now]);
      pen.shape({ fill: run.stroke, stroke: pen.theme.ground }, (path) => circle(path, now, 4.5));
    });
    /** @type {[Style, string][]} */
    const legend = [[run, frame.current === null ? own : `${own}; *J* = ${signed(frame.current)}`]];
    if (known) legend.push([theoryStyle, wordsFor(known)]);
    for (const { index } of rings) legend.push([keptStyle(pen.theme, index), others[index]]);
    plot.legend(legend);
  },

  describe({ stage, frame, current }) {
    if (!stage.ring) return "This graph is not a ring.";
    const now = frame.current === null ? "not defined yet" : `${frame.current.toFixed(4)} at step ${frame.t}`;
    return `The current is ${now}. ${wordsFor(current).replaceAll("*", "")}`;
  },
};

/** Up to the current of particles that all advance, whatever the dynamics, so that two can be compared. @param {import("../draw/pen.js").Pen} pen @param {Scene} scene */
function plotFor(pen, { stage, frame, kept }) {
  const density = Math.max(stage.k / stage.n, ...kept.map(({ setup }) => Number(setup.k) / Number(setup.n)));
  const latest = Math.max(frame.t, 100, ...kept.map(({ series }) => series.t[series.t.length - 1]));
  return new Plot(pen, logScale(0, Math.ceil(Math.log10(latest))), linearScale(-0.55 * density, 1.15 * density), {
    top: 20,
    left: 50,
  });
}

/** @type {import("./index.js").Panel<Scene>} */
export default {
  name: "current",
  title: "Current against t",
  heading: "Current",
  slot: "curve",
  isAdvanced: true,
  view,
  sceneOf:
    ({ scenes }) =>
    () =>
      scenes.measurements.value,
};
