// The Help dialog: how the page works, its shortcuts, and the glossary.

import { element, openDialog, table } from "../dom.js";
import { paperLink } from "../glossary/links.js";
import { TERMS } from "../glossary/terms.js";
import { plainText, typeset } from "../notation.js";
import { toggle } from "./fields.js";
import { areOn, SHORTCUTS } from "./shortcuts.js";

const INTRODUCTION = [
  "Particles stand on the vertices of a graph, at most one on each. In every step they all move at once, each along one edge or not at all. The plots show how long they take to use all the vertices evenly.",
  "Click any word with a dotted underline to see what it means. Click a particle to follow it, and point at a plot to read its values. A *χ*² too small for its plot, 0 included, is drawn on the axis.",
  "To zoom the graph or the board, turn the mouse wheel or pinch, and then drag to move around. With the keyboard, Tab to the picture and use +, − and the arrow keys; 0 undoes the zoom.",
];

export function showHelp() {
  const shortcuts = SHORTCUTS.map(([, shown, meaning]) => [[element("kbd", {}, shown)], [meaning]]);
  const licences = element("a", { href: "licences.md" }, "Licences of dtsep and of what it is built with");
  licences.addEventListener("click", async (event) => {
    event.preventDefault();
    (await import("../files/licences.js")).showLicences();
  });
  const title = element(
    "i",
    {},
    "Restricted permutations for the simple exclusion process in discrete time over graphs",
  );
  const terms = TERMS.toSorted((a, b) => plainText(a.name).localeCompare(plainText(b.name), "en"));
  openDialog(
    "Help",
    ...INTRODUCTION.map((notation) => element("p", {}, ...typeset(notation))),
    element("p", {}, "“The paper” is J. R. G. Mendonça, ", paperLink(title), ", arXiv:1806.09227."),
    element("h3", {}, "Keyboard"),
    toggle(
      { id: "use-shortcuts", label: "Use keyboard shortcuts" },
      () => areOn.value,
      (isOn) => {
        areOn.value = isOn;
      },
    ),
    table("Keyboard shortcuts", [["Key"], ["Does"]], shortcuts),
    element("h3", {}, "Glossary"),
    element(
      "dl",
      { class: "glossary" },
      ...terms.flatMap(({ name, definition }) => [
        element("dt", {}, ...typeset(name)),
        element("dd", {}, ...typeset(definition)),
      ]),
    ),
    element("p", {}, licences),
  );
}
