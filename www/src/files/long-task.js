// A button that makes a file in the background, with a progress bar. While the work goes on, the button cancels it.

import { button, element, openDialog, setText } from "../dom.js";
import { Cancelled } from "../engine/remote.js";
import { messageOf, whole } from "../notation.js";
import { save } from "./save.js";

/** @typedef {(share: number, words: string) => void} Report */
/** `make` fails with Cancelled once `stop` has been called. @typedef {{ fileName: string, make(report: Report): Promise<Blob | undefined>, stop(): void }} Task */

/**
 * @param {{ title: string, fields: HTMLElement[], action: string, hint: string, statusId: string }} look
 * @param {() => Task | string} begin gives a sentence instead if a field is invalid
 */
export function showLongTask({ title, fields, action, hint, statusId }, begin) {
  const bar = element("progress", { value: 0, "aria-label": "Progress" });
  const status = element("p", { id: statusId, role: "status", class: "hint" }, hint);
  /** @type {Task | null} */
  let running = null;

  /** @type {Report} */
  function report(share, words) {
    bar.value = share;
    setText(status, words);
  }

  async function run() {
    const task = begin();
    if (typeof task === "string") return report(0, task);
    running = task;
    setText(start, "Cancel");
    try {
      const file = await task.make(report);
      if (!file) throw new Error("there was nothing to put in it");
      save(task.fileName, file);
      report(1, `The file is ${whole(Math.ceil(file.size / 1000))} KB. Look for it among your downloads.`);
    } catch (error) {
      report(0, error instanceof Cancelled ? "Cancelled." : `No file was made: ${messageOf(error)}.`);
    }
    task.stop();
    running = null;
    setText(start, action);
  }

  const start = button(action, () => (running ? running.stop() : run()), "primary");
  const row = element("div", { class: "buttons" }, ...fields, start, bar);
  openDialog(title, row, status).addEventListener("close", () => running?.stop());
}
