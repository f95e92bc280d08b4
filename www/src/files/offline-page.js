// The link that downloads the page as one file. The file carries the link of what is on screen.

import { element } from "../dom.js";
import { isEditing } from "../lessons/draft.js";
import { pack } from "../lessons/format/text.js";
import { OWN_LESSON } from "../state/options.js";
import { save } from "./save.js";

/** @import { Session } from "../state/session.js" */

const OFFLINE_PAGE = "dtsep-offline.html";

/** @param {Session} session */
export function offlinePageLink(session) {
  const link = element("a", { href: OFFLINE_PAGE, download: true }, "Download this page, to use without a network");
  link.addEventListener("click", (event) => {
    event.preventDefault();
    download(session);
  });
  return link;
}

/** A file has room for a graph of any size. @param {Session} session */
async function linkToCarry(session) {
  const text = session.lessonText.value;
  // A lesson that came from a file on the site could not be fetched offline, so it is packed too.
  const isOwn = text !== null && session.options.value.lesson === OWN_LESSON;
  const packed = isOwn ? { "lesson-text": await pack(text), "lesson-file": undefined } : {};
  // An author is usually at the last scene, but their students should begin at the first.
  return isEditing.value ? session.linkToLessonStart(packed) : session.link(packed, true);
}

/** @param {Session} session */
async function download(session) {
  const content = await linkToCarry(session);
  const response = await fetch(OFFLINE_PAGE);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${OFFLINE_PAGE}`);
  const meta = element("meta", { name: "dtsep-link", content }).outerHTML;
  // The character set has to be declared early, so the link goes just after it.
  const page = (await response.text()).replace(/<meta charset[^>]*>/, (charset) => charset + meta);
  save("offline.html", new Blob([page], { type: "text/html" }));
}
