// Play, pause, step, speed and the timeline.

import { effect } from "@preact/signals-core";
import { byId, fill, setText } from "../dom.js";
import { batchedText } from "../draw/scheduler.js";
import { typesetWithTerms } from "../glossary/links.js";
import { whole } from "../notation.js";

/** @import { Session } from "../state/session.js" */

/** Steps a second at each notch of the slider. */
const SPEEDS = [0.25, 0.5, 1, 1.5, 2.5, 4, 7, 12, 30, 60, 200, 1000, 1e4, 1e5, Infinity];

/** @param {number} speed */
const notchOf = (speed) => SPEEDS.findIndex((notch) => notch >= speed);

/** @param {Session} session @param {number} notch */
function setNotch(session, notch) {
  const speed = SPEEDS[Math.max(0, Math.min(notch, SPEEDS.length - 1))];
  session.steer({ speed: speed === Infinity ? "max" : String(speed) });
}

/** @param {Session} session @param {number} notches faster, or slower if negative */
export const changeSpeed = (session, notches) => setNotch(session, notchOf(session.speed.value) + notches);

/** @param {Session} session */
export function bindTransport(session) {
  const { player } = session;
  const [speed, timeline] = ["speed", "timeline"].map((id) => byId(id, HTMLInputElement));
  byId("play").addEventListener("click", () => player.toggle());
  byId("step").addEventListener("click", () => player.stepBy(1));
  byId("back").addEventListener("click", () => player.stepBy(-1));
  byId("reset").addEventListener("click", () => player.seek(0));
  byId("reseed").addEventListener("click", () => session.reseed());
  timeline.addEventListener("input", () => player.seek(timeline.valueAsNumber));
  speed.addEventListener("input", () => setNotch(session, speed.valueAsNumber));
  fill(byId("seed-name"), ...typesetWithTerms("seed"));
  speed.max = String(SPEEDS.length - 1);

  effect(() => {
    byId("play").classList.toggle("playing", player.playing.value);
    byId("play").ariaLabel = byId("play").title = player.playing.value ? "Pause" : "Play";
  });
  session.speed.subscribe((steps) => {
    speed.valueAsNumber = notchOf(steps);
    speed.ariaValueText = steps === Infinity ? "top speed" : `${whole(steps)} ${steps === 1 ? "step" : "steps"}/s`;
    setText(byId("speed-text"), speed.ariaValueText);
  });
  effect(() => setText(byId("seed-text"), session.setup.value?.seed ?? ""));

  const showTime = batchedText((/** @type {number[]} */ [t, furthest]) => {
    timeline.max = String(Math.max(furthest, t, 100));
    timeline.valueAsNumber = t;
    setText(byId("step-text"), whole(t));
  });
  effect(() =>
    showTime([player.target.value ?? player.run.value?.frame.t ?? 0, player.run.value?.furthest ?? 0], player.isBlur),
  );
}
