// A lesson as a file: opening one, and saving one.

import { decode, isLesson, isTooLarge, MAX_FILE_BYTES, pack, TOO_LARGE } from "../lessons/format/text.js";
import { save } from "./save.js";

/** The link that opens a lesson file; null if the file is something else. Throws if the lesson is refused. @param {Uint8Array} bytes @param {string} fileName */
export async function linkToLesson(bytes, fileName) {
  const isCut = bytes.length > MAX_FILE_BYTES;
  const text = decode(bytes.subarray(0, MAX_FILE_BYTES));
  if (!isLesson(text, fileName)) return null;
  if (isCut || isTooLarge(text)) throw new Error(TOO_LARGE);
  // Reading it now refuses too many scenes, or another version, before anything on the page has changed.
  (await import("../lessons/format/read.js")).readLesson(text);
  return `#v=1&lesson-text=${await pack(text)}`;
}

/** The file is named after the lesson's title. @param {string} text */
export function saveLesson(text) {
  const words = text
    .match(/^# (.*)/m)?.[1]
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["lesson"];
  save(`${words.join("-").slice(0, 60)}.md`, new Blob([text], { type: "text/markdown" }));
}
