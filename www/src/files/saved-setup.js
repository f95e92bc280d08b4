// The saved file: a link's keys as JSON, with room for a graph of any size.

/** @import { Session } from "../state/session.js" */

const VERSION = 1;

/** @param {Session} session */
export const writeSetup = (session) =>
  `${JSON.stringify({ format: "dtsep", version: VERSION, setup: session.setup.value, page: session.pageKeys() }, null, 2)}\n`;

/** An editor may have saved a file as UTF-16, where one byte of a Latin letter or a brace is 0. @param {Uint8Array} bytes */
export function encodingOf(bytes) {
  const zero = bytes.subarray(0, 4).indexOf(0);
  return zero < 0 ? "utf-8" : zero % 2 === 1 ? "utf-16le" : "utf-16be";
}

/**
 * The link that a saved file stands for; null if the file is something else. Throws if it is damaged.
 * @param {Uint8Array} bytes
 */
export function readSetup(bytes) {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (!/^\s*\{/.test(text) || !/"format"\s*:\s*"dtsep"/.test(text)) return null;
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error("the file is not in UTF-8, so the names of its vertices would be garbled; save it as UTF-8");
  }
  const { version, setup, page = {} } = JSON.parse(text);
  if (Number(version) !== VERSION)
    throw new Error(`version: this release of dtsep reads saved setups of version ${VERSION}, not ${version}`);
  return `#${new URLSearchParams([...pairsOf("setup", setup), ...pairsOf("page", page)])}`;
}

/** @param {string} name @param {unknown} keys */
function pairsOf(name, keys) {
  if (typeof keys !== "object" || !keys || Array.isArray(keys))
    throw new Error(`${name}: must be an object of keys and values`);
  return Object.entries(keys).map(([key, value]) => {
    const isExact = typeof value !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER;
    if (typeof value === "object" || !isExact) throw new Error(`${key}: must be text in quotes, as in a link`);
    return [key, String(value)];
  });
}
