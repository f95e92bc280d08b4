// Repairs the damage that mail and chat programs do to links.

import catalogue from "../../wasm/catalogue.js";

/** A parameter that a site has added to track clicks. */
const TRACKER =
  /(?:^|[?&])(?:utm_\w+|\w*clid|mc_[ce]id|_hs\w+|mkt_tok|igsh\w*|[gw]braid|_gl?a?|ref(?:_\w+)?|si|trk|_)=[^&]*/gi;
/** Punctuation from the sentence around a link. The > of an HTML tag is kept, so that the error quotes the tag whole. */
const TRAILING = /(?<!(?:<|%3C)\w*)(?:[.,;:!?)\]}>'"*\s]|%(?:20|22|27|29|2E|3E|5D|C2%BB|E2%80%(?:99|9D|A6)))+$/i;

/** Each repair works on the result of the one before. @type {((link: string) => string)[]} */
const REPAIRS = [
  (link) => (link.includes("=") ? link : link.replace(/%(25|26|3D|2C|3F)/gi, decodeURIComponent)),
  (link) => link.replace(/%26(?=[\w-]+(?:=|%3D|;|%3B))/gi, "&").replace(/(?<=(?:^|[&;])[\w-]+)%3D/gi, "="),
  (link) => link.replace(/&(?:(?:amp|#0?38|%230?38)(?:;|%3B))+/gi, "&"),
  (link) => link.replace(TRACKER, "").replace(/^&/, ""),
  (link) => link.replace(TRAILING, ""),
];

/** The links to try in turn: the link itself, and then the result of each further repair. @param {string} link */
export function repairsOf(link) {
  const links = [link];
  for (const repair of REPAIRS) links.push(repair(links[links.length - 1]));
  return links;
}

/**
 * The query, if it is a link of ours with `?` in place of `#`. Otherwise null: the query belongs to the host.
 * @param {{ search: string, hash: string }} address
 * @param {(key: string) => boolean} isPageKey
 */
export function linkInQuery({ search, hash }, isPageKey) {
  const keysIn = (/** @type {string} */ text) => [...new URLSearchParams(repairsOf(text.slice(1)).at(-1)).keys()];
  // Hosts have keys of their own with these names, such as `t` for a timestamp.
  const ambiguous = ["t", "show", "tabs", "zoom"];
  const isOurs = keysIn(search).some(
    (key) => catalogue.setupKeys.includes(key) || (isPageKey(key) && !ambiguous.includes(key)),
  );
  return isOurs && keysIn(hash).length === 0 ? search.slice(1) : null;
}
