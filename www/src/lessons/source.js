// Gets the text of the lesson that the link names: one of ours, one that is packed into the link, or a file on this site.

import { OWN_LESSON } from "../state/options.js";
import { builtInText } from "./built-in.js";
import { decode, isLesson, MAX_FILE_BYTES, readUpTo, unpack } from "./format/text.js";

/** @import { Options } from "../state/options.js" */

/** Milliseconds to wait for a file. */
const TIME_LIMIT = 30_000;

/** Rejects with an Error that says why there is no text. @param {Options} options */
export async function textOfLesson({ lesson = "", "lesson-text": packed, "lesson-file": path }) {
  if (lesson !== OWN_LESSON) return builtInText(lesson);
  if (packed !== undefined) return unpack(packed);
  if (path !== undefined) return fetchLesson(path);
  throw new Error("the link holds no lesson");
}

/** @param {string} path relative to the page */
async function fetchLesson(path) {
  if (!/^https?:$/.test(location.protocol))
    throw new Error("a page that is not on a web site cannot fetch a file; drop the file on the page instead");
  const url = new URL(path, location.href);
  if (url.origin !== location.origin) throw new Error("its file must be on the same site as this page");
  // This mode also refuses a redirect to another site.
  const response = await fetch(url, { mode: "same-origin", signal: AbortSignal.timeout(TIME_LIMIT) }).catch(() => {
    throw new Error(`“${path}” could not be fetched from this site`);
  });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status} for “${path}”`);
  const text = decode(await readUpTo(MAX_FILE_BYTES, response.body));
  if (!isLesson(text, url.pathname)) throw new Error(`“${path}” is not a lesson`);
  return text;
}
