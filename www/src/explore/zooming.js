// Zooming and panning a figure: by wheel, drag, pinch and keyboard.

import { effect } from "@preact/signals-core";
import { button, keyOf } from "../dom.js";
import { isFramed } from "../host.js";

/** @import { Point } from "../draw/pen.js" */
/** @import { Session } from "../state/session.js" */

/**
 * What a figure does when it is zoomed or panned.
 * @typedef {object} Zoomable
 * @property {(factor: number, from: Point, to: Point) => void} move magnifies, and brings what is under `from` to `to`
 * @property {() => boolean} canPan reads signals
 * @property {() => boolean} isChanged whether there is a zoom or a pan to undo; reads signals
 * @property {() => void} reset
 * @property {string} resetLabel
 * @property {() => Point[]} [sights] what there is to see, so that the keyboard does not zoom in on nothing
 */

/** @typedef {Pick<import("../draw/figure.js").Figure<unknown, unknown>, "canvas" | "name" | "size" | "locate">} ZoomedFigure */

/** A press that moves further than this is a drag, and no click. */
const DRAG_THRESHOLD = 5;
const KEY_STEP = { zoom: 1.5, pan: 60 };
/** @type {Record<string, [x: number, y: number] | undefined>} */
const PANS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @param {Point} a @param {Point} b */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** Returns the button that undoes the zoom. Call it after binding the tools, which get each key first. @param {Session} session @param {ZoomedFigure} figure @param {Zoomable} zoomable */
export function bindZooming(session, figure, { move, canPan, isChanged, reset, resetLabel, sights = () => [] }) {
  const { canvas } = figure;
  const isInUse = () => session.tool.value?.figure === figure.name;

  const wheel = (/** @type {WheelEvent} */ event) => {
    // Where there is a page to scroll, the wheel is for that. A pinch on a touchpad comes with Ctrl.
    const scrolls = isFramed || session.options.value.embed === "1" || document.body.scrollHeight > innerHeight + 1;
    if (scrolls && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : 33);
    const at = figure.locate(event);
    move(2 ** Math.max(-0.6, Math.min(0.6, -pixels / (event.ctrlKey ? 60 : 240))), at, at);
  };
  canvas.addEventListener("wheel", wheel, { passive: false });

  /** @type {Map<number, Point>} */
  const pressed = new Map();
  let travelled = 0;
  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    if (event.isPrimary) pressed.clear();
    travelled = event.isPrimary ? 0 : Infinity;
    pressed.set(event.pointerId, figure.locate(event));
    if (!isInUse()) canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener("pointermove", (event) => {
    const from = event.buttons > 0 && pressed.get(event.pointerId);
    if (!from) return;
    const [to, other] = [figure.locate(event), [...pressed.values()].find((point) => point !== from)];
    pressed.set(event.pointerId, to);
    const halfway = (/** @type {Point} */ { x, y }) => ({ x: (x + (other?.x ?? x)) / 2, y: (y + (other?.y ?? y)) / 2 });
    if (!other && (isInUse() || !canPan())) return;
    travelled += distance(from, to);
    move(other ? distance(to, other) / (distance(from, other) || 1) : 1, halfway(from), halfway(to));
  });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel"]))
    canvas.addEventListener(type, ({ pointerId }) => pressed.delete(pointerId));
  canvas.addEventListener("click", (event) => travelled > DRAG_THRESHOLD && event.stopImmediatePropagation(), {
    capture: true,
  });

  canvas.tabIndex = 0;
  canvas.ariaKeyShortcuts = "Plus - 0";
  // A click must not take the keys of the transport away. Tab does that, and shows it.
  canvas.addEventListener("mousedown", (event) => {
    if (isInUse()) return;
    event.preventDefault();
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  });
  canvas.addEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const middle = { x: figure.size.width / 2, y: figure.size.height / 2 };
    const nearest = () =>
      sights().reduce((best, point) => (distance(point, middle) < distance(best, middle) - 1 ? point : best));
    const pan = canPan() && PANS[event.key];
    if (pan) move(1, middle, { x: middle.x + KEY_STEP.pan * pan[0], y: middle.y + KEY_STEP.pan * pan[1] });
    else if (event.key === "+" || event.key === "=")
      move(KEY_STEP.zoom, sights().length > 0 ? nearest() : middle, middle);
    else if (event.key === "-") move(1 / KEY_STEP.zoom, middle, middle);
    else if (isChanged() && (keyOf(event) === "0" || event.key === "Escape")) reset();
    else return;
    event.preventDefault();
  });

  const back = Object.assign(button(resetLabel, reset, "aside"), { id: `whole-${figure.name}` });
  effect(() => {
    back.hidden = !canvas.classList.toggle("zoomed", isChanged());
    canvas.classList.toggle("pannable", canPan());
  });
  return back;
}
