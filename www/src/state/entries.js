// Looks up a setup's family and dynamics in the engine's catalogue.

import catalogue from "../../wasm/catalogue.js";

/** @import { Dynamics, Family, OwnKey } from "../../wasm/engine.js" */
/** @import { Setup } from "./edits.js" */

export const MAIN_DYNAMICS = catalogue.dynamics.filter(({ main }) => main);

/** @param {Setup} setup @returns {Family} */
export const familyOf = ({ graph }) => catalogue.families.find(({ name }) => name === graph) ?? catalogue.families[0];

/** @param {Setup} setup @returns {Dynamics} */
export const dynamicsOf = ({ dynamics }) =>
  catalogue.dynamics.find(({ name }) => name === dynamics) ?? catalogue.dynamics[0];

/** The names of the keys that these families or dynamics have. @param {{ keys: OwnKey[] }[]} entries */
export const keysOf = (...entries) => entries.flatMap(({ keys }) => keys.map(({ name }) => name));

/** The value of a count such as l. The setup may give it as a number, or as a list such as the matches. @param {Setup} setup @param {OwnKey} key */
export function countOf(setup, { name, spelledOutBy }) {
  const list = spelledOutBy === null ? undefined : setup[spelledOutBy];
  return list === undefined ? Number(setup[name]) : list.split(",").filter(Boolean).length;
}

/** @param {Setup} setup */
export const countKeysOf = (setup) => familyOf(setup).keys.filter(({ kind }) => kind === "count");

/** Whether the setup's dynamics can be drawn by a chain as well as exactly. @param {Setup} setup */
export const hasChain = (setup) => keysOf(dynamicsOf(setup)).includes("sampler");

/** The values of the keys that a checked setup leaves out while they have their defaults. @param {Setup} setup @returns {Setup} */
export function defaultsOf(setup) {
  const ownKeys = [...familyOf(setup).keys, ...dynamicsOf(setup).keys];
  const choices = ownKeys.filter(({ kind }) => kind === "choice").map(({ name, options }) => [name, options[0][0]]);
  return {
    graph: catalogue.families[0].name,
    start: catalogue.starts[0][0],
    ...Object.fromEntries(choices),
    ...(keysOf(familyOf(setup)).includes("directed") && { directed: "false" }),
    ...(dynamicsOf(setup).hasBirds && { birds: "0" }),
  };
}
