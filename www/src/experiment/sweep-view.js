// α against l, p or the diameter, with a bar of two standard errors each way.

import { circle } from "../draw/pen.js";
import { diamond } from "../draw/pieces.js";
import { Plot } from "../draw/plot.js";
import { linearScale } from "../draw/scale.js";
import { dynamicsOf } from "../state/entries.js";
import { ERROR_BAR_KEY } from "./error-bars.js";

/** @import { KeyEntry } from "../draw/key.js" */
/** @import { Result } from "./ensemble-runner.js" */

/** @type {Record<string, string>} */
const AXIS_NAMES = { l: "matches *l*", p: "chance *p*", diameter: "diameter" };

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
    const series = [...Map.groupBy(results, ({ setup }) => setup.dynamics)].map(([dynamics, own], index) => ({
      name: dynamicsOf({ dynamics }).label,
      points: pointsOf(own).sort((a, b) => a.x - b.x),
      colour: theme.series[dynamicsOf({ dynamics }).mayRotate ? 1 : 0],
      mark: index === 0 ? diamond : circle,
    }));
    /** @type {KeyEntry[]} */
    const key = series.map(({ name, colour, mark }) => ({
      label: name,
      icon: (pen, { x, y, width, height }) =>
        pen.shape({ fill: colour }, (path) => mark(path, { x: x + width / 2, y: y + height / 2 }, 5)),
    }));
    key.push(ERROR_BAR_KEY);
    if (all.some(({ exact }) => !exact)) key.push({ label: "hollow marks: approximate" });
    const plot = new Plot(pen, xScale, yScale, { top: 24, xName: AXIS_NAMES[against], key });
    plot.axes();
    pen.label("*α*", [{ x: plot.box.x - 12, y: plot.box.y - 14 }], { size: 17, colour: theme.ink, term: "alpha" });

    for (const { points, colour, mark } of series) {
      if (against !== "diameter")
        pen.curve(
          { stroke: colour, width: 1.5, opacity: 0.5 },
          points.map(({ x, alpha }) => plot.at(x, alpha)),
        );
      for (const { x, alpha, error, exact } of points) {
        const ends = [-2, 2].map((errors) => plot.at(x, alpha + errors * (error ?? 0)));
        plot.inside(() => pen.curve({ stroke: colour, width: 1.8 }, ends));
        pen.shape({ fill: exact ? colour : theme.ground, stroke: colour, width: 1.8 }, (path) =>
          mark(path, plot.at(x, alpha), 4.5),
        );
      }
    }
    // Several graphs can share a diameter, so each point is read off by itself.
    const readables = series.flatMap(({ name, points, colour }) =>
      points.map(({ x, alpha }) => ({ name, colour, x: [x], y: [alpha] })),
    );
    plot.readOff(`${AXIS_NAMES[against]} =`, readables);
  },

  describe: ({ results, against }) =>
    `${pointsOf(results).length} exponents against ${against}. The table of results has the same numbers.`,
};
