import { expect, test } from "@playwright/test";
import { mentionsIn, TERMS } from "../../www/src/glossary/terms.js";
import { plainText } from "../../www/src/notation.js";

test("every term has an id of its own, and a definition of two sentences", () => {
  expect(new Set(TERMS.map(({ id }) => id)).size).toBe(TERMS.length);
  for (const { id, definition } of TERMS) expect(plainText(definition).match(/\.( |$)/g), id).toHaveLength(2);
});

test("a term is found once, and the longer phrase wins", () => {
  const found = (text) => mentionsIn(text).map(({ term, start, end }) => [term.id, text.slice(start, end)]);
  expect(found("allowed permutations, per A")).toEqual([["permanent", "allowed permutations, per A"]]);
  expect(found("A hole follows a hole along a match.")).toEqual([
    ["hole", "hole"],
    ["match", "match"],
  ]);
  expect(found("The whole board has n vertices.")).toEqual([]);
});
