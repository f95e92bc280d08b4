// Keeps copies running for each run and kept curve, for as long as Density or Mixing is on show.

import { computed, effect, signal } from "@preact/signals-core";
import { CopyFollower } from "../engine/copies.js";
import { isAwake } from "../host.js";

/** @import { Measured } from "../engine/copies.js" */
/** @import { Session } from "../state/session.js" */

/** The copies of one run or kept curve. A string says why a part is missing, and null that it is on its way. @typedef {{ measured: Measured | string | null, distances: number[] | string | null }} CopiesOfRun */

/** Milliseconds to wait for a dragged slider to settle. */
const SETTLE_DELAY = 120;

/** @param {Session} session */
export function copiesOnShow(session) {
  const { player } = session;
  /** The panels set these. */
  const wanted = { density: signal(false), bound: signal(false) };
  const secondStage = computed(() => player.secondRun.value?.stage);

  /** One request for each run and then each kept curve, as JSON so that the signal changes only when a value does. */
  const requests = computed(() => {
    const needs = { density: wanted.density.value, bound: wanted.bound.value };
    const isWanted = (needs.density || needs.bound) && session.liveView.value === "explore";
    if (!isWanted || player.building.value || player.isRefused) return "[]";
    const { copies } = session.options.value;
    const live = [session.stage.value ?? [], secondStage.value ?? []].flat().map(({ setup }) => ({ setup, t: null }));
    const requestOf = (/** @type {{ setup: import("../state/edits.js").Setup, t: number | null }} */ { setup, t }) =>
      JSON.stringify({ setup, count: copies && Number(copies), needs, lastStep: t });
    return JSON.stringify([...live, ...session.keptOnShow.value].map(requestOf));
  });

  /** @type {Map<string, CopyFollower>} */
  const byRequest = new Map();
  const followers = signal(/** @type {(CopyFollower | undefined)[]} */ ([]));
  requests.subscribe((json) => {
    /** @type {string[]} */
    const all = JSON.parse(json);
    for (const [request, follower] of byRequest) {
      // A finished kept curve is worth holding on to while a new setup is being built.
      if (all.includes(request) || (all.length === 0 && player.building.value && isKept(request))) continue;
      follower.stop();
      byRequest.delete(request);
    }
    followers.value = all.map((request) => byRequest.get(request));
  });
  effect(() => {
    if (!isAwake.value) {
      // What they have measured stays on show.
      for (const follower of byRequest.values()) follower.stop();
      return byRequest.clear();
    }
    /** @type {string[]} */
    const all = JSON.parse(requests.value);
    const start = () => {
      for (const request of all)
        if (!byRequest.has(request)) byRequest.set(request, new CopyFollower(session.engine, JSON.parse(request)));
      followers.value = all.map((request) => byRequest.get(request));
    };
    const timer = all.length > 0 ? setTimeout(start, SETTLE_DELAY) : undefined;
    return () => clearTimeout(timer);
  });
  effect(() => {
    const live = followers.value.slice(0, secondStage.value ? 2 : 1);
    if (live.length > 0) for (const follower of live) follower?.goTo(player.run.value?.frame.t ?? 0);
  });

  /** In the order of `curvesOf`: the runs, and then the kept curves. */
  const copies = computed(() =>
    followers.value.map((follower) => {
      const measured = follower?.measured.value ?? null;
      const distances = follower?.distances.value ?? null;
      return session.hidesAnswers.value ? withoutAnswers({ measured, distances }) : { measured, distances };
    }),
  );
  return { wanted, copies };
}

/** @param {string} request */
const isKept = (request) => JSON.parse(request).lastStep !== null;

/** @param {CopiesOfRun} copies @returns {CopiesOfRun} */
export function withoutAnswers({ measured }) {
  if (typeof measured === "string" || !measured?.profile) return { measured, distances: null };
  return { measured: { ...measured, profile: { ...measured.profile, exact: null, largeN: null } }, distances: null };
}
