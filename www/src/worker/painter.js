// The worker that paints every figure on screen, so that painting never delays the controls.

import { CanvasSurface } from "../draw/canvas.js";
import { replay } from "../draw/recording.js";
import { serve } from "./serve.js";

/** @import { Recording } from "../draw/recording.js" */

/**
 * A canvas's size in pixels, its pixels for each unit of the drawing, and its background colour.
 * @typedef {{ width: number, height: number, scale: number, ground: string }} CanvasSpec
 */
/** `spec` is null unless the canvas must be set up anew. @typedef {{ figure: number, spec: CanvasSpec | null, recording: Recording }} PaintRequest */
/** @typedef {{ family: string, style: string, unicodeRange: string }} Face */

/** @type {{ canvas: OffscreenCanvas, surface?: CanvasSurface }[]} */
const figures = [];

const { fonts } = /** @type {{ fonts?: FontFaceSet }} */ (self);

const jobs = {
  /** @param {number} figure @param {OffscreenCanvas} canvas */
  adopt(figure, canvas) {
    figures[figure] = { canvas };
  },

  /** Returns the milliseconds that each figure took. @param {PaintRequest[]} requests */
  paint: (requests) =>
    requests.map(({ figure, spec, recording }) => {
      const start = performance.now();
      const own = figures[figure];
      if (spec) {
        Object.assign(own.canvas, { width: spec.width, height: spec.height });
        own.surface = new CanvasSurface(own.canvas, spec.scale, spec.ground, fonts?.size);
      }
      if (own.surface) replay(recording, own.surface);
      return performance.now() - start;
    }),

  /** A worker does not share the page's fonts. @param {Face} face @param {ArrayBuffer} bytes */
  async addFont({ family, style, unicodeRange }, bytes) {
    fonts?.add(await new FontFace(family, bytes, { style, unicodeRange }).load());
  },
};

/** @typedef {typeof jobs} Jobs */

serve(jobs);
