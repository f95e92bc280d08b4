// χ² against t on log–log axes: this run, the exact mean, and guides of slope −1 and −2.

import { circle } from "../draw/pen.js";
import { logScale, Plot } from "../draw/plot.js";
import { dynamicsOf } from "../state/entries.js";

/** @import { Style } from "../draw/pen.js" */
/** @typedef {import("../engine/player.js").Run & import("../engine/exact.js").ExactResults} Scene */

/** @type {import("../draw/figure.js").View<Scene>} */
export const chi2View = {
  draw(pen, { stage, frame, series, theory, stationary }) {
    const { n, k, setup } = stage;
    if (k === 0) return pen.placard("*χ*² is undefined without particles.");
    if (k === n) return pen.placard("All vertices are always full, so *χ*² = 0.");
    const start = n - k;
    const decades = Math.max(Math.ceil(Math.log10(Math.max(frame.t, 4 * n))), 2);
    // Room for a fall as 1/t, or as 1/t² where the run may rotate. It depends on no single run, so it holds still.
    const mayRotate = dynamicsOf(setup).mayRotate || stage.directed;
    const fall = mayRotate ? Math.min(2 * decades, decades + 5) + 0.5 : decades + 0.7;
    const up = logScale(Math.floor(Math.log10(start) - fall), Math.log10(start) + 0.35);
    const plot = new Plot(pen, logScale(0, decades), up);

    const colour = pen.theme.series[0];
    const run = { stroke: colour, width: 2.2 };
    const mean = { stroke: pen.theme.series[1], width: 1.6, opacity: 0.85 };
    /** @type {[Style, string][]} */
    const legend = [[run, `this run${stage.exact ? "" : " (approximate)"}`]];
    if (theory?.curve) legend.push([mean, "exact mean"]);
    if (stationary && stage.uneven) legend.push([{ ...mean, dash: [7, 5] }, "exact limit"]);

    pen.backdrop([stage, decades, theory, stationary], () => {
      plot.axes("*t*");
      plot.guides(start);
      plot.inside(() => {
        if (theory?.curve) pen.line(mean, plot.thinned(theory.curve.t, theory.curve.chi2));
        if (stationary && stage.uneven) plot.level({ ...mean, dash: [7, 5] }, stationary.plateau);
      });
    });
    if (frame.chi2 !== null) {
      const now = plot.at(frame.t, frame.chi2);
      plot.inside(() => pen.line(run, [...plot.thinned(series.t, series.chi2, frame.t), now]));
      pen.shape({ fill: colour, stroke: pen.theme.ground }, (path) => circle(path, now, 4.5));
    }
    plot.legend(legend);
  },

  describe({ stage: { n, k }, frame: { t, chi2 }, theory }) {
    if (chi2 === null) return "Chi squared is not defined yet.";
    const mean = theory?.curve ? " The exact mean is drawn behind it." : "";
    return `It has gone from ${n - k} at step 1 to ${chi2.toPrecision(3)} at step ${t}.${mean}`;
  },
};
