// Reads the licence files of a package.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @typedef {{ name: string, version: string, licence: string, texts: string[] }} Notice */

/** Throws if the package has no licence file. @param {Omit<Notice, "texts">} about @param {string} folder @returns {Notice} */
export function noticeOf(about, folder) {
  const files = readdirSync(folder).filter((name) => /^(licen[cs]e|copying|copyright|notice|unlicense)/i.test(name));
  if (files.length === 0) throw new Error(`${about.name} has no licence file in ${folder}`);
  const read = (/** @type {string} */ name) => readFileSync(join(folder, name), "utf8").replaceAll("\r\n", "\n");
  return { ...about, texts: files.sort().map((name) => read(name).replace(/^\s*\n|\s+$/g, "")) };
}
