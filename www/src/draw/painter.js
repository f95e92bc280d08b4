// The main thread's side of the worker that paints the figures.

import { signal } from "@preact/signals-core";
import { Remote, unlessCancelled } from "../engine/remote.js";
import { isAwake, isFramed } from "../host.js";
import PainterWorker from "../worker/painter.js?worker&inline";
import { fontFiles } from "./fonts.js";
import { loadFonts } from "./text.js";

/** @import { Painted, PaintRequest } from "../worker/painter.js" */

/** @type {Remote<import("../worker/painter.js").Jobs>} */
const painter = new Remote(PainterWorker);

/** Counts the times that every figure has to be drawn from scratch: with new fonts, a new painter, or a lost canvas. */
export const repaints = signal(0);
const repaintAll = () => {
  repaints.value = repaints.peek() + 1;
};

/** Starts the painter, and again whenever the page wakes. Until it has its fonts, figures are lettered in a fallback. */
export function startPainter() {
  painter.onAlert = repaintAll;
  isAwake.subscribe(async (isNow) => {
    if (!isNow) return painter.stop();
    repaintAll();
    const [files] = await Promise.all([fontFiles(), loadFonts()]);
    await Promise.allSettled(
      files.map(async ({ face, file }) => {
        const bytes = await file.arrayBuffer();
        if (isAwake.peek()) await painter.call("addFont", face, bytes);
      }),
    );
    repaintAll();
  });
}

/**
 * Lets the painter paint a canvas directly. A canvas can be handed over only once, and in a frame the painter is stopped
 * during sleep. So there the canvas stays here, and the painter sends it pictures.
 * @param {number} figure @param {HTMLCanvasElement} canvas
 */
export function handOver(figure, canvas) {
  if (!isFramed) painter.call("adopt", figure, canvas.transferControlToOffscreen());
}

/** @type {PaintRequest[]} */
const requests = [];
/** @type {Promise<Painted[] | null>} */
let batch;

/** A frame's drawings go in one message. Resolves to the painter's milliseconds. @param {HTMLCanvasElement} canvas @param {PaintRequest} request */
export async function paint(canvas, request) {
  if (requests.length === 0)
    batch = Promise.resolve().then(() => unlessCancelled(painter.call("paint", requests.splice(0)), (all) => all));
  const place = requests.push(request) - 1;
  const { spent = 0, picture = null } = (await batch)?.[place] ?? {};
  if (picture) {
    if (request.spec) Object.assign(canvas, { width: picture.width, height: picture.height });
    canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(picture);
  }
  return spent;
}
