// Hands a file to the browser to download. A page is never told whether the browser then saves it.

import { copyable, element, openDialog } from "../dom.js";
import { isFramed } from "../host.js";
import { plainText } from "../notation.js";

/** Milliseconds for which the browser can fetch the file. */
const URL_LIFETIME = 60_000;
/** A text box with more bytes than this would stall the page. */
const MAX_COPYABLE = 500_000;
/** File systems allow 255 bytes. */
const MAX_DESCRIPTION = 160;

/** @param {string} name @param {Blob} blob */
export function save(name, blob) {
  const link = element("a", { href: URL.createObjectURL(blob), download: `dtsep-${name}` });
  link.click();
  if (isFramed) offerAnotherWay(link.download, blob, link.href);
  else setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME);
}

/** A sandbox without `allow-downloads` drops a download in silence, and cannot be told from any other frame. @param {string} name @param {Blob} blob @param {string} url */
async function offerAnotherWay(name, blob, url) {
  const [advice, content] = await anotherWayFor(name, blob, url);
  openDialog(
    "Did the file arrive?",
    element("p", {}, `Look for ${name} among your downloads.`),
    element("p", {}, `If it is not there, the website around this page blocks downloads. ${advice}`),
    content,
  ).addEventListener("close", () => URL.revokeObjectURL(url));
}

/** @param {string} name @param {Blob} blob @param {string} url @returns {Promise<[advice: string, content: HTMLElement]>} */
async function anotherWayFor(name, blob, url) {
  if (blob.type.startsWith("image/"))
    return ["Right-click or long-press the picture to save or copy it.", element("img", { src: url, alt: name })];
  const box = element("textarea", { readonly: true, rows: 5 });
  if (blob.size <= MAX_COPYABLE) {
    box.value = await blob.text();
    return ["Copy the text into a file of that name.", copyable("The file’s text", box)];
  }
  box.value = location.href;
  return location.protocol === "about:"
    ? ["This file is too large to copy. Ask the website’s owner to allow downloads.", element("span")]
    : ["Open this address in a tab of its own, and save the file from there.", copyable("This page’s address", box)];
}

/** Turns a caption into a part of a file's name. A long one loses its middle, because the seed is at its end. @param {string} caption in notation */
export function fileNamePart(caption) {
  const words = plainText(caption)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\s*=\s*|(?<=\d),(?=\d{3})/g, "")
    .match(/[a-z\d]+(\.\d+)?/g);
  const part = words?.join("-") ?? "";
  return part.length > MAX_DESCRIPTION
    ? `${part.slice(0, MAX_DESCRIPTION / 2)}-${part.slice(-MAX_DESCRIPTION / 2)}`
    : part;
}
