// The density at the present step: for each vertex, the share of the copies in which it holds a particle.

import { THEMES } from "../draw/theme.js";
import { datasets } from "../files/datasets.js";
import { plainText } from "../notation.js";
import { copiesAndStep, copyCurvesOf, datasetsOfBothRuns, STARTING, sceneNeeding } from "./copies.js";
import { drawHeatMaps, hasHeatMap } from "./density/heat-maps.js";
import { drawProfiles, theoryOf } from "./density/profiles.js";

/** @import { Scene } from "./copies.js" */

/** @param {import("../draw/theme.js").Theme} theme @param {Scene} scene */
function densitiesOf(theme, scene) {
  const { curves, ...rest } = copyCurvesOf(theme, scene);
  return { ...rest, curves: curves.flatMap(({ profile, ...curve }) => (profile ? { ...curve, profile } : [])) };
}

/** @type {import("../draw/figure.js").View<Scene>} */
const view = {
  draw(pen, scene) {
    const { curves, failures, isAlone } = densitiesOf(pen.theme, scene);
    if (curves.length === 0) return pen.message(failures[0] ?? STARTING);
    const draw = curves.every(({ stage }) => hasHeatMap(stage)) ? drawHeatMaps : drawProfiles;
    draw(pen, curves, { isAlone, failures });
  },

  describe(scene) {
    const { curves, failures, isAlone } = densitiesOf(THEMES.light, scene);
    const sentences = curves.map((curve) => {
      const { mean } = curve.profile;
      const highest = Math.max(...mean);
      const theory = theoryOf(curve);
      const range = `from ${Math.min(...mean).toFixed(3)} to ${highest.toFixed(3)}, and is highest at vertex ${mean.indexOf(highest) + 1}`;
      return `${isAlone ? "" : `${plainText(curve.label)}: `}Over ${copiesAndStep(curve)}, it ranges ${range}.${theory ? ` Also drawn: ${plainText(theory.name)}.` : ""}`;
    });
    return [...sentences, ...failures].join(" ") || STARTING;
  },
};

/** @type {import("./index.js").Panel<Scene>} */
export default {
  name: "density",
  title: "Density by vertex",
  heading: "Density",
  slot: "detail",
  isAdvanced: true,
  hasNoGif: true,
  view,
  sceneOf: sceneNeeding("density"),

  attach({ scenes }) {
    /** The columns of `dtsep density`. @param {import("../engine/copies.js").Measured} measured */
    function rowsOf(measured) {
      if (!measured.profile) return null;
      const { mean, stderr, exact, largeN } = measured.profile;
      return [
        ["vertex", measured.exact ? "density" : "density_approximate", "stderr", "exact", "large_n"],
        ...Array.from(mean, (share, vertex) => [
          vertex + 1,
          share,
          ...[stderr, exact, largeN].map((column) => column?.[vertex] ?? null),
        ]),
      ];
    }
    datasets.push(...datasetsOfBothRuns(scenes, "density", "Density by vertex", rowsOf));
  },
};
