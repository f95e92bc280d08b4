// The player's states, and how events change them. These functions are pure.
//
// The status of a run. In every status, `open` leads to preparing, `graphFailed` to failed and `close` to empty.
//
//   status     meaning                                     event → next status
//   empty      no setup has been opened
//   preparing  the graph, layout and start are being made  buildStarted → building
//   building   the sampler is being built                  buildFinished → ready; workerFailed → failed
//   ready      steps can be taken                          workerFailed → halted
//   halted     a step failed, as in a stall                frameShown → ready
//   failed     the setup cannot run
//
// The transport. In every state, `play` leads to playing, `pause` to paused and `seek` to seeking.
//
//   state      meaning                                     event → next state
//   paused     the run stays at its step                   refetch → seeking
//   playing    the run advances at the chosen speed        refetch → seeking, and play resumes afterwards
//   seeking    the run is on its way to a target step      seekEnded → paused, or playing if it resumes

/** @import { Setup } from "../state/edits.js" */

/**
 * While a graph is being prepared, `error` is the previous setup's. It stays on screen until the new graph replaces it.
 * @typedef {{ name: "empty" }
 *   | { name: "preparing", setup: Setup, error: Error | null }
 *   | { name: "building", setup: Setup }
 *   | { name: "ready" }
 *   | { name: "halted", error: Error }
 *   | { name: "failed", error: Error }} Status
 */

/**
 * @typedef {{ type: "open" | "buildStarted" | "buildFinished", setup: Setup }
 *   | { type: "stageShown" | "frameShown" | "close" }
 *   | { type: "graphFailed" | "workerFailed", error: Error }} StatusEvent
 */

/** @typedef {{ name: "paused" } | { name: "playing" } | { name: "seeking", target: number, resumes: boolean }} Transport */

/** @typedef {{ type: "play" | "pause" | "seekEnded" } | { type: "seek" | "refetch", t: number }} TransportEvent */

/** @typedef {{ name: "build", setup: Setup } | { name: "seek", target: number } | { name: "play" }} Task */

/** @type {Status} */
export const EMPTY = { name: "empty" };
/** @type {Transport} */
export const PAUSED = { name: "paused" };
/** @type {Transport} */
const PLAYING = { name: "playing" };

/**
 * Workers answer late, so an event may concern a setup that a newer one has replaced. It then changes nothing.
 * @param {Status} status
 * @param {StatusEvent} event
 * @returns {Status}
 */
export function nextStatus(status, event) {
  switch (event.type) {
    case "open":
      return { name: "preparing", setup: event.setup, error: errorOf(status) };
    case "close":
      return EMPTY;
    case "stageShown":
      return status.name === "preparing" ? { ...status, error: null } : status;
    case "graphFailed":
      return { name: "failed", error: event.error };
    case "buildStarted":
      return status.name === "preparing" && status.setup === event.setup
        ? { name: "building", setup: event.setup }
        : status;
    case "buildFinished":
      return status.name === "building" && status.setup === event.setup ? { name: "ready" } : status;
    case "frameShown":
      return status.name === "halted" ? { name: "ready" } : status;
    case "workerFailed":
      if (status.name === "building") return { name: "failed", error: event.error };
      return hasSampler(status) ? { name: "halted", error: event.error } : status;
  }
}

/** @param {Transport} transport @param {TransportEvent} event @returns {Transport} */
export function nextTransport(transport, event) {
  switch (event.type) {
    case "play":
      return PLAYING;
    case "pause":
      return PAUSED;
    case "seek":
      return { name: "seeking", target: event.t, resumes: false };
    case "refetch":
      // A seek that is under way fetches a frame anyway.
      if (transport.name === "seeking") return transport;
      return { name: "seeking", target: event.t, resumes: transport.name === "playing" };
    case "seekEnded":
      return isPlaying(transport) ? PLAYING : PAUSED;
  }
}

/**
 * What the player should do next, or null if it should be idle.
 * @param {Status} status
 * @param {Transport} transport
 * @param {boolean} isSuspended whether play is on hold because the run is not on screen
 * @returns {Task | null}
 */
export function nextTask(status, transport, isSuspended) {
  if (status.name === "preparing") return { name: "build", setup: status.setup };
  if (!hasSampler(status)) return null;
  if (transport.name === "seeking") return { name: "seek", target: transport.target };
  return transport.name === "playing" && !isSuspended ? { name: "play" } : null;
}

/** Runs on one clock can go on only as far as the least ready of them. @param {Status[]} statuses */
export const jointStatus = (statuses) =>
  statuses.find(({ name }) => name === "preparing") ?? statuses.find((status) => !hasSampler(status)) ?? statuses[0];

/** @param {Status} status */
export const isLoading = ({ name }) => name === "preparing" || name === "building";

/** @param {Status} status */
export const hasSampler = ({ name }) => name === "ready" || name === "halted";

/** @param {Status} status */
export const errorOf = (status) => ("error" in status ? status.error : null);

/** After a stall the sampler may yet succeed. After any other error the run cannot go on. @param {Error} error */
export const isStall = (error) => error.name === "StallError";

/** @param {Transport} transport */
export const isPlaying = (transport) =>
  transport.name === "seeking" ? transport.resumes : transport.name === "playing";

/** @param {Transport} transport */
export const targetOf = (transport) => (transport.name === "seeking" ? transport.target : null);
