// Drawing into an SVG document. It is built as a tree, so text can never turn into markup.

import { pathRound } from "d3-path";
import { FONT, SCRIPT, SHARE_BEFORE_ANCHOR, widthOf } from "./text.js";

/** @import { TextSpan } from "../notation.js" */
/** @import { Box, Cells, FullTextStyle, Path, Style, Surface } from "./pen.js" */

/** @param {string} tag @param {Record<string, string | number | undefined>} attributes @param {string} [text] */
function node(tag, attributes, text = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) made.setAttribute(name, typeof value === "number" ? String(+value.toFixed(2)) : value);
  }
  // XML has no way to write control characters.
  made.textContent = text.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, " ");
  return made;
}

/** Office programs ignore a font inside an SVG. Every system has one of these, which are as narrow as ours. */
const FONTS = FONT.replace(/serif$/, 'Times, "Liberation Serif", "Nimbus Roman", Tinos, serif');

/** Several printed figures share one document, so the ids of their clips must differ. */
let clipCount = 0;

/** @implements {Surface} */
export class SvgSurface {
  #root;
  #parent;
  #ground;

  /** @param {Box} box @param {string} ground @param {string} title */
  constructor(box, ground, title) {
    const { x, y, width, height } = box;
    const viewBox = [x, y, width, height].join(" ");
    const lines = { "stroke-linejoin": "round", "stroke-linecap": "round" };
    this.#root = this.#parent = node("svg", { viewBox, width, height, "font-family": FONTS, ...lines });
    this.#root.append(node("title", {}, title), node("rect", { ...box, fill: ground }));
    this.#ground = ground;
  }

  /** @param {string} css */
  addStyle(css) {
    this.#root.append(node("style", {}, css));
  }

  /** @param {Style} style @param {(path: Path) => void} trace */
  shape({ fill = "none", stroke, width, dash, opacity }, trace) {
    const path = pathRound(2);
    trace(path);
    const style = { fill, stroke, opacity, "stroke-width": width, "stroke-dasharray": dash?.join(" ") };
    if (String(path)) this.#parent.append(node("path", { d: String(path), ...style }));
  }

  /** @param {TextSpan[]} spans @param {number} x @param {number} y @param {FullTextStyle} textStyle */
  write(spans, x, y, { size, scriptSize, colour, align, halo }) {
    const firstScript = spans.findIndex(({ shift }) => shift);
    if (align === "end" && firstScript > 0) {
      // A power of ten beside an axis is anchored between its base and its exponent. In a wider font the base then grows away from the axis.
      const joint = x - widthOf(spans.slice(firstScript), { size, scriptSize });
      this.write(spans.slice(0, firstScript), joint, y, { size, scriptSize, colour, align: "end", halo });
      this.write(spans.slice(firstScript), joint, y, { size, scriptSize, colour, align: "start", halo });
      return;
    }
    // LibreOffice aligns only as far as the first raised letter, so such text is placed by its start.
    const isPlaced = firstScript >= 0;
    const left = isPlaced ? x - SHARE_BEFORE_ANCHOR[align] * widthOf(spans, { size, scriptSize }) : x;
    const text = node("text", {
      x: left,
      y,
      fill: colour,
      "font-size": size,
      "text-anchor": isPlaced ? "start" : align,
    });
    let offset = 0;
    for (const { text: words, italic, shift } of spans) {
      const wanted = size * (shift ? (shift > 0 ? -SCRIPT.rise : SCRIPT.drop) : 0);
      const style = { "font-style": italic ? "italic" : undefined, "font-size": shift && scriptSize };
      text.append(node("tspan", { dy: wanted - offset || undefined, ...style }, words));
      offset = wanted;
    }
    text.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
    if (halo) {
      // A copy underneath: LibreOffice ignores `paint-order`, and would paint the halo over the letters.
      const ring = node("g", { stroke: this.#ground, "stroke-width": 3, "aria-hidden": "true" });
      ring.appendChild(/** @type {Element} */ (text.cloneNode(true))).setAttribute("fill", this.#ground);
      this.#parent.append(ring);
    }
    this.#parent.append(text);
  }

  /** The first colour is the ground, and each stretch of another colour is a rectangle. @param {Box} box @param {Cells} cells */
  cells(box, { columns, values, colours }) {
    const [width, height] = [box.width / columns, (box.height * columns) / values.length];
    this.#parent.append(node("rect", { ...box, fill: colours[0] }));
    for (let colour = 1; colour < colours.length; colour++) {
      this.shape({ fill: colours[colour] }, (path) => {
        for (let at = values.indexOf(colour), end = 0; at >= 0; at = values.indexOf(colour, end)) {
          for (end = at + 1; values[end] === colour && end % columns > 0; ) end++;
          path.rect(
            box.x + (at % columns) * width,
            box.y + Math.floor(at / columns) * height,
            (end - at) * width,
            height,
          );
        }
      });
    }
  }

  /** @param {Box} box @param {() => void} draw */
  clip(box, draw) {
    const [outer, id] = [this.#parent, `clip${++clipCount}`];
    const clip = node("clipPath", { id });
    clip.append(node("rect", box));
    this.#parent = node("g", { "clip-path": `url(#${id})` });
    outer.append(clip, this.#parent);
    draw();
    this.#parent = outer;
  }

  /** @template Result @param {unknown[]} _key @param {() => Result} draw */
  backdrop(_key, draw) {
    return draw();
  }

  get element() {
    return this.#root;
  }

  toString() {
    return new XMLSerializer().serializeToString(this.#root);
  }
}
