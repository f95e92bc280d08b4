// The plot of the running mean of Π Rᵢ, which converges to the permanent.

import { Plot } from "../draw/plot.js";
import { linearScale, logScale } from "../draw/scale.js";

/** @typedef {{ passes: number, logEstimate: number }} Estimate */

/** @type {import("../draw/figure.js").View<{ history: Estimate[], logPermanent: number | null }>} */
export const estimateView = {
  draw(pen, { history, logPermanent }) {
    const latest = history.at(-1);
    if (!latest) return pen.message("No pass has succeeded yet, so the estimate is 0.");
    const unit = logPermanent ?? latest.logEstimate;
    const decades = Math.max(2, Math.ceil(Math.log10(latest.passes)));
    const plot = new Plot(pen, logScale(0, decades), linearScale(0, 2), { xName: "passes" });
    plot.axes();
    plot.level({ stroke: pen.theme.ink, width: 1.5, dash: [6, 4] }, 1);
    pen.math(logPermanent === null ? "latest" : "per *A*", plot.right + 7, plot.y(1), {
      align: "start",
      size: 15,
      colour: pen.theme.ink,
    });
    const points = history.map(({ passes, logEstimate }) => plot.at(passes, Math.min(10 ** (logEstimate - unit), 10)));
    plot.inside(() => pen.line({ stroke: pen.theme.series[1], width: 2.2 }, points));
  },

  describe({ history, logPermanent }) {
    const latest = history.at(-1);
    if (!latest || logPermanent === null) return "The running estimate against the number of passes.";
    return `After ${latest.passes} passes the estimate is ${(10 ** (latest.logEstimate - logPermanent)).toPrecision(3)} times the permanent.`;
  },
};
