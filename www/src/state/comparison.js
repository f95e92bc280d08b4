// A second run beside the first. Its setup is the first run's, with a few keys changed.

import { signal } from "@preact/signals-core";
import { checkSetup, maxOf } from "../../wasm/engine.js";
import { changesBetween, underPrefix, withChanges, withChangesFromLink } from "./changes.js";
import { edit, without } from "./edits.js";
import { countKeysOf, familyOf, hasChain } from "./entries.js";

/** @import { Signal } from "@preact/signals-core" */
/** @import { Setup } from "./edits.js" */

/**
 * `changes` give `setup` from the first run's setup, and go in the link. `wanted` are the changes as the user made
 * them: a small n lowers a changed k or l, and a larger n restores it.
 * @typedef {{ setup: Setup, changes: Setup, wanted: Setup }} SecondSetup
 */

export const SECOND_PREFIX = "vs-";

export class Comparison {
  /** Null while there is only one run. @type {Signal<SecondSetup | null>} */
  second = signal(null);
  /** Whether the controls show and change the second run alone. */
  editsSecond = signal(false);

  /** The second setup that goes with a new first setup, or null if none of its changes suits that. @param {Setup} first @param {Setup | null} previous the first setup until now */
  following(first, previous) {
    const second = this.second.peek();
    if (!second) return null;
    // If the first run takes the dynamics that alone set the second apart, the second takes the first's old one.
    const { dynamics, ...others } = without(second.wanted, "sampler");
    const swaps = previous && dynamics === first.dynamics && Object.keys(others).length === 0;
    return secondSetupOf(first, swaps ? { dynamics: previous.dynamics } : second.wanted);
  }

  /** The second setup with one key changed. Throws if the result is invalid. @param {Setup} first @param {string} key @param {string} value */
  edited(first, key, value) {
    const { setup = first, wanted = {} } = this.second.peek() ?? {};
    const edited = checkSetup(edit(setup, key, value, setup));
    const choosesSampler = key === "sampler" || "sampler" in wanted;
    const changes = without(changesBetween(first, edited), choosesSampler ? "" : "sampler");
    // The comparison goes on even if the two setups are now the same.
    return secondSetupOf(first, Object.keys(changes).length > 0 ? changes : { [key]: value });
  }

  /** Once the engine has picked a sampler for the second run, the link names it if it has to. @param {Setup} first @param {boolean} isExact */
  nameSampler(first, isExact) {
    const second = this.second.peek();
    if (second?.setup.sampler !== "quick") return;
    const sampler = isExact ? "exact" : "chain";
    const rest = without(second.changes, "sampler");
    // The default sampler is exact wherever the quick one is.
    const isInherited = sampler === (first.sampler ?? "exact") && Object.keys(rest).length > 0;
    this.second.value = {
      ...second,
      setup: { ...second.setup, sampler },
      changes: isInherited ? rest : { ...rest, sampler },
    };
  }
}

/** The second setup that a link's page keys describe, if any. Throws if it is invalid. @param {Setup} first @param {Setup} pageKeys @returns {SecondSetup | null} */
export function secondInLink(first, pageKeys) {
  const changes = underPrefix(SECOND_PREFIX, pageKeys);
  if (Object.keys(changes).length === 0) return null;
  return { setup: withChangesFromLink(first, SECOND_PREFIX, changes), changes, wanted: changes };
}

/** Gives up each change that the first setup cannot take. @param {Setup} first @param {Setup} wanted @returns {SecondSetup | null} */
function secondSetupOf(first, wanted) {
  let changes = withinLimits(first, wanted);
  while (Object.keys(changes).length > 0) {
    try {
      const picksSampler = hasChain({ ...first, ...changes }) && !("sampler" in changes);
      const all = picksSampler ? { ...changes, sampler: "quick" } : changes;
      return { setup: withChanges(first, all), changes: all, wanted };
    } catch (error) {
      const { key = "" } = /** @type {{ key?: string }} */ (error);
      changes = without(changes, key in changes ? key : Object.keys(changes)[0]);
    }
  }
  return null;
}

/** Lowers k and counts such as l to what the second run's n allows. @param {Setup} first @param {Setup} changes @returns {Setup} */
function withinLimits(first, changes) {
  const changed = { ...first, ...changes };
  const n = Number(changed.n);
  const counts = countKeysOf(changed).map(({ name }) => [name, maxOf(familyOf(changed).name, name, n)]);
  const lowered = [["k", n], ...counts].filter(([key, max]) => Number(changed[key]) > Number(max));
  return { ...changes, ...Object.fromEntries(lowered.map(([key, max]) => [key, String(max)])) };
}
