// What stands between braces in a lesson: a quantity such as {gap}, the same for a changed setup such as {gap(l=0)}, or
// arithmetic on those.

import jsep from "jsep";

/** The names that are read off the setup. The engine computes the others. */
export const SETTINGS = ["n", "k", "l", "p", "hop", "birds"];
export const COMPUTED = [
  "edges",
  "permanent",
  "diameter",
  "gap",
  "relaxation",
  "current",
  "mean",
  "alpha",
  "forward",
  "clear",
  "peak",
  "mixing",
];

/** A name, and the link keys that change the scene's setup for it. @typedef {{ name: string, changes: Record<string, string> }} Quantity */
/** In `tree`, the identifier qN stands for `quantities[N]`. @typedef {{ tree: jsep.Expression, quantities: Quantity[], isPercentage: boolean }} Expression */

const MAX_LENGTH = 400;

/** @type {Record<string, (a: number, b: number) => number | boolean>} */
const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "&&": (a, b) => Boolean(a && b),
  "||": (a, b) => Boolean(a || b),
};

/** A name that does not follow a digit, as the e of 1e6 does, with its changes if it has any. */
const QUANTITY = /(?<![\w.])([a-z]\w*)(?:\(([^()]*=[^()]*)\))?/gi;

/** Throws an Error that says what is wrong. @param {string} source @returns {Expression} */
export function parseExpression(source) {
  if (source.length > MAX_LENGTH) throw new Error(`it is longer than ${MAX_LENGTH} characters`);
  /** @type {Quantity[]} */
  const quantities = [];
  const arithmetic = source
    .replace(/%\s*$/, "")
    .replace(QUANTITY, (_, name, changes = "") => {
      if (name === "and" || name === "or") return name === "and" ? "&&" : "||";
      if (![...SETTINGS, ...COMPUTED].includes(name))
        throw new Error(
          `“${name}” is not a name that the page knows; they are ${[...SETTINGS, ...COMPUTED].join(", ")}`,
        );
      quantities.push({ name, changes: Object.fromEntries(new URLSearchParams(changes.replace(/\s/g, ""))) });
      return `q${quantities.length - 1}`;
    })
    .replace(/[−–]/g, "-")
    .replaceAll("^", "**")
    .replace(/(?<![<>=!])=(?!=)/g, "==");
  const expression = { tree: parseArithmetic(arithmetic), quantities, isPercentage: /%\s*$/.test(source) };
  // Evaluating it once finds any operation that is not ours.
  evaluate(
    expression,
    quantities.map(() => 1),
  );
  return expression;
}

/** @param {string} arithmetic */
function parseArithmetic(arithmetic) {
  try {
    return jsep(arithmetic);
  } catch {
    throw new Error("its arithmetic cannot be read");
  }
}

/** A comparison gives 1 if it holds, and otherwise 0. @param {Expression} expression @param {number[]} values of its quantities */
export function evaluate({ tree }, values) {
  /** @param {jsep.Expression} part @returns {number} */
  function visit(part) {
    const node = /** @type {jsep.CoreExpression} */ (part);
    if (node.type === "Literal" && typeof node.value === "number") return node.value;
    if (node.type === "Identifier" && /^q\d+$/.test(node.name)) return values[Number(node.name.slice(1))];
    if (node.type === "UnaryExpression" && node.operator === "-") return -visit(node.argument);
    // The parser reads -a^b as (-a)^b, which is not what mathematics means by it.
    if (node.type === "BinaryExpression" && node.operator === "**" && node.left.type === "UnaryExpression")
      throw new Error("a power cannot begin with a minus sign; write -(a^b)");
    if (node.type === "BinaryExpression" && node.operator in OPERATORS)
      return Number(OPERATORS[node.operator](visit(node.left), visit(node.right)));
    throw new Error("it may use only numbers, names, + - * / ^, comparisons, “and” and “or”");
  }
  return visit(tree);
}
