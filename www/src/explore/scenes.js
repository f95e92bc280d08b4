// The scenes that several panels draw, derived once from the session.

import { computed } from "@preact/signals-core";
import { paintOf } from "../draw/paint.js";
import { differences } from "../state/differences.js";
import { copiesOnShow } from "./copies.js";

/** @import { Paint } from "../draw/paint.js" */
/** @import { ExactResults } from "../engine/exact.js" */
/** @import { Motion, Run } from "../engine/player.js" */
/** @import { Curve } from "../state/kept.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Marks } from "../tools/tools.js" */

/** A run, its colours, and whether its steps are exact. In a comparison, `label` says what sets it apart. @typedef {Run & { paint: Paint, exact: boolean, label: string }} ShownRun */

/** The particles at one step. `marked` is the particle pointed at, or else followed. @typedef {ShownRun & { marked: number | null, second: ShownRun | null }} Particles */

/**
 * The particles as they glide from one step to the next.
 * @typedef {Particles & {
 *   motion: Motion | null,
 *   racing: boolean,
 *   followed: number | null,
 *   marks: Marks | null,
 * }} MovingParticles
 * `racing` says that steps go by too fast to be followed. `marks` is what the active tool adds to the picture.
 */

/** @typedef {ShownRun & ExactResults} MeasuredRun */
/** What has been measured, with the exact results and the kept curves. @typedef {MeasuredRun & { second: MeasuredRun | null, kept: Curve[] }} Measurements */

/** @typedef {ReturnType<typeof scenesOf>} Scenes */

/** @param {Session} session */
export function scenesOf(session) {
  const { player } = session;
  const secondStage = computed(() => player.secondRun.value?.stage ?? null);

  /** The labels of the two runs. They are empty while there is only one. */
  const labels = computed(() => {
    if (!session.stage.value || !secondStage.value) return ["", ""];
    const [first, second] = differences([
      { setup: session.stage.value.setup, exact: player.exact.value },
      { setup: secondStage.value.setup, exact: player.secondExact.value },
    ]);
    return [first || "first run", second || "second run"];
  });

  /** @param {typeof player.run} run @param {typeof session.stage} stage @param {typeof player.exact} exact @param {number} index */
  function shownRun(run, stage, exact, index) {
    const paint = computed(() => stage.value && paintOf(stage.value, session.paint.value === "start"));
    return computed(
      () =>
        run.value &&
        paint.value && { ...run.value, paint: paint.value, exact: exact.value, label: labels.value[index] },
    );
  }
  const first = shownRun(player.run, session.stage, player.exact, 0);
  const second = shownRun(player.secondRun, secondStage, player.secondExact, 1);

  const particles = computed(
    () =>
      first.value && { ...first.value, second: second.value, marked: session.pointed.value ?? session.followed.value },
  );
  const movingParticles = computed(
    () =>
      particles.value && {
        ...particles.value,
        motion: player.motion.value,
        racing: player.isRacing,
        followed: session.followed.value,
        marks: session.tool.value?.marks.value ?? null,
      },
  );
  const measurements = computed(
    () =>
      first.value && {
        ...first.value,
        ...session.exact.value,
        second: second.value && { ...second.value, ...session.secondExact.value },
        kept: session.keptOnShow.value,
      },
  );
  const { wanted: copiesWanted, copies } = copiesOnShow(session);
  return { labels, particles, movingParticles, measurements, copies, copiesWanted };
}
