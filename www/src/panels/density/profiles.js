// Densities as a plot against the vertex, with what theory expects drawn over them.

import { BAR_OPACITY, drawBars } from "../../draw/bars.js";
import { lineIcon, swatchIcon } from "../../draw/key.js";
import { Plot } from "../../draw/plot.js";
import { linearScale } from "../../draw/scale.js";
import { copiesAndStep } from "../copies.js";

/** @typedef {import("../copies.js").CopyCurve & { profile: import("../../../wasm/engine.js").Profile }} Density */
/** `isAlone` says that there is no second run and no kept curve. @typedef {{ isAlone: boolean, failures: string[] }} Circumstances */

/** The exact density if it is known, or else the one for large n. @param {Density} curve */
export function theoryOf({ profile: { exact, largeN } }) {
  if (exact) return { name: "exact", values: exact, dash: [] };
  return largeN && { name: "for large *n*", values: largeN, dash: [7, 5] };
}

/** @param {import("../../draw/pen.js").Pen} pen @param {Density[]} curves @param {Circumstances} circumstances */
export function drawProfiles(pen, curves, { isAlone, failures }) {
  const { ink, series } = pen.theme;
  const { n, k } = curves[0].stage;
  // Graphs of different sizes are laid over each other from end to end.
  const areSameSize = curves.every(({ stage }) => stage.n === n);
  const placesOf = (/** @type {number} */ size) =>
    Array.from({ length: size }, (_, vertex) => (areSameSize ? vertex + 1 : (vertex + 0.5) / size));
  const theories = curves.flatMap((curve) => {
    const theory = theoryOf(curve);
    if (!theory) return [];
    const style = isAlone
      ? { stroke: series[1], width: 2.2, dash: theory.dash }
      : { stroke: curve.style.stroke, width: 6, opacity: 0.25 };
    return { ...theory, style, label: isAlone ? theory.name : `${theory.name}, ${curve.label}` };
  });
  const evenStyle = { stroke: ink, width: 1.2, dash: [2, 4] };
  const isEvenShared = curves.every(({ stage }) => stage.k * n === k * stage.n);

  const areInStep = new Set(curves.map(copiesAndStep)).size === 1;
  const key = [
    ...theories
      .filter((_, index) => index === 0 || theories[index].name !== theories[0].name)
      .map(({ name, style }) => ({
        label: isAlone ? name : `pale: ${name}`,
        icon: lineIcon(style),
      })),
    ...(isEvenShared ? [{ label: "*k*/*n*", icon: lineIcon(evenStyle) }] : []),
    ...(isAlone
      ? [{ label: "mean of the copies", icon: swatchIcon([series[0]], BAR_OPACITY) }]
      : curves.map((curve) => ({
          label: curve.label + (areInStep ? "" : `: ${copiesAndStep(curve)}`),
          icon: lineIcon(curve.style),
        }))),
    ...(areInStep ? [{ label: copiesAndStep(curves[0]) }] : []),
    ...failures.map((label) => ({ label })),
  ];
  const xName = areSameSize ? "vertex" : "vertex ÷ *n*";
  const plot = new Plot(pen, areSameSize ? linearScale(0.5, n + 0.5, 1) : linearScale(0, 1), linearScale(0, 1, 0.25), {
    xName,
    key,
  });
  plot.axes({ verticals: false });

  if (isAlone) drawBars(pen, plot, placesOf(n), curves[0].profile.mean);
  if (isEvenShared) plot.level(evenStyle, k / n);
  for (const { style, values } of theories) pen.curve(style, plot.thinned(placesOf(values.length), values));
  if (!isAlone)
    for (const {
      style,
      profile: { mean },
    } of curves)
      pen.curve(style, plot.thinned(placesOf(mean.length), mean));

  plot.readOff(xName, [
    ...curves.map(({ label, style, profile: { mean } }) => ({
      name: isAlone ? "measured" : label,
      x: placesOf(mean.length),
      y: mean,
      colour: style.stroke,
    })),
    ...theories.map(({ label, style, values }) => ({
      name: label,
      x: placesOf(values.length),
      y: values,
      colour: style.stroke,
    })),
  ]);
}
