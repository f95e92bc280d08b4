// Our own lessons. Each is a file in www/lessons, and state/options.js lists them in order.

/** @type {Record<string, string>} */
const FILES = import.meta.glob("../../lessons/*.md", { eager: true, query: "?raw", import: "default" });

/** @param {string} name */
export const builtInText = (name) => FILES[`../../lessons/${name}.md`];

/** Our titles are plain text. @param {string} name */
export const titleOf = (name) => builtInText(name).match(/^# (.*)/m)?.[1] ?? name;
