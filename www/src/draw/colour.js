// Arithmetic on colours that are written as #rrggbb.

/** @param {string} colour @returns {number[]} red, green and blue, from 0 to 255 */
export const channelsOf = (colour) => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));

/** The colour `share` of the way from one colour to another. @param {string} from @param {string} to @param {number} share */
export function between(from, to, share) {
  const end = channelsOf(to);
  const mixed = channelsOf(from).map((start, channel) => Math.round(start + (end[channel] - start) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

/** Whether dark text is easier to read on a colour than white text. The weights are those of luma in BT.601. @param {string} colour */
export function isPale(colour) {
  const [red, green, blue] = channelsOf(colour);
  return 0.299 * red + 0.587 * green + 0.114 * blue > 135;
}
