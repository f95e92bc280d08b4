// The current round a ring, as a mean since step 0, against t.

import { effect } from "@preact/signals-core";
import { element, fill } from "../dom.js";
import { lineIcon } from "../draw/key.js";
import { Plot } from "../draw/plot.js";
import { linearScale, logScale } from "../draw/scale.js";
import { typesetWithTerms } from "../glossary/links.js";
import { plainText, signed } from "../notation.js";
import { dynamicsOf } from "../state/entries.js";
import { curvesOf, decadesFor, drawRun, readablesOf, theoryStyle } from "./curves.js";

/** @import { Known } from "../../wasm/engine.js" */
/** @import { Measurements } from "../explore/scenes.js" */
/** @import { Stage } from "../worker/stage.js" */

/** @param {Known | undefined} known */
function wordsFor(known) {
  if (!known) return "";
  if (known.exact === 0) return "exact: 0, no net flow";
  if (known.exact !== null) return `exact: ${signed(known.exact)}`;
  return known.largeN === null ? "no exact value is known" : `for large *n*: ${signed(known.largeN)}`;
}

/** @type {import("../draw/figure.js").View<Measurements>} */
const view = {
  draw(pen, scene) {
    const all = curvesOf(pen.theme, scene);
    if (!all.runs.some(({ stage }) => stage.ring))
      return pen.message(
        "This plot needs a ring. To see currents on this graph, open More and turn on “Net flow along the edges”.",
      );
    if (all.runs.every(({ stage }) => stage.k === 0)) return pen.message("With no particles, nothing flows.");
    const runs = all.runs.flatMap((run, index) => {
      const level = run.current?.exact ?? run.current?.largeN ?? null;
      const levelStyle = {
        ...theoryStyle(pen.theme, index, all.runs.length),
        dash: run.current?.exact === null ? [7, 11] : [],
      };
      return run.stage.ring ? { ...run, level, levelStyle } : [];
    });
    const kept = all.kept.filter(({ series }) => !Number.isNaN(series.current[0]));

    const key = runs.flatMap(({ label, style, current, level, levelStyle }) => [
      { label, icon: lineIcon(style) },
      ...(current ? [{ label: wordsFor(current), icon: level === null ? undefined : lineIcon(levelStyle) }] : []),
    ]);
    key.push(...kept.map(({ label, style }) => ({ label, icon: lineIcon(style) })));
    // The axis reaches the current of particles that all advance, whatever the dynamics, so that two can be compared.
    const setups = [...runs.map(({ stage }) => stage), ...kept].map(({ setup }) => setup);
    const density = Math.max(...setups.map(({ k, n }) => Number(k) / Number(n)));
    const isOneWay = setups.every(({ graph, birds }) => graph === "one-way-ring" && !Number(birds));
    const yScale = linearScale((isOneWay ? -0.05 : -0.55) * density, 1.15 * density);
    const plot = new Plot(pen, logScale(0, decadesFor(scene, 0)), yScale, {
      xName: "step *t*",
      key,
      minKeyRows: 1,
      left: 52,
    });

    plot.axes();
    plot.level({ stroke: pen.theme.muted, width: 1.2 }, 0);
    plot.inside(() => {
      for (const { series, style } of kept) pen.curve(style, plot.thinned(series.t, series.current));
      for (const { level, levelStyle } of runs) if (level !== null) plot.level(levelStyle, level);
    });
    for (const run of runs) drawRun(pen, plot, run, "current");
    plot.readOff("step", readablesOf({ runs, kept }, "current"));
  },

  describe: (scene) =>
    [scene, scene.second ?? []]
      .flat()
      .map(({ stage, frame, current, label }) => {
        const prefix = label && `${plainText(label)}: `;
        if (!stage.ring) return `${prefix}This graph is not a ring.`;
        const now = frame.current === null ? "not defined yet" : `${frame.current.toFixed(4)} at step ${frame.t}`;
        return `${prefix}The current is ${now}. ${plainText(wordsFor(current))}`;
      })
      .join(" "),
};

/** What the plot measures, and why a current is less than a student may expect. @param {Stage} stage @param {Known | undefined} known */
function explanationOf({ setup, ring, directed, n, k }, known) {
  if (!ring || k === 0) return "";
  const dynamics = dynamicsOf(setup);
  const definition = `The current *J* is the net number of particles that cross an edge of the ring ${dynamics.inSweeps ? "per sweep" : "per step"}.`;
  if (!directed) return known?.exact === 0 ? `${definition} Here the two directions cancel.` : definition;
  const hop = Number(setup.hop);
  const level = known?.exact ?? known?.largeN ?? Number.NaN;
  const unblocked = (hop * k) / n;
  if (!(level < 0.995 * unblocked)) return definition;
  const onlyAHole =
    dynamics.name === "parallel" ? "the vertex ahead was occupied when the step began" : "the vertex ahead is occupied";
  const rests = hop < 1 ? `each tries only with chance *q* = ${hop}, which leaves ${signed(unblocked)}, and ` : "";
  return `If every particle always moved, the current *J* would be *k*/*n* = ${signed(k / n)}. It is ${signed(level)} because ${rests}a particle is blocked if ${onlyAHole}.`;
}

/** @type {import("./index.js").Panel<Measurements>} */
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

  attach({ session, section }) {
    const explanation = element("p", { id: "current-words", class: "caveat" });
    section.append(explanation);
    effect(() => {
      const stage = session.stage.value;
      const known = session.isComparing.value ? undefined : session.exact.value.current;
      fill(explanation, ...typesetWithTerms(stage ? explanationOf(stage, known) : ""));
    });
  },
};
