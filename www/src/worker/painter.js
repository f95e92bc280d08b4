// The worker that paints every figure on screen, so that painting never delays the controls.

import { CanvasSurface } from "../draw/canvas.js";
import { replay } from "../draw/recording.js";
import { serve } from "./serve.js";

/** @import { Recording } from "../draw/recording.js" */

/**
 * A canvas's size in pixels, its pixels for each unit of the drawing, and its background colour.
 * @typedef {{ width: number, height: number, scale: number, ground: string }} Sheet
 */
/** `sheet` is given when it has changed. @typedef {{ figure: number, sheet: Sheet | null, recording: Recording }} Order */
/** @typedef {{ family: string, style: string, unicodeRange: string }} Face */

/** @type {{ canvas: OffscreenCanvas, surface?: CanvasSurface }[]} */
const figures = [];

const { fonts } = /** @type {{ fonts?: FontFaceSet }} */ (self);

const jobs = {
  /** @param {number} figure @param {OffscreenCanvas} canvas */
  adopt(figure, canvas) {
    figures[figure] = { canvas };
  },

  /** Returns the milliseconds that each figure took. @param {Order[]} orders */
  paint: (orders) =>
    orders.map(({ figure, sheet, recording }) => {
      const start = performance.now();
      const own = figures[figure];
      if (sheet) {
        Object.assign(own.canvas, { width: sheet.width, height: sheet.height });
        own.surface = new CanvasSurface(own.canvas, sheet.scale, sheet.ground, fonts?.size);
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
