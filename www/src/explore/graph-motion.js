// Where the particles have been: a followed one's trail, and, when steps are too fast to follow,
// their tails and the stream along the edges.

import { byColour, paletteOf } from "../draw/paint.js";
import { through } from "../draw/pen.js";
import { dart } from "../draw/pieces.js";
import { isShowingItsStep, progressOf } from "./scene.js";

/** @import { Drift } from "../../wasm/engine.js" */
/** @import { Pen } from "../draw/pen.js" */
/** @import { GraphMap } from "./map.js" */
/** @import { Scene } from "./scene.js" */

const TRAIL_STEPS = 24;
/** Tails are as long as this many steps, strokes in all, and share of the panel allow. */
const TAILS = { steps: 5, strokes: 96, ink: 0.008 };
/** Milliseconds for an arrowhead of the stream to cross an edge, and the room that each has. */
const STREAM = { period: 700, room: 22 };

/** @param {Scene} scene @param {number} particle @param {number} ago steps */
const vertexOf = ({ stage: { k }, frame: { recent } }, particle, ago) =>
  recent[recent.length - (ago + 1) * k + particle];

/** @param {Pen} pen @param {Scene} scene @param {GraphMap} map @param {number} particle */
export function drawTrail(pen, scene, map, particle) {
  const { stage, frame, paint } = scene;
  const stroke = paletteOf(pen.theme, paint).fills[paint.shades[particle]];
  const latest = isShowingItsStep(scene) ? progressOf(scene).travelled : 1;
  for (let ago = Math.min(TRAIL_STEPS, frame.recent.length / stage.k - 1); ago > 0; ago--) {
    const [from, to] = [vertexOf(scene, particle, ago), vertexOf(scene, particle, ago - 1)];
    if (from === to) continue;
    const freshness = 1 - (ago - 1) / TRAIL_STEPS;
    const style = { stroke, width: 2 + 0.7 * map.radius * freshness, opacity: 0.1 + 0.25 * freshness };
    pen.line(style, map.route(from, to, 0, ago === 1 ? latest : 1));
  }
}

/** Each tapers away behind its particle, and ends before the next. @param {Pen} pen @param {Scene} scene @param {GraphMap} map */
export function drawTails(pen, scene, map) {
  const { stage, frame, paint } = scene;
  const share = stage.k / stage.n;
  const roomFor = Math.min(
    TAILS.strokes / (share * map.inSight.length),
    TAILS.ink / (share * map.ink),
    1 / share - 1.5,
  );
  const steps = Math.floor(Math.min(TAILS.steps, roomFor, frame.recent.length / stage.k - 1));
  for (let ago = steps; ago > 0; ago--) {
    const freshness = 1 - (ago - 1) / steps;
    byColour(
      pen,
      paint,
      (stroke) => ({ stroke, width: 1 + map.radius * freshness, opacity: 0.1 + 0.2 * freshness }),
      (path, particle) => {
        const [from, to] = [vertexOf(scene, particle, ago), vertexOf(scene, particle, ago - 1)];
        if (from !== to && map.mayShow(from, to)) through(path, map.route(from, to));
      },
    );
  }
}

/** Arrowheads that creep along the edges at a pace the eye can follow. @param {Pen} pen @param {Drift} drift @param {GraphMap} map @param {number} now in milliseconds */
export function drawDrift(pen, { ends, flows }, map, now) {
  const strongest = flows.reduce((most, flow) => Math.max(most, flow), 0);
  const phase = (now / STREAM.period) % 1;
  const taken = new Set();
  pen.shape({ fill: pen.theme.ink }, (path) => {
    for (const [edge, flow] of flows.entries()) {
      const [from, to] = [ends[2 * edge], ends[2 * edge + 1]];
      const middle = map.along(from, to, 0.5);
      // On edges too short for one each, they thin out and stand still.
      const isShort = map.length(from, to) < 0.6 * STREAM.room;
      const cell = Math.round(middle.x / STREAM.room) * 4096 + Math.round(middle.y / STREAM.room);
      if (!map.shows(middle) || (isShort && taken.has(cell))) continue;
      taken.add(cell);
      const share = isShort ? 0.75 : 0.02 + 0.98 * phase;
      const length = Math.min(24, 11 + 0.8 * map.radius) * Math.sqrt(flow / strongest);
      const aside = map.followsCircle(from, to) ? map.inwards(from, to) * (map.radius + 8) : 0;
      dart(path, map.along(from, to, share - 0.02, aside), map.along(from, to, share, aside), length);
    }
  });
}
