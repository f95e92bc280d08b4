// The Help dialog.

import { element, openDialog, table } from "../dom.js";
import { typeset } from "../notation.js";
import { toggle } from "./fields.js";
import { areOn, SHORTCUTS } from "./shortcuts.js";

export function showHelp() {
  const paragraph = (/** @type {string} */ notation) => element("p", {}, ...typeset(notation));
  const rows = SHORTCUTS.map(([, shown, meaning]) => [[element("kbd", {}, shown)], [meaning]]);
  const licences = element("a", { href: "licences.md" }, "Licences of dtsep and of what it is built with");
  licences.addEventListener("click", async (event) => {
    event.preventDefault();
    (await import("../files/licences.js")).showLicences();
  });
  openDialog(
    "Help",
    paragraph(
      "At each step a permutation *σ* of the vertices is drawn, which sends every vertex to itself or to a neighbour. " +
        "It carries the particles, at positions *ξ*, so no two ever meet. There are per *A* such permutations. " +
        "(Under some of the dynamics in More there is no *σ*: the particles choose for themselves.)",
    ),
    paragraph(
      "The occupancy *θ* of a vertex is the share of the time it has held a particle, and *χ*² is the distance of all of them " +
        "from *k*/*n*. A *χ*² below the plot, 0 included, is drawn on its axis. Click a particle to follow it.",
    ),
    paragraph(
      "To zoom the graph or the board, turn the wheel or pinch, and drag to pan. Or Tab to it, and use + and −, the arrows, and 0 for the whole.",
    ),
    toggle(
      { id: "use-shortcuts", label: "Use keyboard shortcuts" },
      () => areOn.value,
      (isOn) => {
        areOn.value = isOn;
      },
    ),
    table("Keyboard shortcuts", [["Key"], ["Does"]], rows),
    paragraph(
      "After J. R. G. Mendonça, *Restricted permutations for the simple exclusion process in discrete time over graphs*, arXiv:1806.09227.",
    ),
    element("p", {}, licences),
  );
}
