// Saves a figure as a looping GIF. A worker replays the run, and the figure is drawn frame by frame.

import { element } from "../dom.js";
import { CanvasSurface } from "../draw/canvas.js";
import { loadFonts } from "../draw/text.js";
import { theme } from "../draw/theme.js";
import { emptySeries, extend } from "../engine/frames.js";
import { FASTEST_GLIDE } from "../engine/pace.js";
import { Cancelled, engineWorker, Remote } from "../engine/remote.js";
import { whole } from "../notation.js";
import GifWorker from "../worker/gif.js?worker&inline";
import { captionOf } from "./caption.js";
import { showLongTask } from "./long-task.js";
import { Picture } from "./picture.js";

/** @import { Exportable } from "../draw/figure.js" */
/** @import { Session } from "../state/session.js" */

const MAX_STEPS = 1_000_000;
/** The encoder holds every frame, at four bytes a pixel. */
const MAX_PIXELS = 60e6;
const MAX_SIDE = 720;
/** The shortest frame, in milliseconds. Viewers slow down a GIF whose frames are much shorter. */
const MIN_FRAME_MS = 50;
/** Milliseconds that the worker may spend stepping before it reports back. */
const SLICE_MS = 100;

/** @param {Session} session @param {Exportable} figure */
export function showGifDialog(session, figure) {
  const speed = session.speed.value;
  const defaultSteps = Math.min(MAX_STEPS, Math.max(4, Math.round(6 * Math.min(speed, 1000))));
  const steps = element("input", { id: "film-steps", type: "number", min: 1, max: MAX_STEPS, value: defaultSteps });
  const look = {
    title: `GIF: ${figure.title}`,
    fields: [element("label", {}, "Steps ", steps)],
    action: "Make the GIF",
    hint: "The GIF starts at the current step, and plays at about the current speed.",
    statusId: "film-status",
  };
  showLongTask(look, () => {
    const count = steps.valueAsNumber;
    if (!(Number.isInteger(count) && count >= 1 && count <= MAX_STEPS))
      return `The number of steps must be a whole number from 1 to ${whole(MAX_STEPS)}.`;
    const recording = new GifRecording(session, figure);
    return {
      fileName: `${figure.name}.gif`,
      make: (report) => recording.record(count, report),
      stop: () => recording.stop(),
    };
  });
}

class GifRecording {
  #session;
  #figure;
  /** One replay for each run on show. */
  #replays;
  /** @type {Remote<import("../worker/gif.js").Jobs>} */
  #encoder = new Remote(GifWorker);
  #isStopped = false;

  /** @param {Session} session @param {Exportable} figure */
  constructor(session, figure) {
    this.#session = session;
    this.#figure = figure;
    const runs = [session.player.run.value ?? [], session.player.secondRun.value ?? []].flat();
    this.#replays = runs.map(({ stage }) => ({ stage, worker: engineWorker(session.engine), series: emptySeries() }));
  }

  stop() {
    this.#isStopped = true;
    for (const { worker } of this.#replays) worker.stop();
    this.#encoder.stop();
  }

  /** @param {number} steps @param {(share: number, words: string) => void} report */
  async record(steps, report) {
    const session = this.#session;
    const first = session.player.run.value?.frame.t ?? 0;
    const picture = new Picture(this.#figure, captionOf(session, first + steps));
    const scale = Math.min(1.5, MAX_SIDE / Math.max(picture.width, picture.height));
    const canvas = new OffscreenCanvas(Math.round(picture.width * scale), Math.round(picture.height * scale));
    const surface = new CanvasSurface(canvas, scale, theme.value.ground);
    const { stride, frames, delay } = timing(
      steps,
      session.speed.value,
      this.#figure.glides,
      MAX_PIXELS / (canvas.width * canvas.height),
    );

    report(0, "Going to the first step…");
    await Promise.all([loadFonts(), ...this.#replays.map(({ worker, stage }) => worker.call("open", stage.setup))]);
    let runs = await this.#reach(first);
    for (let t = first; t < first + steps; ) {
      const [from, secondFrom] = runs.map(({ frame }) => frame.positions);
      t = Math.min(t + stride, first + steps);
      runs = await this.#reach(t);
      for (let part = 1; part <= frames; part++) {
        const motion = part < frames ? { from, secondFrom, phase: part / frames } : null;
        picture.paint(surface, captionOf(session, t), (scene) => {
          const { second } = /** @type {{ second?: object }} */ (scene);
          return {
            ...scene,
            ...runs[0],
            second: second && { ...second, ...runs[1] },
            motion,
            racing: false,
            marks: null,
          };
        });
        await this.#encoder.call("addFrame", surface.pixels(), delay);
      }
      report((0.7 * (t - first)) / steps, "Drawing…");
    }
    report(0.7, "Encoding…");
    return this.#encoder.call("finish");
  }

  /** Each run's frame at step `t`, and its series up to there. @param {number} t */
  #reach(t) {
    const reached = this.#replays.map(async ({ worker, stage, series }) => {
      const { needs } = this.#session.player;
      while (!this.#isStopped) {
        const { frame } = await worker.call("seek", t, SLICE_MS, {
          ...needs,
          flows: needs.flows && stage.countsFlows,
          depth: 600,
        });
        extend(series, frame);
        if (frame.t === t) return { frame, series };
      }
      throw new Cancelled();
    });
    return Promise.all(reached);
  }
}

/**
 * Plans a GIF: the steps between two drawn states (`stride`), the frames of each glide, and a frame's delay.
 * @param {number} steps
 * @param {number} speed
 * @param {boolean} glides
 * @param {number} maxFrames how many frames fit in memory
 */
function timing(steps, speed, glides, maxFrames) {
  const smooth = glides && speed <= FASTEST_GLIDE ? Math.min(1000 / MIN_FRAME_MS / speed, 24) : 1;
  const frames = Math.max(1, Math.floor(Math.min(smooth, maxFrames / steps)));
  const stride = Math.max(
    Math.ceil(steps / maxFrames),
    speed < Infinity ? Math.min(Math.floor((speed * MIN_FRAME_MS) / 1000), Math.ceil(steps / 20)) : 1,
  );
  return {
    stride,
    frames,
    delay: Math.max(MIN_FRAME_MS, Math.min(1000, 10 * Math.round((100 * stride) / speed / frames))),
  };
}
