import { expect, test } from "@playwright/test";
import {
  EMPTY,
  errorOf,
  hasSampler,
  isLoading,
  isPlaying,
  nextStatus,
  nextTask,
  nextTransport,
  PAUSED,
  targetOf,
} from "../../www/src/engine/transitions.js";

const first = { n: "8" };
const second = { n: "9" };
const error = new Error("it failed");

const open = (setup) => ({ type: "open", setup });
const start = (setup) => ({ type: "buildStarted", setup });
const finish = (setup) => ({ type: "buildFinished", setup });
const stageShown = { type: "stageShown" };
const frameShown = { type: "frameShown" };
const graphFailed = { type: "graphFailed", error };
const workerFailed = { type: "workerFailed", error };

const statusAfter = (...events) => events.reduce(nextStatus, EMPTY);
const transportAfter = (...events) => events.reduce(nextTransport, PAUSED);

const toReady = [open(first), stageShown, start(first), finish(first)];
const STATUSES = {
  empty: statusAfter(),
  preparing: statusAfter(open(first)),
  building: statusAfter(open(first), stageShown, start(first)),
  ready: statusAfter(...toReady),
  halted: statusAfter(...toReady, workerFailed),
  failed: statusAfter(open(first), graphFailed),
};
const statusesWhere = (holds) => Object.keys(STATUSES).filter((name) => holds(STATUSES[name]));

const play = { type: "play" };
const pause = { type: "pause" };
const seekEnded = { type: "seekEnded" };
const seek = (t) => ({ type: "seek", t });
const refetch = (t) => ({ type: "refetch", t });

test("each event takes each status where it should", () => {
  const events = [open(second), stageShown, start(first), finish(first), frameShown, workerFailed, graphFailed];
  const table = Object.entries(STATUSES).map(([name, status]) => [
    name,
    events.map((event) => nextStatus(status, event).name).join(" "),
  ]);
  expect(Object.fromEntries(table)).toEqual({
    empty: "preparing empty empty empty empty empty failed",
    preparing: "preparing preparing building preparing preparing preparing failed",
    building: "preparing building building ready building failed failed",
    ready: "preparing ready ready ready ready halted failed",
    halted: "preparing halted halted halted ready halted failed",
    failed: "preparing failed failed failed failed failed failed",
  });
});

test("the statuses say whether the run is loading, can step or has an error", () => {
  expect(statusesWhere(isLoading)).toEqual(["preparing", "building"]);
  expect(statusesWhere(hasSampler)).toEqual(["ready", "halted"]);
  expect(statusesWhere((status) => errorOf(status) === error)).toEqual(["halted", "failed"]);
  expect(statusesWhere((status) => errorOf(status) === null)).toEqual(["empty", "preparing", "building", "ready"]);
});

test("late news of a replaced setup changes nothing", () => {
  const preparing = statusAfter(open(first), start(first), open(second));
  for (const event of [start(first), finish(first), workerFailed]) expect(nextStatus(preparing, event)).toBe(preparing);
  const building = nextStatus(preparing, start(second));
  expect(nextStatus(building, finish(first))).toBe(building);
  expect(nextStatus(building, finish(second)).name).toBe("ready");
});

test("a setup that is opened again while it is being built is built again", () => {
  expect(statusAfter(open(first), start(first), open(first), finish(first)).name).toBe("preparing");
});

test("an error stays until the next graph is on screen", () => {
  for (const status of [STATUSES.failed, STATUSES.halted]) {
    const reopened = [open(second), open(first)].reduce(nextStatus, status);
    expect(errorOf(reopened)).toBe(error);
    expect(nextStatus(reopened, stageShown)).toEqual({ name: "preparing", setup: first, error: null });
  }
});

for (const [behaviour, events, playing, target] of [
  ["it starts paused", [], false, null],
  ["a seek stops play", [play, seek(7)], false, 7],
  ["a seek ends paused", [play, seek(7), seekEnded], false, null],
  ["step 0 is a target", [seek(0)], false, 0],
  ["the latest seek wins", [seek(7), seek(3)], false, 3],
  ["play drops a seek", [seek(7), play], true, null],
  ["pause drops a seek", [seek(7), pause], false, null],
  ["play outlasts a new setup", [play, seekEnded], true, null],
  ["a refetch does not stop play", [play, refetch(5)], true, 5],
  ["play resumes after a refetch", [play, refetch(5), seekEnded], true, null],
  ["a refetch does not start play", [refetch(5), seekEnded], false, null],
  ["a refetch keeps the target of a seek", [seek(7), refetch(5)], false, 7],
  ["a seek during a refetch ends paused", [play, refetch(5), seek(9), seekEnded], false, null],
  ["a pause during a refetch holds", [play, refetch(5), pause, seekEnded], false, null],
]) {
  test(`transport: ${behaviour}`, () => {
    const transport = transportAfter(...events);
    expect({ playing: isPlaying(transport), target: targetOf(transport) }).toEqual({ playing, target });
  });
}

test("a paused player has no task but to build a new setup", () => {
  expect(statusesWhere((status) => nextTask(status, PAUSED, false))).toEqual(["preparing"]);
});

test("steps wait for a sampler, and can be tried again after a stall", () => {
  for (const [event, task] of [
    [play, { name: "play" }],
    [seek(4), { name: "seek", target: 4 }],
  ]) {
    const tasks = Object.values(STATUSES).map((status) => nextTask(status, transportAfter(event), false));
    expect(tasks).toEqual([null, { name: "build", setup: first }, null, task, task, null]);
  }
});

test("suspending holds play, but neither a build nor a seek", () => {
  expect(nextTask(STATUSES.ready, transportAfter(play), true)).toBeNull();
  expect(nextTask(STATUSES.preparing, transportAfter(play), true)).toEqual({ name: "build", setup: first });
  expect(nextTask(STATUSES.ready, transportAfter(seek(4)), true)).toEqual({ name: "seek", target: 4 });
});
