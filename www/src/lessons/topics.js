// The lessons: each is the file of its name in topics/, and state/options.js lists them in order.
// Their words are in the notation of notation.js; a paragraph that begins with $ is TeX.

/** What the live views show. `link` has the setup and `page` the page's keys. @typedef {{ label: string, link: string, page?: string, view?: string, tool?: "move" }} Scene */
/** @typedef {{ before: string[], question: string, choices: string[], right: number, after: string[] }} Text */
/** The first scene is the one to predict. @typedef {{ title: string, scenes: Scene[], write(oracle: import("./oracle.js").Oracle): Promise<Text> }} Lesson */

/** @type {Record<string, Lesson>} */
const files = import.meta.glob("./topics/*.js", { eager: true, import: "default" });

/** @param {string} name */
export const lessonNamed = (name) => files[`./topics/${name}.js`];
