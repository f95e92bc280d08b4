// A lesson as text: its limits, telling it from other files, decoding it, and packing it into a link.

/** The most bytes of a lesson, as a file in UTF-8 and once unpacked from a link. */
export const MAX_BYTES = 100_000;
/** The same lesson saved as UTF-16 can be twice as long. */
export const MAX_FILE_BYTES = 2 * MAX_BYTES + 2;
export const MAX_SCENES = 60;

export const TOO_LARGE = `a lesson can have at most ${MAX_BYTES / 1000} KB of text`;

const FRONT_MATTER_WITH_VERSION = /^\s*---[ \t]*\n(?:[^\n]*\n){0,20}?["'“‘]?dtsep["'”’]?\s*:/i;
const SCENE_WITH_LINK = /^ {0,3}##[ \t][^\n]*\n\s*[^\n]*#v=1\b/m;

/**
 * Whether a file is meant as a lesson. An edge list may have comments that begin with ##, so a heading alone is not enough.
 * @param {string} text
 * @param {string} [fileName]
 */
export const isLesson = (text, fileName = "") =>
  FRONT_MATTER_WITH_VERSION.test(text) ||
  SCENE_WITH_LINK.test(text) ||
  (/\.(md|markdown)$/i.test(fileName) && /^##[ \t]/m.test(text));

/** Undoes what editors do to a file without showing it. @param {string} text */
export const normalised = (text) =>
  text
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    // A word processor may put a no-break space after the # of a heading, or into an indent.
    .replace(/^[ \u00A0]*(?:#{1,6}|[-*+>])?[ \u00A0]*/gm, (start) => start.replaceAll("\u00A0", " "));

/** The text of a file in UTF-8, in UTF-16, or failing those in Windows-1252. @param {Uint8Array} bytes */
export function decode(bytes) {
  const start = bytes.subarray(0, 4);
  if ((start[0] === 0xff && start[1] === 0xfe) || start[1] === 0)
    return normalised(new TextDecoder("utf-16le").decode(bytes));
  if ((start[0] === 0xfe && start[1] === 0xff) || start[0] === 0)
    return normalised(new TextDecoder("utf-16be").decode(bytes));
  try {
    return normalised(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    return normalised(new TextDecoder("windows-1252").decode(bytes));
  }
}

/** @param {string} text */
export const isTooLarge = (text) => text.length > MAX_BYTES || new TextEncoder().encode(text).length > MAX_BYTES;

/** The value of the key `lesson-text`: the text in UTF-8, compressed by DEFLATE, in base64url. @param {string} text */
export async function pack(text) {
  const compressed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(compressed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws if the text is damaged or too large. @param {string} packed */
export async function unpack(packed) {
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
      letter.charCodeAt(0),
    );
    return decode(
      await readUpTo(MAX_BYTES, new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))),
    );
  } catch (error) {
    if (error instanceof RangeError) throw error;
    throw new Error("the lesson in this link is damaged, perhaps because the link was cut short");
  }
}

/** Stops reading as soon as there is too much, and throws a RangeError. @param {number} maxBytes @param {ReadableStream<Uint8Array<ArrayBuffer>>} stream */
export async function readUpTo(maxBytes, stream) {
  const reader = stream.getReader();
  const chunks = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    length += next.value.length;
    if (length <= maxBytes) continue;
    await reader.cancel();
    throw new RangeError(TOO_LARGE);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
