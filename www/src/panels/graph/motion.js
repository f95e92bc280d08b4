// Where the particles have been: a followed particle's trail, the net flow along the edges, and, when
// steps are too fast to follow, their tails and their stream.

import { byColour, paletteOf } from "../../draw/paint.js";
import { through } from "../../draw/pen.js";
import { dart } from "../../draw/pieces.js";
import { isShowingItsStep, progressOf } from "../../explore/progress.js";
import { dynamicsOf } from "../../state/entries.js";

/** @import { Flows } from "../../../wasm/engine.js" */
/** @import { Pen } from "../../draw/pen.js" */
/** @import { GraphMap } from "./map.js" */
/** @import { Scene } from "./view.js" */

const TRAIL_STEPS = 24;
/** The limits on tails: the steps in each, the strokes in all, and the share of the panel that they cover. */
const TAILS = { steps: 5, strokes: 96, ink: 0.008 };
/** The stream's arrowheads: the milliseconds to cross an edge, the room that each needs, and how many can move at once. */
const STREAM = { period: 700, room: 22, maxCount: 1000 };

/** @param {Scene} scene @param {number} particle @param {number} ago steps */
const vertexOf = ({ stage: { k }, frame: { recent } }, particle, ago) =>
  recent[recent.length - (ago + 1) * k + particle];

/** @param {Pen} pen @param {Scene} scene @param {GraphMap} map @param {number} particle */
export function drawTrail(pen, scene, map, particle) {
  const { stage, frame, paint } = scene;
  const stroke = paletteOf(pen.theme, paint).fills[paint.shades[particle]];
  const latest = isShowingItsStep(scene) ? progressOf(scene).travelled(particle) : 1;
  for (let ago = Math.min(TRAIL_STEPS, frame.recent.length / stage.k - 1); ago > 0; ago--) {
    const [from, to] = [vertexOf(scene, particle, ago), vertexOf(scene, particle, ago - 1)];
    if (from === to) continue;
    const freshness = 1 - (ago - 1) / TRAIL_STEPS;
    const style = { stroke, width: 2 + 0.7 * map.radius * freshness, opacity: 0.1 + 0.25 * freshness };
    pen.line(style, map.route(from, to, 0, ago === 1 ? latest : 1));
  }
}

/** Draws a tail that tapers away behind each particle. It is short enough to end before the next particle. @param {Pen} pen @param {Scene} scene @param {GraphMap} map */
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

/** The stream of a racing run, if it has one. @param {Scene} scene */
export const driftOf = ({ racing, frame: { drift } }) => (racing && drift?.flows.length ? drift : null);

/** Arrowheads that creep along the edges at a pace the eye can follow. @param {Pen} pen @param {Flows} drift @param {GraphMap} map @param {number} now in milliseconds */
export function drawDrift(pen, drift, map, now) {
  const strongest = strongestOf(drift);
  const place = 0.02 + 0.98 * ((now / STREAM.period) % 1);
  drawDarts(pen, drift, map, { fill: pen.theme.muted, place }, (flow) => Math.sqrt(flow / strongest));
}

/** @param {Flows} flows */
const strongestOf = ({ flows }) => flows.reduce((max, flow) => Math.max(max, flow), 0);

/** The flow that gets a full arrowhead. It is never so small that chance alone would draw a large one. @param {Scene} scene @param {Flows} flows */
export function fullFlow({ stage: { n, k, setup }, frame }, flows) {
  const sweeps = frame.t / (dynamicsOf(setup).inSweeps ? k : 1);
  return Math.max(strongestOf(flows), Math.min(k / n, 12 * Math.sqrt(k / n / sweeps)));
}

/** @param {Pen} pen @param {Scene} scene @param {Flows} flows @param {GraphMap} map */
export function drawFlows(pen, scene, flows, map) {
  const full = fullFlow(scene, flows);
  drawDarts(pen, flows, map, { fill: pen.theme.ink, place: 0.72 }, (flow) => flow / full);
}

/** @param {Pen} pen @param {Flows} flows @param {GraphMap} map @param {{ fill: string, place: number }} look `place` is a share of the edge @param {(flow: number) => number} sizeOf at most 1 */
function drawDarts(pen, { ends, flows }, map, { fill, place }, sizeOf) {
  const longest = Math.min(24, 11 + 0.8 * map.radius, Math.max(14, 0.75 * map.spacing));
  const taken = new Set();
  pen.shape({ fill }, (path) => {
    for (const [edge, flow] of flows.entries()) {
      const [from, to, length] = [ends[2 * edge], ends[2 * edge + 1], longest * sizeOf(flow)];
      if (length < 2) continue;
      const middle = map.along(from, to, 0.5);
      // On edges too short for one each, or too many, they thin out and stand still.
      const isCrowded = map.length(from, to) < 0.6 * STREAM.room || flows.length > STREAM.maxCount;
      const cell = Math.round(middle.x / STREAM.room) * 4096 + Math.round(middle.y / STREAM.room);
      if (!map.shows(middle) || (isCrowded && taken.has(cell))) continue;
      taken.add(cell);
      const share = isCrowded ? 0.75 : place;
      const aside = map.followsCircle(from, to) ? map.inwards(from, to) * (map.radius + 8) : 0;
      dart(path, map.along(from, to, share - 0.02, aside), map.along(from, to, share, aside), length);
    }
  });
}
