// The scenes that several panels draw, derived once from the session.

import { computed } from "@preact/signals-core";
import { paintOf } from "../draw/paint.js";
import { Sight } from "./sight.js";

/** @import { Session } from "../state/session.js" */

/** @typedef {ReturnType<typeof scenesOf>} Scenes */

/** @param {Session} session */
export function scenesOf(session) {
  const { player, stage, options } = session;
  const sight = new Sight(session);
  const paint = computed(() => stage.value && paintOf(stage.value, session.paint.value === "start"));
  const shaded = computed(() => options.value.shade === "1");
  const showsFlows = computed(() => options.value.flow === "1");

  /** The particles at the present step. */
  const particles = computed(() => {
    const marked = session.pointed.value ?? session.followed.value;
    return player.run.value && paint.value && { ...player.run.value, marked, paint: paint.value };
  });

  /** The same, as they glide from one step to the next. */
  const motion = computed(
    () =>
      particles.value && {
        ...particles.value,
        exact: player.exact.value,
        motion: player.motion.value,
        racing: player.isRacing,
        followed: session.followed.value,
        marks: session.tool.value?.marks.value ?? null,
        byPosition: sight.byPosition.value,
        shaded: shaded.value,
        showsFlows: showsFlows.value,
      },
  );

  /** What has been measured of the run, with the exact results and the kept curves. */
  const measurements = computed(
    () =>
      player.run.value && {
        ...player.run.value,
        ...session.exact.value,
        exact: player.exact.value,
        kept: session.keptOnShow.value,
      },
  );
  return { particles, motion, measurements, sight };
}
