// The plot of the running mean of Π Rᵢ, which converges to the permanent.

import { lineIcon } from "../draw/key.js";
import { Plot } from "../draw/plot.js";
import { linearScale, logScale } from "../draw/scale.js";

/** @typedef {{ passes: number, logEstimate: number }} Estimate */

/** @type {import("../draw/figure.js").View<{ history: Estimate[], logPermanent: number | null }>} */
export const estimateView = {
  draw(pen, { history, logPermanent }) {
    const latest = history.at(-1);
    if (!latest) return pen.message("No attempt has succeeded yet, so the estimate is 0.");
    const unit = logPermanent ?? latest.logEstimate;
    const decades = Math.max(2, Math.ceil(Math.log10(latest.passes)));
    const unitName = logPermanent === null ? "latest estimate" : "per *A*";
    const style = { stroke: pen.theme.series[1], width: 2.2 };
    const name = `estimate ÷ ${unitName}`;
    const key = [{ label: name, icon: lineIcon(style) }];
    const plot = new Plot(pen, logScale(0, decades), linearScale(0, 2), { xName: "attempts", key });
    plot.axes();
    plot.level({ stroke: pen.theme.ink, width: 1.5, dash: [6, 4] }, 1);
    const x = history.map(({ passes }) => passes);
    const y = history.map(({ logEstimate }) => 10 ** (logEstimate - unit));
    const points = x.map((passes, index) => plot.at(passes, Math.min(y[index], 10)));
    plot.inside(() => pen.curve(style, points));
    plot.readOff("attempt", [{ name, x, y, colour: style.stroke }]);
  },

  describe({ history, logPermanent }) {
    const latest = history.at(-1);
    if (!latest || logPermanent === null) return "The running estimate against the number of attempts.";
    return `After ${latest.passes} attempts the estimate is ${(10 ** (latest.logEstimate - logPermanent)).toPrecision(3)} times the permanent.`;
  },
};
