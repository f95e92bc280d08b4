// Small helpers for the document. Strings always become text, never markup.

/** @typedef {Node | string | null | false} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean>} attributes
 * @param {...Child} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false) made.setAttribute(name, value === true ? "" : String(value));
  }
  fill(made, ...children);
  return made;
}

/** @param {Element} parent @param {...Child} children */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.filter((child) => child !== null && child !== false));
}

/** @param {Child | Child[]} label @param {() => void} act @param {string} [style] */
export function button(label, act, style = "") {
  const made = element("button", { type: "button", class: style }, ...[label].flat());
  made.addEventListener("click", act);
  return made;
}

/** A button that shows one of the icons of index.html. @param {string} icon @param {string} label @param {() => void} act */
export function iconButton(icon, label, act) {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = Object.assign(document.createElementNS(namespace, "svg"), { ariaHidden: "true" });
  svg.appendChild(document.createElementNS(namespace, "use")).setAttribute("href", `#icon-${icon}`);
  return Object.assign(button(svg, act, "icon quiet"), { ariaLabel: label, title: label });
}

/**
 * The element that index.html promises.
 * @template {HTMLElement} [Kind=HTMLElement]
 * @param {string} id
 * @param {new () => Kind} [kind]
 * @returns {Kind}
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof (kind ?? HTMLElement))) throw new Error(`the page has no #${id}`);
  return /** @type {Kind} */ (found);
}

/** Leaves equal text alone, which spares a layout and keeps a selection. @param {Node} node @param {string} text */
export function setText(node, text) {
  const { firstChild, lastChild } = node;
  const holdsOnlyText = firstChild instanceof Text && firstChild === lastChild;
  // Replacing a node makes the browser check every :has() selector above it again. Editing a text node does not.
  if (!holdsOnlyText) node.textContent = text;
  else if (firstChild.data !== text) firstChild.data = text;
}

/**
 * A table whose first column names its rows.
 * @param {string} caption
 * @param {Child[][]} headings
 * @param {Child[][][]} rows
 */
export function table(caption, headings, rows) {
  const cell = (/** @type {Child[]} */ content, /** @type {number} */ column) =>
    column === 0 ? element("th", { scope: "row" }, ...content) : element("td", {}, ...content);
  return element(
    "table",
    { "aria-label": caption },
    element("thead", {}, element("tr", {}, ...headings.map((text) => element("th", { scope: "col" }, ...text)))),
    element("tbody", {}, ...rows.map((row) => element("tr", {}, ...row.map(cell)))),
  );
}

/** A box that can be scrolled by keyboard too. @param {string} label */
export function scroller(label) {
  return element("div", { class: "scroller", tabindex: 0, role: "group", "aria-label": label });
}

/** Opens a modal dialog, which removes itself when closed. @param {string} title @param {...Child} content */
export function openDialog(title, ...content) {
  const close = button("Close", () => dialog.close());
  const heading = element("div", { class: "dialog-head" }, element("h2", {}, title), close);
  const dialog = element("dialog", { "aria-label": title, closedby: "any" }, heading, ...content);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** @param {string} name @param {string} title @param {...Child} content */
export function panel(name, title, ...content) {
  const head = element("div", { class: "panel-head" }, element("h2", {}, title));
  return element("section", { id: `panel-${name}`, class: "panel" }, head, ...content);
}

const copyKeys = () => (/^(Mac|iPhone|iPad)/.test(navigator.platform) ? "⌘C" : "Ctrl+C");

/** A box of text with a button to copy it. @param {string} label @param {HTMLInputElement | HTMLTextAreaElement} box */
export function copyable(label, box) {
  const copy = button("Copy", async () => {
    box.select();
    // On plain http there is no clipboard, and in a frame it may be refused. The old command still works.
    const isCopied = await Promise.resolve()
      .then(() => navigator.clipboard.writeText(box.value))
      .then(
        () => true,
        () => document.execCommand("copy"),
      );
    copy.replaceChildren(isCopied ? "Copied" : `Now press ${copyKeys()}`);
  });
  return element("div", { class: "copyable" }, element("label", {}, label, box), copy);
}

/**
 * The key that a shortcut is named after: in lower case, and by its place on the keyboard where the
 * layout has no Latin letters, or no digits without Shift.
 * @param {KeyboardEvent} event
 */
export function keyOf({ key, code, shiftKey }) {
  if (key.length > 1) return key;
  if (/^Digit/.test(code) && !shiftKey && !/[\d+=-]/.test(key)) return code.slice(-1);
  return (/^Key/.test(code) && /[^\p{ASCII}\P{L}]/u.test(key) ? code.slice(-1) : key).toLowerCase();
}
