// What the census shows, in sentences.

import { counted, fromLog, hugeCount, percent, whole } from "../notation.js";
import { oneLine } from "./frequency-view.js";

/** @import { CensusReport, SamplerRecord } from "../../wasm/engine.js" */

export const INTRODUCTION =
  "A sampler is a method of drawing the random permutation that moves the particles. A fair sampler draws every allowed permutation equally often.";
export const WHAT_TO_LOOK_AT = "Is the paper’s Algorithm S fair? Compare its bars with those of two fair samplers.";

/** The kinds of move, in the order of the census. Each completes "vertex i …". */
const MOVE_PHRASES = ["stays put", "goes to *i* + 1", "goes to *i* − 1", "goes elsewhere"];

/** Exact chances that differ by less than this share differ only by rounding. */
const ROUNDING = 1e-9;

/** A sampler that has no draws is explained if it fails this often. Sooner, the sentence would only flash by. */
const MANY_ATTEMPTS = 200;

/** @param {SamplerRecord} record */
const keepsFailing = ({ attempts, draws, logAcceptance }) =>
  draws === 0 && Math.max(attempts, 10 ** -(logAcceptance ?? 0)) >= MANY_ATTEMPTS;

/** @param {number} chance */
const asFraction = (chance) => `1/${whole(+(1 / chance).toPrecision(3))}`;

/** What the bars show. It rests on the exact chances, so it holds still while the bars settle. @param {CensusReport} report */
export const biasWords = (report) => (report.permutations.length > 0 ? byPermutation(report) : byMove(report));

/** @param {CensusReport} report */
function byPermutation({ permutations, sis: { law } }) {
  const count = permutations.length;
  if (count === 1) return "This graph allows only one permutation, so every sampler is fair.";
  const fair = `This graph allows ${count} permutations, so a fair sampler draws each with chance 1/${count}.`;
  if (law.length === 0) return fair;
  const max = Math.max(...law);
  const min = Math.min(...law);
  if (max - min < ROUNDING * max) return `${fair} On this graph Algorithm S is fair too.`;
  const chanceOf = (/** @type {number} */ chance) =>
    `${oneLine(permutations[law.indexOf(chance)])} with chance ${asFraction(chance)}`;
  return `${fair} Algorithm S is biased: it draws ${chanceOf(max)}, but ${chanceOf(min)}.`;
}

/** @param {CensusReport} report */
function byMove({ sis, uniform }) {
  const bars = "This graph allows too many permutations to list, so the bars show where a vertex *i* is sent.";
  const biased = sis.moveLaw;
  const fair = uniform.moveLaw;
  if (!biased || !fair) return bars;
  const excesses = biased.map((share, move) => share - fair[move]);
  const move = excesses.indexOf(Math.max(...excesses));
  if (percent(biased[move]) === percent(fair[move]) || excesses[move] < ROUNDING) return bars;
  return `${bars} Algorithm S is biased: vertex *i* ${MOVE_PHRASES[move]} in ${percent(biased[move])} of cases, where ${percent(fair[move])} would be fair.`;
}

/** Why a sampler has no bars yet. @param {CensusReport} report */
export function whyNoBars({ rejection, sis }) {
  const sentences = [];
  if (keepsFailing(rejection)) {
    const { logAcceptance } = rejection;
    const odds =
      logAcceptance === null
        ? "none has been allowed so far"
        : `only 1 shuffle in ${fromLog(-logAcceptance)} is allowed here`;
    sentences.push(
      `Plain rejection has no bars yet: it shuffles the vertices until the result is allowed, and ${odds}.`,
    );
  }
  if (keepsFailing(sis))
    sentences.push("Algorithm S has no bars yet, because every attempt so far has met a dead end.");
  return sentences.join(" ");
}

/** @param {CensusReport} report */
export function estimateWords({ logEstimate, permanent, logPermanent, sis }) {
  const estimate = `Estimate after ${counted(sis.attempts, "attempt")}: ${logEstimate === null ? "0" : fromLog(logEstimate, 4)}.`;
  if (permanent === null || logPermanent === null) return `${estimate} The true value is too hard to count.`;
  return `${estimate} In truth, per *A* ${permanent.length > 20 ? `is about ${fromLog(logPermanent, 4)}` : `= ${hugeCount(permanent)}`}.`;
}
