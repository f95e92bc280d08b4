// One setup written as changes to another. A link holds a second run and the kept curves in this way.

import catalogue from "../../wasm/catalogue.js";
import { checkSetup, sizesOf } from "../../wasm/engine.js";
import { fittedToDynamics, hasGivenStart, without } from "./edits.js";
import { defaultsOf, familyOf, keysOf } from "./entries.js";

/** @import { Setup } from "./edits.js" */

/**
 * The checked setup that results from the changes. Throws as the engine does if it is invalid.
 * @param {Setup} setup
 * @param {Setup} changes
 * @returns {Setup}
 */
export const withChanges = (setup, changes) => checkSetup({ ...inherited(setup, changes), ...changes });

/** The keys of a setup, less those that the changes replace or leave without meaning. @param {Setup} setup @param {Setup} changes */
function inherited(setup, changes) {
  const changed = { ...setup, ...changes };
  const family = familyOf(changed);
  const dropped = keysOf(...catalogue.families).filter((key) => !keysOf(family).includes(key));
  for (const { name, spelledOutBy } of family.keys) {
    if (spelledOutBy && name in changes) dropped.push(spelledOutBy);
    if (spelledOutBy && spelledOutBy in changes) dropped.push(name);
  }
  if ("edges" in changes) dropped.push("names");
  if (hasGivenStart(changes)) dropped.push("k");
  if ("k" in changes && hasGivenStart(setup)) dropped.push("start");
  if ("graph" in changes && sizesOf(family.name).length === 1) dropped.push("n");
  return without(fittedToDynamics(changed), ...dropped, ...Object.keys(changes));
}

/** The changes that turn one checked setup into another. @param {Setup} setup @param {Setup} other @returns {Setup} */
export function changesBetween(setup, other) {
  const wanted = { ...defaultsOf(other), ...other };
  /** @param {Setup} base */
  const differingFrom = (base) => {
    const values = { ...defaultsOf(other), ...base };
    return Object.fromEntries(Object.entries(wanted).filter(([key, value]) => values[key] !== value));
  };
  // A change can drop a key that both setups share, and then that key has to be stated too.
  const changes = differingFrom(setup);
  return { ...changes, ...differingFrom({ ...inherited(setup, changes), ...changes }) };
}

/** @param {string} prefix @param {Setup} keys @returns {Setup} */
export const withPrefix = (prefix, keys) =>
  Object.fromEntries(Object.entries(keys).map(([key, value]) => [prefix + key, value]));

/** The keys that begin with a prefix, with the prefix taken off. @param {string} prefix @param {Setup} keys @returns {Setup} */
export const underPrefix = (prefix, keys) =>
  Object.fromEntries(
    Object.entries(keys).flatMap(([key, value]) => (key.startsWith(prefix) ? [[key.slice(prefix.length), value]] : [])),
  );

/** Like `withChanges`, but an error names the key as it stands in the link. @param {Setup} setup @param {string} prefix @param {Setup} changes */
export function withChangesFromLink(setup, prefix, changes) {
  try {
    return withChanges(setup, changes);
  } catch (error) {
    const { key, message } = /** @type {Error & { key: string }} */ (error);
    const culprit = key in changes ? key : Object.keys(changes)[0];
    const text =
      key in changes ? prefix + message : `${prefix}${culprit}: does not suit the rest of the setup (${message})`;
    throw Object.assign(new Error(text), { key: prefix + culprit });
  }
}
