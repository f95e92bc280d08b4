// A graph's layout fitted to a panel: where the vertices are, and the way along each edge.

import { placed } from "../../draw/zoom.js";

/** @import { Focus, Framing } from "../../draw/zoom.js" */
/** @import { Point } from "../../draw/pen.js" */
/** @import { Stage } from "../../worker/stage.js" */

const FULL_TURN = 2 * Math.PI;
const MAX_RADIUS = 17;
/** What stands this far outside the panel may still reach into it. */
const MARGIN = 30;

/**
 * The most that a particle's radius can be, as a share of the spacing of the vertices. Round a circle particles move
 * in single file. Elsewhere two pairs may swap along neighbouring edges, and four discs then pass side by side.
 */
const MAX_RADIUS_SHARE = { round: 0.48, other: 0.25 };

export class GraphMap {
  /** @type {WeakMap<Stage, { key: unknown[], map: GraphMap }>} */
  static #latest = new WeakMap();

  /** The same map for as long as the stage, the room and the focus stay the same. @param {Stage} stage @param {{ width: number, height: number }} room @param {Focus} focus */
  static of(stage, { width, height }, focus) {
    const key = [width, height, focus];
    const latest = GraphMap.#latest.get(stage);
    if (latest?.key.every((part, index) => part === key[index])) return latest.map;
    const map = new GraphMap(stage, width, height, focus);
    GraphMap.#latest.set(stage, { key, map });
    return map;
  }

  /** @param {{ width: number, height: number }} room @param {Focus} focus @returns {Framing} */
  static frame({ width, height }, focus) {
    const window = { x: 0, y: 0, width, height };
    return { window, picture: placed(window, { width: width * focus.zoom, height: height * focus.zoom }, focus) };
  }

  #n;
  #wraps;
  /** The size of the picture, if it is a torus: what leaves by one side comes in by the other. */
  #period;
  /** The direction of each vertex from the centre. */
  #angles;

  /** @param {Stage} stage @param {number} width @param {number} height @param {Focus} focus */
  constructor({ layout, n, names, ends, complete }, width, height, focus) {
    const { picture } = GraphMap.frame({ width, height }, focus);
    const margin = {
      x: Math.min(names.length > 0 ? 56 : n > 48 ? 32 : 36, Math.max(12, width / 7)),
      y: Math.min(n > 48 ? 28 : 36, Math.max(16, height / 7)),
    };
    const widest = (focus.zoom * Math.max(1, width / 2 - margin.x)) / layout.halfWidth;
    const tallest = (focus.zoom * Math.max(1, height / 2 - margin.y)) / layout.halfHeight;
    const scale = Math.min(widest, tallest);
    // A layout by forces has no true shape, so it may stretch to fill the panel.
    const maxScale = layout.name === "force" ? 1.6 * scale : scale;
    const xScale = Math.min(widest, maxScale);
    const yScale = Math.min(tallest, maxScale);
    this.room = { width, height };
    this.zoom = focus.zoom;
    this.#n = n;
    this.#wraps = layout.name === "circle";
    this.#period =
      layout.name === "torus" ? { x: 2 * layout.halfWidth * scale, y: 2 * layout.halfHeight * scale } : null;
    /** Whether vertices follow one another round a circle, so that the edges between them curve. */
    this.isRound = (layout.name === "circle" && n > 2) || layout.name === "arc";
    this.scale = scale;
    this.centre = { x: picture.x + picture.width / 2, y: picture.y + picture.height / 2 };
    this.places = layout.places.map(({ x, y }) => ({ x: this.centre.x + x * xScale, y: this.centre.y + y * yScale }));
    this.#angles = this.places.map(({ x, y }) => Math.atan2(y - this.centre.y, x - this.centre.x));
    this.spacing = layout.spacing * scale;
    // A layout by forces has no regular spacing, and its closest vertices are seldom neighbours.
    const share =
      this.isRound || layout.name === "force" || layout.name === "star"
        ? MAX_RADIUS_SHARE.round
        : MAX_RADIUS_SHARE.other;
    /** The radius of a particle. */
    this.radius = Math.max(
      this.isRound ? (n > 1024 ? 2 : 2.6) : 1.5,
      Math.min(share * this.spacing, 5 + 0.2 * this.spacing, MAX_RADIUS, Math.min(width, height) / 18),
    );
    /** The vertices in the panel, or nearly. */
    this.inSight = [...this.places.keys()].filter((vertex) => this.shows(this.places[vertex]));
    const stride = 2 * Math.ceil(ends.length / 400);
    const lengths = [];
    for (let at = 0; at < ends.length; at += stride) lengths.push(this.length(ends[at], ends[at + 1]));
    const meanLength = complete ? 1.3 * scale : lengths.reduce((sum, length) => sum + length / lengths.length, 0);
    /** How much of the panel a stroke along an edge from every vertex would cover, for each unit of its width. */
    this.ink = (this.inSight.length * Math.min(meanLength, width)) / (width * height);
  }

  /** @param {Point} point */
  shows({ x, y }) {
    const { width, height } = this.room;
    return x > -MARGIN && y > -MARGIN && x < width + MARGIN && y < height + MARGIN;
  }

  /** Whether any of an edge can be in the panel. @param {number} from @param {number} to */
  mayShow(from, to) {
    const [a, b, { width, height }] = [this.places[from], this.places[to], this.room];
    const reach = this.#period ? this.spacing : MARGIN + this.#sag(from, to) * this.length(from, to);
    const isBefore = Math.max(a.x, b.x) < -reach || Math.max(a.y, b.y) < -reach;
    return !isBefore && Math.min(a.x, b.x) < width + reach && Math.min(a.y, b.y) < height + reach;
  }

  /** @param {number} from @param {number} to */
  followsCircle(from, to) {
    const gap = Math.abs(from - to);
    return this.isRound && (gap === 1 || (this.#wraps && gap === this.#n - 1));
  }

  /** 1 if the inside of the circle is to the right of a move along it, else −1. @param {number} from @param {number} to */
  inwards(from, to) {
    return to === (from + 1) % this.#n ? 1 : -1;
  }

  /**
   * The point `share` of the way along an edge as drawn, and `aside` to the right of it.
   * @param {number} from @param {number} to @param {number} share @returns {Point}
   */
  along(from, to, share, aside = 0) {
    const a = this.places[from];
    const b = this.places[to];
    if (from === to) return a;
    if (this.followsCircle(from, to)) {
      const difference = this.#angles[to] - this.#angles[from];
      const turn = difference - FULL_TURN * Math.round(difference / FULL_TURN);
      const angle = this.#angles[from] + share * turn;
      const radius = this.scale - Math.sign(turn) * aside;
      return { x: this.centre.x + radius * Math.cos(angle), y: this.centre.y + radius * Math.sin(angle) };
    }
    const { x: dx, y: dy } = this.#towards(a, b);
    const length = Math.hypot(dx, dy) || 1;
    const inwards = Math.sign(dx * (this.centre.y - a.y) - dy * (this.centre.x - a.x));
    const offset = aside / length + inwards * this.#sag(from, to) * 4 * share * (1 - share);
    // Counted from the nearer end, which on a torus may be across the seam from the other.
    const [end, onward] = share < 0.5 ? [a, share] : [b, share - 1];
    return { x: end.x + onward * dx - offset * dy, y: end.y + onward * dy + offset * dx };
  }

  /** The short way from one point to another. @param {Point} a @param {Point} b */
  #towards(a, b) {
    const x = b.x - a.x;
    const y = b.y - a.y;
    const period = this.#period;
    if (!period) return { x, y };
    return { x: x - period.x * Math.round(x / period.x), y: y - period.y * Math.round(y / period.y) };
  }

  /** Points along an edge from share `start` to share `end`, enough to look smooth. @param {number} from @param {number} to @param {(share: number) => number} [aside] */
  route(from, to, start = 0, end = 1, aside) {
    const crossesSeam = this.length(from, to) + 1 < distance(this.places[from], this.places[to]);
    if (!crossesSeam || start >= 0.5 || end < 0.5) return this.#unbroken(from, to, start, end, aside);
    const [first, ...rest] = this.#unbroken(from, to, 0.5, end, aside);
    return [...this.#unbroken(from, to, start, 0.499, aside), { ...first, gap: true }, ...rest];
  }

  /** @param {number} from @param {number} to @param {number} start @param {number} end @param {(share: number) => number} [aside] */
  #unbroken(from, to, start, end, aside) {
    const curves = aside || this.followsCircle(from, to) || this.#sag(from, to) > 0;
    const pieces = curves ? Math.min(14, Math.ceil(this.length(from, to) / 6) + (aside ? 3 : 0)) : 1;
    return Array.from({ length: pieces + 1 }, (_, piece) => {
      const share = start + ((end - start) * piece) / pieces;
      return this.along(from, to, share, aside?.(share));
    });
  }

  /** @param {number} from @param {number} to */
  length(from, to) {
    const { x, y } = this.#towards(this.places[from], this.places[to]);
    return Math.hypot(x, y) || 1;
  }

  /** A short chord bows inwards by this share of its length, or it would hide in the circle. @param {number} from @param {number} to */
  #sag(from, to) {
    return this.isRound ? Math.max(0, 0.45 * (1 - this.length(from, to) / this.scale)) : 0;
  }

  /** The vertex under a pointer or a fingertip. @param {Point} point */
  vertexAt(point) {
    const distances = this.places.map((place) => distance(place, point));
    const nearest = Math.min(...distances);
    return nearest <= Math.max(this.radius + 4, 16) ? distances.indexOf(nearest) : null;
  }

  /** Whether an edge as drawn passes under a pointer. @param {number} from @param {number} to @param {Point} point */
  passes(from, to, point) {
    const way = this.#towards(this.places[from], this.places[to]);
    return [from, to].some((end, passed) => {
      const { x, y } = this.places[end];
      const share = passed + ((point.x - x) * way.x + (point.y - y) * way.y) / this.length(from, to) ** 2;
      return share > 0 && share < 1 && distance(this.along(from, to, share), point) < 7;
    });
  }
}

/** @param {Point} a @param {Point} b */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
