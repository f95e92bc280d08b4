// The lessons. Each is a file in topics/ with the lesson's name, and state/options.js lists them in order. Their
// text uses the notation of notation.js. A paragraph that begins with $ is TeX.

/**
 * What a scene or an opening question puts on screen.
 * @typedef {object} SceneSetup
 * @property {string} link the setup
 * @property {string[]} figures the names of the panels to show, or the name of one exhibit
 * @property {string} [page] link keys that set up the page, such as the speed
 * @property {import("../state/kept.js").Curve[]} [kept]
 * @property {"move"} [tool]
 * @property {{ [key in "n" | "k" | "l" | "hop"]?: [min: number, max: number] }} [sliders] the range of each slider. The text must be true throughout.
 */

/**
 * Links name a scene by its `id`, which must not change when scenes are added or moved.
 * @typedef {SceneSetup & { id: number, label: string, caption: string[] }} Scene
 */
/** @typedef {SceneSetup & { before: string[], question: string, choices: string[], right: number }} Opening */
/** @typedef {{ opening: Opening, scenes: Scene[] }} Script */
/** @typedef {{ title: string, write(oracle: import("./oracle.js").Oracle): Promise<Script> }} Lesson */

/** @type {Record<string, Lesson>} */
const files = import.meta.glob("./topics/*.js", { eager: true, import: "default" });

/** @param {string} name */
export const lessonNamed = (name) => files[`./topics/${name}.js`];
