// The messages by which a host steers an embed and hears its state. docs/embedding.md describes them.

import { effect, signal } from "@preact/signals-core";
import catalogue from "../../wasm/catalogue.js";
import { messageOf } from "../notation.js";
import { parseLink } from "../state/link.js";
import { LOCKED } from "../state/session.js";
import { throttle, until } from "../timing.js";

/** @import { Signal } from "@preact/signals-core" */
/** @import { Session } from "../state/session.js" */

/** @typedef {{ dtsep: unknown, link?: unknown, t?: unknown }} Message */
/** A checked message. One that `redirects` makes it pointless to wait for the command before it. @typedef {{ redirects: boolean, obey(): void }} Command */

/** Milliseconds between reports of the state during play. */
const REPORT_INTERVAL = 250;

/** The state holds nothing that the host could not see on its own page, so any host may hear it. @param {object} message */
const tellHost = (message) => parent.postMessage(message, "*");

/** Collects the parent window's messages, from before the page has started. Those without `dtsep` are for someone else. */
export function messagesFromHost() {
  const inbox = signal(/** @type {Message[]} */ ([]));
  addEventListener("message", ({ source, data }) => {
    if (source === parent && data instanceof Object && "dtsep" in data) inbox.value = [...inbox.peek(), data];
  });
  return inbox;
}

/** Whether the page has done all that it was asked to, or has failed to. @param {Session} session */
export const hasSettled = ({ player, sceneRequest }) =>
  !player.building.value && !sceneRequest.value && (player.target.value === null || player.fault.value !== null);

/** @param {Session} session @param {Signal<Message[]>} inbox @param {() => void} wake */
export function answerHost(session, inbox, wake) {
  const waiting = signal(/** @type {Command[]} */ ([]));
  const report = reportState(session);

  inbox.subscribe((messages) => {
    if (messages.length === 0) return;
    inbox.value = [];
    for (const message of messages) {
      try {
        waiting.value = [...waiting.peek(), commandOf(message, session)];
        wake();
      } catch (error) {
        tellHost({ dtsep: "error", message: messageOf(error) });
      }
    }
  });

  // Each command waits for the one before it, so that "seek" and then "play" plays from the step that was sought.
  async function obeyInOrder() {
    for (let isOwed = false; ; isOwed = true) {
      await until(() => hasSettled(session) || waiting.value.some(({ redirects }) => redirects));
      if (isOwed && hasSettled(session)) report();
      await until(() => waiting.value.length > 0);
      const [next, ...rest] = waiting.peek();
      waiting.value = rest;
      next.obey();
    }
  }
  obeyInOrder();
}

/** Throws if the message is bad. @param {Message} message @param {Session} session @returns {Command} */
function commandOf({ dtsep, link, t }, session) {
  const { player } = session;
  switch (dtsep) {
    case "play":
      return { redirects: false, obey: () => player.play() };
    case "pause":
      return { redirects: false, obey: () => player.pause() };
    case "seek":
      if (typeof t === "string") throw new Error("t: must be a number, and not a string");
      if (typeof t !== "number" || !Number.isInteger(t) || t < 0 || t > catalogue.max.step)
        throw new Error(`t: must be a whole number from 0 to ${catalogue.max.step}`);
      return { redirects: true, obey: () => player.seek(t) };
    case "open": {
      if (session.isLocked.peek()) throw new Error(LOCKED);
      if (typeof link !== "string") throw new Error("link: must be a string");
      const parsed = parseLink(link);
      // A link that was copied from the whole page should not turn an embed into the whole page, or take its sliders.
      for (const key of ["embed", "sliders"])
        if (session.options.peek()[key]) parsed.options[key] ??= session.options.peek()[key];
      return { redirects: true, obey: () => session.openParsedLink(parsed) };
    }
    default:
      throw new Error("dtsep: must be one of open, play, pause, seek");
  }
}

/** Tells the host of every change of state, and of every fault. Returns a function that reports the state at once. @param {Session} session */
function reportState(session) {
  const { player } = session;
  let latest = "";

  /** @param {boolean} evenIfKnown */
  function report(evenIfKnown) {
    const frame = player.run.peek()?.frame;
    const state = {
      dtsep: "state",
      link: `#${session.link()}`,
      t: frame?.t ?? 0,
      playing: player.playing.peek(),
      chi2: frame?.chi2 ?? null,
      positions: Array.from(frame?.positions ?? [], (vertex) => vertex + 1),
    };
    const summary = `${state.link} ${state.t}`;
    if (evenIfKnown || summary !== latest) tellHost(state);
    latest = summary;
  }

  const reportSoon = throttle(REPORT_INTERVAL, () => queueMicrotask(() => hasSettled(session) && report(false)));
  effect(() => {
    if (hasSettled(session)) reportSoon([player.run.value, session.pageKeys()]);
  });
  player.fault.subscribe((fault) => fault && tellHost({ dtsep: "error", message: messageOf(fault) }));
  return () => report(true);
}
