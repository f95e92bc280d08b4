// The worker that paints every figure on screen, so that painting never delays the controls.

import { CanvasSurface } from "../draw/canvas.js";
import { replay } from "../draw/recording.js";
import { alertPage, serve } from "./serve.js";

/** @import { Face } from "../draw/fonts.js" */
/** @import { Recording } from "../draw/recording.js" */

/**
 * A canvas's size in pixels, its pixels for each unit of the drawing, and its background colour.
 * @typedef {{ width: number, height: number, scale: number, ground: string }} CanvasSpec
 */
/** `spec` is null unless the canvas must be set up anew. @typedef {{ figure: number, spec: CanvasSpec | null, recording: Recording }} PaintRequest */
/** The milliseconds that a figure took, and its picture if its canvas was never adopted. @typedef {{ spent: number, picture: ImageBitmap | null }} Painted */

/** @type {{ canvas: OffscreenCanvas, isAdopted: boolean, surface?: CanvasSurface }[]} */
const figures = [];

const { fonts } = /** @type {{ fonts?: FontFaceSet }} */ (self);

/** @param {OffscreenCanvas} canvas @param {boolean} isAdopted */
function figureOn(canvas, isAdopted) {
  // When the graphics process restarts, every canvas comes back blank.
  canvas.addEventListener("contextrestored", alertPage);
  return { canvas, isAdopted };
}

const jobs = {
  /** @param {number} figure @param {OffscreenCanvas} canvas */
  adopt(figure, canvas) {
    figures[figure] = figureOn(canvas, true);
  },

  /** @param {PaintRequest[]} requests @returns {Painted[]} */
  paint: (requests) =>
    requests.map(({ figure, spec, recording }) => {
      const start = performance.now();
      figures[figure] ??= figureOn(new OffscreenCanvas(1, 1), false);
      const own = figures[figure];
      if (spec) {
        Object.assign(own.canvas, { width: spec.width, height: spec.height });
        own.surface = new CanvasSurface(own.canvas, spec.scale, spec.ground, fonts?.size);
      }
      if (own.surface) replay(recording, own.surface);
      const picture = own.surface && !own.isAdopted ? own.canvas.transferToImageBitmap() : null;
      return { spent: performance.now() - start, picture };
    }),

  /** A worker does not share the page's fonts. @param {Face} face @param {ArrayBuffer} bytes */
  async addFont({ family, style, unicodeRange }, bytes) {
    fonts?.add(await new FontFace(family, bytes, { style, unicodeRange }).load());
  },
};

/** @typedef {typeof jobs} Jobs */

serve(jobs, undefined, (result) => (Array.isArray(result) ? result.flatMap(({ picture }) => picture ?? []) : []));
