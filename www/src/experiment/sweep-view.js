// α against l, p or the diameter, with a bar of two standard errors each way.

import { circle, through } from "../draw/pen.js";
import { diamond } from "../draw/pieces.js";
import { Plot } from "../draw/plot.js";
import { linearScale } from "../draw/scale.js";
import { dynamicsOf } from "../state/entries.js";

/** @import { Result } from "./ensemble-runner.js" */

/** @param {Result[]} results */
const pointsOf = (results) =>
  results.flatMap(({ x, summary }) =>
    x !== undefined && summary?.fit ? [{ x, exact: summary.exact, ...summary.fit }] : [],
  );

/** @type {import("../draw/figure.js").View<{ results: Result[], against: string }>} */
export const sweepView = {
  draw(pen, { results, against }) {
    const { theme } = pen;
    const all = pointsOf(results);
    const maxX = Math.max(1, ...results.map(({ x = 0 }) => x));
    const minX = against === "diameter" ? Math.min(maxX - 1, ...all.map(({ x }) => x)) : 0;
    const xScale = linearScale(minX - 0.04 * maxX, 1.04 * maxX, against === "p" ? 0 : 1);
    const yScale = linearScale(
      Math.min(0, ...all.map(({ alpha }) => alpha - 0.1)),
      Math.max(2.2, ...all.map(({ alpha }) => alpha + 0.1)),
    );
    const plot = new Plot(pen, xScale, yScale, { top: 24, xName: against === "diameter" ? against : `*${against}*` });
    plot.axes();
    pen.math("*α*", plot.box.x - 12, 9, { size: 17, colour: theme.ink });

    for (const [index, [dynamics, own]] of [...Map.groupBy(results, ({ setup }) => setup.dynamics)].entries()) {
      const points = pointsOf(own);
      const colour = theme.series[dynamicsOf({ dynamics }).mayRotate ? 1 : 0];
      const mark = index === 0 ? diamond : circle;
      if (against !== "diameter")
        pen.line(
          { stroke: colour, width: 1.5, opacity: 0.5 },
          points.map(({ x, alpha }) => plot.at(x, alpha)),
        );
      for (const { x, alpha, error, exact } of points) {
        pen.shape({ stroke: colour, width: 1.8 }, (path) =>
          through(
            path,
            [-2, 2].map((errors) => plot.at(x, alpha + errors * (error ?? 0))),
          ),
        );
        pen.shape({ fill: exact ? colour : theme.ground, stroke: colour, width: 1.8 }, (path) =>
          mark(path, plot.at(x, alpha), 4.5),
        );
      }
      const legend = { x: plot.box.x + 20 + 130 * index, y: 10 };
      pen.shape({ fill: colour }, (path) => mark(path, legend, 5));
      pen.text(dynamicsOf({ dynamics }).label, legend.x + 11, legend.y, { align: "start", colour: theme.ink });
    }
    if (all.some(({ exact }) => !exact))
      pen.text("hollow: approximate", plot.right, plot.bottom - 12, { align: "end", halo: true });
  },

  describe: ({ results, against }) =>
    `${pointsOf(results).length} exponents against ${against}. The table of results has the same numbers.`,
};
