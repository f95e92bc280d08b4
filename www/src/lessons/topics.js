// The lessons: each is the file of its name in topics/, and state/options.js lists them in order.
// Their words are in the notation of notation.js; a paragraph that begins with $ is TeX.

/**
 * @typedef {object} Picture
 * @property {string} link the setup
 * @property {string[]} figures those on show, by the names in styles/fitted.css, or one of the exhibits
 * @property {string} [page] keys of the page
 * @property {import("../explore/kept.js").Curve[]} [kept]
 * @property {"move"} [tool]
 * @property {{ [key in "n" | "k" | "l" | "hop"]?: [least: number, most: number] }} [sliders] by key. The words must hold for all their values.
 */

/** Links name a scene by its `id`, so that stays when scenes are added or moved. @typedef {Picture & { id: number, label: string, caption: string[] }} Scene */
/** @typedef {Picture & { before: string[], question: string, choices: string[], right: number }} Opening */
/** @typedef {{ opening: Opening, scenes: Scene[] }} Script */
/** @typedef {{ title: string, write(oracle: import("./oracle.js").Oracle): Promise<Script> }} Lesson */

/** @type {Record<string, Lesson>} */
const files = import.meta.glob("./topics/*.js", { eager: true, import: "default" });

/** @param {string} name */
export const lessonNamed = (name) => files[`./topics/${name}.js`];
