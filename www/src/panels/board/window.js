// Which part of the rooks board is on show. A board whose squares would be too small is seen through a window: its
// columns are the vertices nearest in the graph to one vertex, the centre, and its rows are the particles on them.
// Rooks that compete for a square are near each other in the graph, so they are seen together.

import { MARGIN } from "../../draw/board.js";

/** @import { Box } from "../../draw/pen.js" */
/** @import { Stage } from "../../worker/stage.js" */

/** The side of a square: the least for a whole board, the least and the usual most in a window, and the most of all. */
export const SQUARE = { minWhole: 9, minInWindow: 12, maxInWindow: 26, max: 110 };
/** A window's squares grow until it would have fewer rows or columns than this. A sparse board needs fewer rows. */
const WANTED = { rows: 16, columns: 30 };
const MAP = { share: 0.17, maxWidth: 170, gap: 14 };
/** The window moves on once its particle is outside this share of the vertices nearest to the centre. */
const INNER_SHARE = 0.5;

/**
 * @typedef {object} BoardWindow
 * @property {number} side of a square
 * @property {number} centre a vertex
 * @property {number[]} columns the vertex of each column
 * @property {Map<number, number>} columnOf the column of each of those vertices
 * @property {number[]} afterSkips the columns whose vertex does not follow that of the column before
 * @property {Map<number, number>} ranks for each of those vertices, its place in order of distance from the centre
 * @property {number} maxRows
 * @property {Box | null} map where the map of the whole board goes; null if the whole board is on show
 */

/**
 * @param {{ width: number, height: number }} size of the figure
 * @param {Stage} stage
 * @param {{ zoom: number, centre: number, follows?: { vertex: number, mayBeAtEdge: boolean } }} sight `follows` moves the centre if need be
 * @returns {BoardWindow}
 */
export function windowOf(size, stage, { zoom, centre, follows }) {
  const { n, k } = stage;
  const width = size.width - MARGIN.left - MARGIN.right;
  const height = size.height - MARGIN.top - MARGIN.bottom;
  const fitting = Math.min(width / n, height / k, SQUARE.max);
  if (zoom === 1 && fitting >= SQUARE.minWhole) {
    const columns = [...Array(n).keys()];
    const columnOf = indicesIn(columns);
    // The whole board leaves out no row, so the order of its ranks does not matter.
    return { side: fitting, centre, columns, columnOf, afterSkips: [], ranks: columnOf, maxRows: k, map: null };
  }

  const wantedRows = Math.min(WANTED.rows, k, Math.ceil((2 * WANTED.columns * k) / n));
  const roomySide = Math.min(height / wantedRows, width / WANTED.columns, SQUARE.maxInWindow);
  const usualSide = Math.max(SQUARE.minInWindow, roomySide);
  const magnified = zoom * (fitting >= SQUARE.minWhole ? fitting : usualSide);
  const side = Math.max(SQUARE.minInWindow, Math.min(magnified, SQUARE.max, height));
  const mapWidth = Math.min(MAP.share * width, MAP.maxWidth);
  const count = Math.max(1, Math.min(n, Math.floor((width - mapWidth - MAP.gap) / side)));
  const maxRows = Math.max(1, Math.min(k, Math.floor(height / side)));

  let nearest = neighbourhoodOf(stage, centre, count);
  if (follows) {
    // On a crowded graph the rows run out before the columns do.
    const reach = Math.min(count, (maxRows * n) / k);
    const rank = nearest.ranks.get(follows.vertex) ?? -1;
    if (rank < 0 || (!follows.mayBeAtEdge && rank > INNER_SHARE * reach))
      nearest = neighbourhoodOf(stage, follows.vertex, count);
  }
  const map = {
    x: size.width - MARGIN.right - mapWidth,
    y: MARGIN.top,
    width: mapWidth,
    height: Math.min(height, 1.5 * mapWidth),
  };
  return { side, ...nearest, maxRows, map };
}

/** The index of each vertex in a list. @param {number[]} vertices */
function indicesIn(vertices) {
  /** @type {Map<number, number>} */
  const indices = new Map();
  for (let index = 0; index < vertices.length; index++) indices.set(vertices[index], index);
  return indices;
}

/** The latest neighbourhood of each stage, which is asked for again in every frame. @type {WeakMap<Stage, Pick<BoardWindow, "centre" | "columns" | "columnOf" | "afterSkips" | "ranks">>} */
const latestNeighbourhoods = new WeakMap();

/** @param {Stage} stage @param {number} centre @param {number} count */
function neighbourhoodOf(stage, centre, count) {
  const latest = latestNeighbourhoods.get(stage);
  if (latest?.centre === centre && latest.columns.length === count) return latest;
  const nearest = nearestVertices(stage, centre, count);
  const columns = inColumnOrder(nearest, stage.n);
  const afterSkips = [...columns.keys()].filter(
    (column) => column > 0 && columns[column] !== (columns[column - 1] + 1) % stage.n,
  );
  const made = { centre, columns, columnOf: indicesIn(columns), afterSkips, ranks: indicesIn(nearest) };
  latestNeighbourhoods.set(stage, made);
  return made;
}

/**
 * The particle of each row. In a window they are in the order of their columns, unless the order of numbers is asked for.
 * @param {BoardWindow} window
 * @param {Uint16Array} positions
 * @param {string | undefined} order the page key `rows`
 * @param {number} chosen a particle that keeps its row, however crowded the window is
 */
export function rowsOf({ columnOf, ranks, maxRows, map }, positions, order, chosen) {
  const rankOf = (/** @type {number} */ particle) => (particle === chosen ? -1 : (ranks.get(positions[particle]) ?? 0));
  const within = [];
  for (let particle = 0; particle < positions.length; particle++)
    if (ranks.has(positions[particle])) within.push(particle);
  const shown = within.length > maxRows ? within.sort((a, b) => rankOf(a) - rankOf(b)).slice(0, maxRows) : within;
  if (order !== "position" && (order === "number" || !map)) return shown.sort((a, b) => a - b);
  return shown.sort((a, b) => (columnOf.get(positions[a]) ?? 0) - (columnOf.get(positions[b]) ?? 0));
}

/** Breadth-first, along edges in either direction. Where the edges give out, the nearest numbers follow. @param {Stage} stage @param {number} centre @param {number} count */
export function nearestVertices(stage, centre, count) {
  const { n } = stage;
  const neighbours = neighboursOf(stage);
  const found = new Set([centre]);
  // A Set's iterator also visits what is added on the way.
  for (const vertex of found)
    for (const neighbour of neighbours[vertex]) {
      if (found.size === count) return [...found];
      found.add(neighbour);
    }
  for (let distance = 1; found.size < count; distance++)
    for (const vertex of [centre + distance, centre - distance + n]) if (found.size < count) found.add(vertex % n);
  return [...found];
}

/** @type {WeakMap<Stage, number[][]>} */
const neighbourLists = new WeakMap();

/** @param {Stage} stage */
function neighboursOf(stage) {
  const known = neighbourLists.get(stage);
  if (known) return known;
  const lists = Array.from({ length: stage.n }, () => /** @type {number[]} */ ([]));
  for (let end = 0; end < stage.ends.length; end++) lists[stage.ends[end]].push(stage.ends[end ^ 1]);
  neighbourLists.set(stage, lists);
  return lists;
}

/** Ascending, except that a range which runs on from vertex n to vertex 1 is kept together. @param {number[]} vertices @param {number} n */
function inColumnOrder(vertices, n) {
  const sorted = vertices.toSorted((a, b) => a - b);
  if (sorted.length === n || sorted[0] !== 0 || sorted.at(-1) !== n - 1) return sorted;
  const startOfLastRange = sorted.findLastIndex((vertex, index) => vertex !== sorted[index - 1] + 1);
  return [...sorted.slice(startOfLastRange), ...sorted.slice(0, startOfLastRange)];
}
