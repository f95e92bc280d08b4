// Reads what the figures on screen hold, from the recordings that the page sends to its painter.

/** Call before the page opens. Each canvas then gets a `drawing()`, with its texts, lines, discs and rectangles. */
export const watchDrawings = (page) => page.addInitScript(recordDrawings);

function recordDrawings() {
  const canvases = [];
  const { transferControlToOffscreen } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.transferControlToOffscreen = function () {
    canvases.push(this);
    return transferControlToOffscreen.call(this);
  };

  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (...parts) {
    for (const { figure, spec, recording } of parts[0].job === "paint" ? parts[0].args[0] : []) {
      const canvas = canvases[figure];
      const keep = recording.steps.findIndex(([verb]) => verb === "keep");
      if (keep >= 0) canvas.backdrop = { ...recording, steps: recording.steps.slice(0, keep) };
      const layers = recording.steps[0]?.[0] === "restore" ? [canvas.backdrop, recording] : [recording];
      canvas.spec = spec ?? canvas.spec;
      canvas.drawing = () => read(layers, canvas.spec);
      canvas.dispatchEvent(new Event("drawn"));
    }
    postMessage.apply(this, parts);
  };

  function read(layers, { width, height, scale }) {
    const drawing = { width: width / scale, height: height / scale, scale, texts: [], lines: [], discs: [], rects: [] };
    for (const { steps, points } of layers) {
      let at = 0;
      const take = (count) => {
        at += count;
        return [...points.subarray(at - count, at)];
      };
      const visit = (step, clip) => {
        if (step[0] === "clip") for (const inner of step[2]) visit(inner, step[1]);
        if (step[0] === "write") drawing.texts.push(inkBox(...step.slice(1)));
        let from = null;
        while (step[0] === "shape" && at < step[2]) {
          const [verb] = take(1);
          const [x, y, ...rest] = take([2, 2, 5, 4, 0][verb]);
          if (verb === 1 && step[1].stroke) drawing.lines.push({ from, to: { x, y }, clip, ...step[1] });
          if (verb === 2) drawing.discs.push({ x, y, radius: rest[0], ...step[1] });
          if (verb === 3) drawing.rects.push({ ...step[1], x, y, width: rest[0], height: rest[1] });
          from = { x, y };
        }
      };
      for (const step of steps) visit(step, null);
    }
    return drawing;
  }

  /** The box of the letters themselves, measured by the browser and not by the page's own code. */
  function inkBox(spans, x, baseline, { size, scriptSize, align }) {
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    const parts = spans.map(({ text, italic, shift }) => {
      context.font = `${italic ? "italic " : ""}${shift ? scriptSize : size}px "STIX Two Text"`;
      const { width, actualBoundingBoxAscent, actualBoundingBoxDescent } = context.measureText(text);
      const rise = size * (shift > 0 ? 0.38 : shift < 0 ? -0.2 : 0);
      return {
        width,
        top: baseline - rise - actualBoundingBoxAscent,
        bottom: baseline - rise + actualBoundingBoxDescent,
      };
    });
    const width = parts.reduce((sum, part) => sum + part.width, 0);
    const left = x - width * { start: 0, middle: 0.5, end: 1 }[align];
    return {
      text: spans.map(({ text }) => text).join(""),
      size: spans.some(({ shift }) => shift) ? scriptSize : size,
      left,
      right: left + width,
      top: Math.min(...parts.map(({ top }) => top)),
      bottom: Math.max(...parts.map(({ bottom }) => bottom)),
    };
  }
}

/** The drawing of the first canvas on show within a part of the page. */
export const drawingOf = (page, selector) =>
  page
    .locator(`${selector} canvas:visible`)
    .first()
    .evaluate((canvas) => canvas.drawing?.());

/** The drawing of every canvas on show. One that is not yet drawn at its present size is null. */
export const allDrawings = (page) =>
  page.locator("canvas:visible").evaluateAll((canvases) =>
    canvases.map((canvas) => {
      const isFresh =
        Math.abs(canvas.spec?.width - canvas.clientWidth) < 2 &&
        Math.abs(canvas.spec?.height - canvas.clientHeight) < 2;
      return isFresh ? { panel: canvas.closest(".panel").id, ...canvas.drawing() } : null;
    }),
  );

const GRID_COLOUR = "#dedad0";

/** Every label that is cut off, or that meets another label or, on a plot, a line other than the grid. */
export function collisionsIn({ panel, width, height, texts, lines }) {
  const found = [];
  const curves = panel === "panel-graph" ? [] : lines.filter(({ stroke }) => stroke !== GRID_COLOUR);
  for (const [index, box] of texts.entries()) {
    const report = (what) => found.push(`${panel}: “${box.text}” ${what}`);
    if (box.left < -1 || box.top < -1 || box.right > width + 1 || box.bottom > height + 1) report("is cut off");
    for (const other of texts.slice(0, index))
      if (box.left < other.right && other.left < box.right && box.top < other.bottom && other.top < box.bottom)
        report(`meets “${other.text}”`);
    if (curves.some((line) => strikes(line, box))) report("is struck through");
  }
  return found;
}

/** Walks along the line in steps of half a unit. */
function strikes({ from, to, clip }, { left, right, top, bottom }) {
  if (Math.max(from.x, to.x) < left || Math.min(from.x, to.x) > right) return false;
  const steps = Math.ceil(2 * Math.hypot(to.x - from.x, to.y - from.y));
  for (let step = 0; step <= steps; step++) {
    const x = from.x + ((to.x - from.x) * step) / steps;
    const y = from.y + ((to.y - from.y) * step) / steps;
    const isClipped = clip && (x < clip.x || x > clip.x + clip.width || y < clip.y || y > clip.y + clip.height);
    if (!isClipped && x > left && x < right && y > top && y < bottom) return true;
  }
  return false;
}
