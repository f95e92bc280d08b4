// The key under the graph: what its marks and colours mean.

import { between } from "../../draw/colour.js";
import { Key, lineIcon, swatchIcon } from "../../draw/key.js";
import { paletteOf } from "../../draw/paint.js";
import { circle } from "../../draw/pen.js";
import { arrowhead, dart, diamond } from "../../draw/pieces.js";
import { percent, rounded } from "../../notation.js";
import { dynamicsOf, familyOf } from "../../state/entries.js";
import { MIN_LENGTH, roomForArrows } from "./arrows.js";
import { edgesLeftOut } from "./backdrop.js";
import { driftOf, fullFlow } from "./motion.js";
import { DARKEST } from "./shading.js";

/** @import { Icon, KeyEntry } from "../../draw/key.js" */
/** @import { Box, Pen } from "../../draw/pen.js" */
/** @import { Theme } from "../../draw/theme.js" */
/** @import { GraphMap } from "./map.js" */
/** @import { Scene } from "./view.js" */

/** A figure lower than this explains only its unusual marks. One narrower than this needs two rows for the usual ones. */
const ROOM = { minHeight: 250, widthForOneRow: 520 };

/** @param {Box} box */
const middleOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

/** @param {string} colour @param {number} width @param {number} opacity @returns {Icon} */
const arrowIcon = (colour, width, opacity) => (pen, box) => {
  const tail = { x: box.x + 1, y: middleOf(box).y };
  const tip = { ...tail, x: box.x + box.width };
  pen.line({ stroke: colour, width, opacity }, [tail, { ...tip, x: tip.x - 7 }]);
  pen.shape({ fill: colour, opacity }, (path) => arrowhead(path, tail, tip, 8));
};

/** @param {string} fill @returns {Icon} */
const dartIcon = (fill) => (pen, box) =>
  pen.shape({ fill }, (path) => dart(path, middleOf(box), { ...middleOf(box), x: box.x + box.width }, 16));

/** The entries for marks that only some runs and options have. They are never left out. @param {Theme} theme @param {Scene} scene @returns {KeyEntry[]} */
export function specialEntries(theme, scene) {
  const { stage, frame, followed, showsFlows, shaded, paint, exact } = scene;
  const { ground, ink, ramp, alarm } = theme;
  const { fills } = paletteOf(theme, paint);
  /** @type {KeyEntry[]} */
  const entries = [];
  if (!exact) entries.push({ label: "approximate" });
  if (stage.birds > 0)
    entries.push({
      label: "bird",
      icon: (pen, box) => pen.shape({ fill: fills[0] }, (path) => diamond(path, middleOf(box), 7)),
    });
  if (frame.aims) {
    /** @type {Icon} */
    const icon = (pen, box) => pen.box({ fill: alarm }, { ...box, x: middleOf(box).x, width: 3 });
    entries.push({ label: "blocked", icon });
  }
  if (followed !== null && typeof frame.cloud === "string") entries.push({ label: `no exact cloud: ${frame.cloud}` });
  if (followed !== null && frame.cloud instanceof Float64Array) {
    const style = { fill: fills[paint.shades[followed]], opacity: 0.3 };
    const label = `exact cloud, peak ${percent(Math.max(...frame.cloud))}`;
    entries.push({ label, icon: (pen, box) => pen.shape(style, (path) => circle(path, middleOf(box), 7)) });
  }
  if (showsFlows && !stage.countsFlows) entries.push({ label: "too many edges to count the flow" });
  if (showsFlows && frame.flows && frame.t > 0)
    entries.push({
      label: `full arrow: current *J* = ${rounded(fullFlow(scene, frame.flows), 2)}`,
      icon: dartIcon(ink),
    });
  if (shaded) {
    const greys = ramp.map((_, level) => between(ground, ink, (DARKEST * level) / (ramp.length - 1)));
    entries.push({
      label: `occupancy 0 to ${+Math.min(1, (2 * stage.k) / stage.n).toPrecision(2)}`,
      icon: swatchIcon(greys),
    });
  }
  return entries;
}

/** The entries that fill whatever room is left, most needed first. @param {Theme} theme @param {Scene} scene @param {GraphMap} map @returns {KeyEntry[]} */
function usualEntries(theme, scene, map) {
  const { stage, paint, racing, showsFlows } = scene;
  const arrows =
    racing || showsFlows || map.spacing < MIN_LENGTH ? { particles: false, holes: false } : roomForArrows(stage, map);
  const leftOut = edgesLeftOut(map);
  const hasMatches = familyOf(stage.setup).name === "cycle" && stage.edgeCount > stage.n;
  return [
    leftOut && { label: leftOut },
    driftOf(scene) && { label: "which way they go", icon: dartIcon(theme.muted) },
    paint.byStart && stage.k > 0 && { label: "colour shows the start", icon: swatchIcon(theme.ramp) },
    arrows.particles && { label: "a particle’s move", icon: arrowIcon(paletteOf(theme, paint).fills[0], 2.2, 1) },
    hasMatches && { label: "match: an extra edge", icon: lineIcon({ stroke: theme.edge, width: 1.8 }) },
    arrows.holes &&
      dynamicsOf(stage.setup).drawsSigma && {
        label: "the move of a hole (an empty vertex)",
        icon: arrowIcon(theme.muted, 1.2, 0.5),
      },
    stage.names.length > 0 && { label: "point at a vertex for its number and name" },
  ].flatMap((entry) => entry || []);
}

/** The rows that the key takes. They depend on the panel's size and hardly on the setup, so the graph holds still. @param {Pen} pen @param {Scene} scene */
export function keyRows(pen, scene) {
  const usualRows = pen.height < ROOM.minHeight ? 0 : pen.width >= ROOM.widthForOneRow || scene.label ? 1 : 2;
  return new Key(pen, specialEntries(pen.theme, scene), { minRows: usualRows }).rows;
}

/** @param {Pen} pen @param {Scene} scene @param {GraphMap} map @param {number} rows */
export function drawKey(pen, scene, map, rows) {
  const key = new Key(pen, [...specialEntries(pen.theme, scene), ...usualEntries(pen.theme, scene, map)], {
    maxRows: rows,
  });
  // A zoomed graph runs on under the key.
  if (scene.focus.zoom > 1)
    pen.box({ fill: pen.theme.ground }, { x: 0, y: map.room.height, width: pen.width, height: pen.height });
  key.draw(pen, map.room.height - 1);
}
