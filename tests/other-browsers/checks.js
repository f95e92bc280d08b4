// Runs in Firefox or WebKit, beside the site, and posts what it finds.

import { Simulation } from "./api/index.js";
import { replayCopies } from "./pinned-copies.js";

async function replay() {
  const pinned = await (await fetch("pinned.json")).json();
  return pinned.map(({ link, t }) => {
    const simulation = new Simulation(link);
    simulation.seek(t);
    const state = { link, positions: simulation.positions().join(" "), chi2: simulation.chi2 };
    simulation.free();
    return state;
  });
}

async function until(what, find) {
  for (let look = 0; look < 400; look++) {
    const found = find();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`never saw ${what}`);
}

/** How many colours the painter has left on a canvas. */
function coloursOf(canvas) {
  const copy = new OffscreenCanvas(200, 200).getContext("2d");
  copy.drawImage(canvas, 0, 0, 200, 200);
  return new Set(new Uint32Array(copy.getImageData(0, 0, 200, 200).data.buffer)).size;
}

async function takeLesson() {
  const frame = Object.assign(document.createElement("iframe"), {
    src: "index.html#lesson=beats",
    width: 1000,
    height: 600,
  });
  document.body.append(frame);
  const all = (selector) => [...(frame.contentDocument?.querySelectorAll(selector) ?? [])];
  (await until("the question", () => all("#lessons fieldset button")[2])).click();
  (await until("the offer of a reply", () => all("#check-prediction")[0])).click();
  await until("the reply’s number", () => all(".reply")[0].textContent.includes("%"));
  const scenes = [];
  for (const dot of all("#lessons .dot")) {
    if (scenes.length > 0) dot.click();
    const shown = () => all(".view canvas").find((canvas) => canvas.checkVisibility() && /\. ./.test(canvas.ariaLabel));
    await until(`a picture in ${dot.title}`, () => shown() && coloursOf(shown()) > 20);
    scenes.push(all("#outcome")[0].textContent);
  }
  return { scenes, errors: all(".notice.error").map((notice) => notice.textContent) };
}

const report = (found) => fetch("report", { method: "POST", body: JSON.stringify(found) });
try {
  const copies = await replayCopies(await (await fetch("pinned-copies.json")).json());
  await report({ pinned: await replay(), copies, lesson: await takeLesson() });
} catch (error) {
  await report({ failure: String(error) });
}
