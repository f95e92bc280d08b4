// Links as mail and chat programs leave them.

import catalogue from "../../wasm/catalogue.js";
import { keysOf } from "./entries.js";
import { isPageKey } from "./options.js";

const SETUP_KEYS = [
  "graph",
  "n",
  "k",
  "dynamics",
  "start",
  "birds",
  "seed",
  ...keysOf(...catalogue.families, ...catalogue.dynamics),
];
const TRACKER =
  /(?:^|[?&])(?:utm_\w+|\w*clid|mc_[ce]id|_hs\w+|mkt_tok|igsh\w*|[gw]braid|_gl?a?|ref(?:_\w+)?|si|trk|_)=[^&]*/gi;
/** But not the end of a tag, which is the link's own mistake. */
const TRAILING = /(?<!(?:<|%3C)\w*)(?:[.,;:!?)\]}>'"*\s]|%(?:20|22|27|29|2E|3E|5D|C2%BB|E2%80%(?:99|9D|A6)))+$/i;

/** In the order in which the harm is undone. @type {((link: string) => string)[]} */
const REPAIRS = [
  (link) => (link.includes("=") ? link : link.replace(/%(25|26|3D|2C|3F)/gi, decodeURIComponent)),
  (link) => link.replace(/%26(?=[\w-]+(?:=|%3D|;|%3B))/gi, "&").replace(/(?<=(?:^|[&;])[\w-]+)%3D/gi, "="),
  (link) => link.replace(/&(?:(?:amp|#0?38|%230?38)(?:;|%3B))+/gi, "&"),
  (link) => link.replace(TRACKER, "").replace(/^&/, ""),
  (link) => link.replace(TRAILING, ""),
];

/** A link as it stands, and then with more and more repairs. @param {string} link */
export function readingsOf(link) {
  const readings = [link];
  for (const repair of REPAIRS) readings.push(repair(readings[readings.length - 1]));
  return readings;
}

/** The query, if it is a link of ours with `?` for `#`. A host's own query is left to the host. @param {{ search: string, hash: string }} address */
export function linkInQuery({ search, hash }) {
  const keysIn = (/** @type {string} */ text) => [...new URLSearchParams(readingsOf(text.slice(1)).at(-1)).keys()];
  const isOurs = keysIn(search).some((key) => SETUP_KEYS.includes(key) || (isPageKey(key) && key !== "t"));
  return isOurs && keysIn(hash).length === 0 ? search.slice(1) : null;
}
