// The plot of the distance from equilibrium: exact where that is known, and its measured lower bound.

import catalogue from "../../../wasm/catalogue.js";
import { lineIcon } from "../../draw/key.js";
import { circle, through } from "../../draw/pen.js";
import { Plot } from "../../draw/plot.js";
import { linearScale, roundStep } from "../../draw/scale.js";
import { whole } from "../../notation.js";
import { copiesAndStep } from "../copies.js";

/** @import { Pen } from "../../draw/pen.js" */
/** @import { CopyCurve } from "../copies.js" */

/** The axis of time holds this many mixing times, and never fewer steps than this. */
const SPAN = { mixingTimes: 2.5, minSteps: 10 };
/** The band round a bound is this many standard errors wide on each side. */
const BAND = 2;
const ABOUT_ROUGH_TIME = "“roughly”: where the band first reaches ¼";

/** The first step at which the exact distance, or failing that the bottom of the bound's band, is down to ¼. Null until there is one. @param {CopyCurve} curve */
export function mixingTimeOf({ distances, curve }) {
  const exact = Array.isArray(distances) ? distances.findIndex((distance) => distance <= catalogue.mixed) : -1;
  if (exact >= 0) return { t: exact, isExact: true };
  // While the exact curve is still above ¼, it says more than the bound can.
  const crossing = Array.isArray(distances)
    ? undefined
    : curve.find(({ value, stderr }) => value - BAND * stderr <= catalogue.mixed);
  return crossing ? { t: crossing.t, isExact: false } : null;
}

/** @param {Pen} pen @param {CopyCurve[]} all @param {import("../density/profiles.js").Circumstances} circumstances */
export function drawDistances(pen, all, { isAlone, failures }) {
  const timed = all.map((curve) => ({
    ...curve,
    time: mixingTimeOf(curve),
    exactStyle: exactStyleOf(pen, curve, isAlone),
  }));
  // Cutoff shows when graphs of different sizes share a clock.
  const isScaled = timed.some(({ stage }) => stage.n !== timed[0].stage.n) && timed.every(({ time }) => time?.t);
  const curves = timed.map((curve) => ({ ...curve, unit: (isScaled && curve.time?.t) || 1 }));
  const lastStep = Math.max(
    SPAN.minSteps,
    ...curves.map(({ time, t }) => (time ? SPAN.mixingTimes * time.t : roundStep(t + 1))),
  );
  const xName = isScaled ? "scaled *t*" : "step *t*";
  const markStyle = { stroke: pen.theme.muted, width: 1.2, dash: [7, 4] };

  const key = isAlone ? keyOfOne(curves[0], markStyle) : keyOfSeveral(curves, isScaled);
  const xScale = isScaled ? linearScale(0, SPAN.mixingTimes) : linearScale(0, lastStep, 1);
  const plot = new Plot(pen, xScale, linearScale(0, 1, 0.25), {
    xName,
    key: [...key, ...failures.map((label) => ({ label }))],
    left: 40,
  });
  plot.axes({ verticals: false });
  plot.level({ ...markStyle, dash: [2, 4] }, catalogue.mixed);

  /** @type {import("../../draw/plot.js").Readable[]} */
  const readables = [];
  for (const curve of curves) {
    const { distances, exactStyle, label, style, time, unit } = curve;
    const prefix = isAlone ? "" : `${label}, `;
    plot.inside(() => {
      if (time)
        plot.vertical({ ...markStyle, stroke: isAlone || isScaled ? markStyle.stroke : style.stroke }, time.t / unit);
      if (Array.isArray(distances)) {
        const x = distances.map((_, t) => t / unit);
        pen.curve(exactStyle, plot.thinned(x, distances));
        readables.push({ name: `${prefix}exact`, x, y: distances, colour: exactStyle.stroke });
      }
      readables.push({ name: `${prefix}lower bound`, ...drawBound(pen, plot, curve, unit), colour: style.stroke });
    });
  }
  plot.readOff(isScaled ? "scaled *t* =" : "step", readables);
}

/** @param {Pen} pen @param {CopyCurve} curve @param {boolean} isAlone */
const exactStyleOf = ({ theme }, { style }, isAlone) =>
  isAlone ? { stroke: theme.series[1], width: 4.5, opacity: 0.45 } : { stroke: style.stroke, width: 6, opacity: 0.25 };

/** Draws the bound up to the copies' step, in its band of error, and returns its points. @param {Pen} pen @param {Plot} plot @param {CopyCurve} curve @param {number} unit of time */
function drawBound(pen, plot, { curve, bound, t: now, style, isKept }, unit) {
  const points = [...curve.filter(({ t }) => t < now), ...(bound ? [{ ...bound, t: now }] : [])];
  const x = points.map(({ t }) => t / unit);
  const y = points.map(({ value }) => value);
  const edge = (/** @type {number} */ sign) =>
    plot.thinned(
      x,
      points.map(({ value, stderr }) => Math.max(0, Math.min(1, value + sign * BAND * stderr))),
    );
  pen.shape({ fill: style.stroke, opacity: 0.16 }, (path) => through(path, [...edge(1), ...edge(-1).reverse()]));
  pen.curve(style, plot.thinned(x, y));
  if (bound && !isKept)
    pen.shape({ fill: style.stroke, stroke: pen.theme.ground }, (path) =>
      circle(path, plot.at(now / unit, bound.value), 4.5),
    );
  return { x, y };
}

/** @typedef {CopyCurve & { time: ReturnType<typeof mixingTimeOf>, exactStyle: import("../../draw/pen.js").Style }} TimedCurve */

/** @param {NonNullable<TimedCurve["time"]>} time */
const timeText = ({ t, isExact }) => (isExact ? whole(t) : `roughly ${whole(t)} or more`);

/** @param {TimedCurve} curve @param {import("../../draw/pen.js").Style} markStyle */
function keyOfOne(curve, markStyle) {
  const { distances, exactStyle, bound, style, time } = curve;
  return [
    Array.isArray(distances) && { label: "exact distance from equilibrium", icon: lineIcon(exactStyle) },
    bound && {
      label: Array.isArray(distances) ? "lower bound" : "lower bound on the distance from equilibrium",
      icon: lineIcon(style),
    },
    time && { label: `mixing time from this start: ${timeText(time)}`, icon: lineIcon(markStyle) },
    bound && { label: copiesAndStep(curve) },
    bound && { label: `band: ± ${BAND} standard errors` },
    time && !time.isExact && { label: ABOUT_ROUGH_TIME },
  ].filter((entry) => entry !== false && entry !== null);
}

/** @param {TimedCurve[]} curves @param {boolean} isScaled */
function keyOfSeveral(curves, isScaled) {
  const hasExact = curves.some(({ distances }) => Array.isArray(distances));
  return [
    ...curves.map(({ label, style, time, t, distances }) => {
      const lastKnown = Array.isArray(distances) ? distances.length - 1 : t;
      return {
        label: `${label}: mixing time ${time ? timeText(time) : `> ${whole(lastKnown)}`}`,
        icon: lineIcon(style),
      };
    }),
    { label: hasExact ? "jagged: lower bound; smooth: exact" : "each line is a lower bound" },
    ...(curves.some(({ time }) => time && !time.isExact) ? [{ label: ABOUT_ROUGH_TIME }] : []),
    ...(isScaled ? [{ label: "scaled *t* = steps ÷ mixing time" }] : []),
  ];
}
