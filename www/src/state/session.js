// Everything the page knows. Controls write to it; views read from it.

import { batch, computed, effect, signal } from "@preact/signals-core";
import { checkSetup, writeLink } from "../../wasm/engine.js";
import { exactResults } from "../engine/exact.js";
import { Player } from "../engine/player.js";
import { messageOf } from "../notation.js";
import { PANEL_NAMES } from "../panels/index.js";
import { withPrefix } from "./changes.js";
import { Comparison, SECOND_PREFIX } from "./comparison.js";
import { edit, without, withQuickSampler } from "./edits.js";
import { countKeysOf, countOf } from "./entries.js";
import { KeptCurves } from "./kept.js";
import { checkOptionsFor, parseLink } from "./link.js";
import { DEFAULT_SPEED, NO_LESSON } from "./options.js";

/** @import { Signal } from "@preact/signals-core" */
/** @import { Tool } from "../tools/tools.js" */
/** @import { Layout, LayoutName } from "../worker/layout.js" */
/** @import { SecondSetup } from "./comparison.js" */
/** @import { Setup } from "./edits.js" */
/** @import { ParsedLink } from "./link.js" */
/** @import { Options } from "./options.js" */

/** @typedef {{ text: string, details?: string[], error?: boolean, actions?: [label: string, act: () => void][] }} Notice */

/** The view and the figures that a scene of a lesson asks for. @typedef {{ view: string, figures: string[] }} LessonDisplay */

/** The most characters that a graph may take up in a link. Mail and chat programs truncate much longer links. */
const MAX_GRAPH_LENGTH = 16_000;

export const LOCKED = "This link locks the setup";
export const NO_EXACT_SAMPLER = "Exact steps would need too much memory on this graph.";

/** Whether a key lists the edges or the names of a graph, in any of the link's runs. @param {string} key */
const isGraphList = (key) => /(^|-)(edges|names)$/.test(key);

export class Session {
  /** Null until a link has been understood. @type {Signal<Setup | null>} */
  setup = signal(null);
  /** @type {Signal<Options>} */
  options = signal({});
  /** The answer to the user's latest action. @type {Signal<Notice | null>} */
  notice = signal(null);
  /** The particle being pointed at. @type {Signal<number | null>} */
  pointed = signal(null);
  /** The cycle of σ being pointed at, and its step. @type {Signal<{ t: number, vertices: number[] } | null>} */
  pointedCycle = signal(null);
  comparison = new Comparison();
  /** The active tool for editing by hand. @type {Signal<Tool | null>} */
  tool = signal(null);
  /** What the open lesson has on show. @type {Signal<LessonDisplay | null>} */
  staging = signal(null);
  /** The view whose tab the user pressed last. A link that names a view does not count. @type {Signal<string | null>} */
  pressedTab = signal(null);
  /**
   * Set until the Lessons view has opened the scene that the options name: afresh, or with the link's own run.
   * @type {Signal<"afresh" | "as-linked" | null>}
   */
  sceneRequest = signal(null);
  /** Whether the setup is only a placeholder, until a scene replaces it. */
  awaitsLesson = computed(() => this.sceneRequest.value === "afresh");
  /** Whether the scene on screen is waiting for the student to make a prediction. */
  awaitsPrediction = signal(false);
  /** The Markdown of the open lesson. @type {Signal<string | null>} */
  lessonText = signal(null);
  /** How many links have been opened. A saved setup and a lesson file count as links. */
  linksOpened = signal(0);
  /** Whether the window is too small for more than one panel. */
  isCramped = signal(false);

  view = computed(() => this.options.value.view ?? (this.options.value.lesson ? "lessons" : "explore"));
  /** The live view on show, which a lesson may have chosen. */
  liveView = computed(() => {
    if (this.view.value !== "lessons") return this.view.value;
    return this.options.value.lesson ? (this.staging.value?.view ?? "none") : "explore";
  });
  /** The panels that a lesson, an embed or `show=` asks for. The page offers no way to the others. */
  fixedPanels = computed(() => {
    const { lesson, embed, show, panel = "none" } = this.options.value;
    if (this.view.value === "lessons") return lesson ? (this.staging.value?.figures ?? []) : ["graph"];
    if (this.view.value !== "explore") return null;
    if (show) return PANEL_NAMES.filter((name) => show.split(",").includes(name));
    if (embed !== "1") return null;
    return panel !== "none" ? [panel] : this.isCramped.value ? ["graph"] : null;
  });
  /** The panels that have the view to themselves: the fixed ones, or what is enlarged in presenter mode. */
  only = computed(() => {
    const { present, panel } = this.options.value;
    if (this.fixedPanels.value || present !== "1" || panel === "none" || this.view.value !== "explore")
      return this.fixedPanels.value;
    return panel ? [panel] : this.isComparing.value ? ["graph", "chi2"] : ["graph"];
  });
  /** Exact results are hidden in an exercise, and while a lesson waits for the student's prediction. */
  hidesAnswers = computed(() => {
    const { answers, lesson } = this.options.value;
    return answers === "0" || (Boolean(lesson) && this.awaitsPrediction.value);
  });
  isLocked = computed(() => this.options.value.lock === "1");
  speed = computed(() => {
    const { speed = DEFAULT_SPEED } = this.options.value;
    return speed === "max" ? Infinity : Number(speed);
  });
  followed = computed(() => (this.options.value.follow ? Number(this.options.value.follow) - 1 : null));
  /** What a particle's colour stands for. With many particles the colours repeat, so by default they show where each began. */
  paint = computed(() => this.options.value.paint ?? ((this.stage.value?.k ?? 0) > 32 ? "start" : "number"));
  /** The kept curves to draw: the lesson's during a lesson, and otherwise the user's. */
  keptOnShow = computed(() => {
    const curves = (this.view.value === "lessons" ? this.#keptByScene : this.kept).curves.value;
    return this.hidesAnswers.value ? curves.map((curve) => ({ ...curve, theory: undefined })) : curves;
  });
  stage = computed(() => this.player.run.value?.stage ?? null);
  isComparing = computed(() => this.comparison.second.value !== null);
  /** Whether the controls show and change the second run. */
  editsSecond = computed(
    () => this.isComparing.value && this.comparison.editsSecond.value && this.view.value === "explore",
  );
  /** The setup that the controls show. */
  editedSetup = computed(() =>
    this.editsSecond.value ? (this.comparison.second.value?.setup ?? null) : this.setup.value,
  );
  /** The keys of the second run and the kept curves. */
  #otherRunKeys = computed(() => ({
    ...withPrefix(SECOND_PREFIX, this.comparison.second.value?.changes ?? {}),
    ...(this.setup.value && !this.options.value.lesson && this.kept.keys(this.setup.value)),
  }));
  graphFitsLink = computed(() => {
    const lists = Object.entries({ ...this.setup.value, ...this.#otherRunKeys.value }).filter(([key]) =>
      isGraphList(key),
    );
    const length = lists.reduce((sum, [, value]) => sum + value.length, 0);
    return length <= MAX_GRAPH_LENGTH && writeLink(Object.fromEntries(lists)).length <= MAX_GRAPH_LENGTH;
  });

  /** n, k and counts such as l, as the user last chose them. @type {Setup} */
  #chosen = {};
  /** A scene has curves of its own, so that the user's are still there after the lesson. @type {KeptCurves} */
  #keptByScene;

  /** @param {WebAssembly.Module} engine */
  constructor(engine) {
    this.engine = engine;
    this.player = new Player(engine, this.speed);
    const explainReplay = (/** @type {unknown} */ error) => {
      this.notice.value = { text: `A kept curve could not be replayed. ${messageOf(error)}.`, error: true };
    };
    this.kept = new KeptCurves(engine, explainReplay);
    this.#keptByScene = new KeptCurves(engine, explainReplay);
    this.exact = this.#exactResultsOf(this.player.run);
    this.secondExact = this.#exactResultsOf(this.player.secondRun);
    // Once the engine has picked a sampler, the link names it. The draws are the same.
    effect(() => {
      const setup = this.setup.value;
      if (!setup || this.player.building.value || this.player.fault.value) return;
      if (setup.sampler === "quick")
        this.setup.value = { ...setup, sampler: this.player.exact.value ? "exact" : "chain" };
      this.comparison.nameSampler(this.setup.value ?? setup, this.player.secondExact.value);
    });
  }

  /** @param {Player["run"]} run */
  #exactResultsOf(run) {
    const { player } = this;
    const stage = computed(() => (player.building.value || player.isRefused ? null : (run.value?.stage ?? null)));
    const exact = exactResults(this.engine, stage);
    return computed(() => (this.hidesAnswers.value ? { verdict: exact.value.verdict } : exact.value));
  }

  /** Changes one setting of the second run alone, and starts that run if there is none. @param {string} key @param {string} value */
  changeSecond(key, value) {
    const setup = this.setup.value;
    if (!setup) return;
    this.attempt(() => this.#start(this.#checked(setup), undefined, this.comparison.edited(setup, key, value)));
  }

  stopComparing() {
    batch(() => {
      this.comparison.second.value = null;
      this.comparison.editsSecond.value = false;
      this.player.closeSecond();
    });
  }

  keepCurve() {
    this.attempt(() => this.kept.keep(this.player.run.value, this.player.exact.value, this.exact.value.theory));
  }

  /** Changes one setting. An invalid value is explained, and changes nothing. @param {string} key @param {string} value */
  change(key, value) {
    const setup = this.setup.value;
    if (!setup) return;
    const remembered = this.#chosen;
    const changed = edit(setup, key, value, remembered);
    if (key === "sampler") return this.#trySampler(setup, changed);
    if (!this.apply(changed, key === "graph" ? null : undefined)) return;
    if (key === "n" || key === "graph") this.#chosen = key === "n" ? { ...remembered, n: value } : remembered;
  }

  /**
   * Switches sampler. Only building a sampler shows whether it fits the graph; if it does not, the previous run is restored.
   * @param {Setup} before
   * @param {Setup} changed
   */
  #trySampler(before, changed) {
    const { player } = this;
    const t = player.playing.value ? null : (player.run.value?.frame.t ?? 0);
    if (!this.attempt(() => this.#start(this.#checked(changed)))) return;
    const tried = this.setup.value;
    const stop = effect(() => {
      if (this.setup.value === tried && player.building.value) return;
      queueMicrotask(() => {
        stop();
        if (this.setup.value !== tried || !player.fault.value) return;
        this.#start(before);
        if (t !== null) player.seek(t);
        this.notice.value = { text: `Nothing was changed. ${NO_EXACT_SAMPLER}`, error: true };
      });
    });
  }

  /** Draws a fresh seed. */
  reseed() {
    if (this.setup.value) this.apply(without(this.setup.value, "seed"));
  }

  /** Draws a fresh seed and offers Undo, because the keyboard shortcut may have been hit by mistake. */
  reseedWithUndo() {
    const setup = this.setup.value;
    const notice = this.notice.value;
    const t = this.player.target.value ?? this.player.run.value?.frame.t ?? 0;
    if (!setup || !this.apply(without(setup, "seed"))) return;
    const undo = () => {
      this.#start(setup);
      this.player.seek(t);
      this.notice.value = notice;
    };
    this.notice.value = { text: `A new seed has been drawn. It was ${setup.seed}.`, actions: [["Undo", undo]] };
  }

  /**
   * Starts a run of a setup that the user has changed, with a sampler that is quick for it, and returns
   * whether the setup was accepted.
   * @param {Setup} unchecked
   * @param {Layout | LayoutName | null} [layout] null for the graph's default layout; if left out, the current layout is kept
   */
  apply(unchecked, layout) {
    const wasComparing = this.isComparing.value;
    const isAccepted = this.attempt(() => this.#start(this.#checked(withQuickSampler(unchecked)), layout));
    if (wasComparing && !this.isComparing.value)
      this.notice.value = {
        text: "The comparison has ended, because what set the second run apart does not suit this setup.",
      };
    return isAccepted;
  }

  /** Checks a setup that the user has changed. Throws if it is invalid, or if the link is locked. @param {Setup} unchecked */
  #checked(unchecked) {
    if (this.isLocked.value) throw new Error(LOCKED);
    return checkSetup(unchecked);
  }

  /** Changes one option, if the value is valid. @param {string} key @param {string} text empty for the default */
  choose(key, text) {
    this.attempt(() => {
      const options = { ...this.options.value, [key]: text.trim() || undefined };
      this.steer(checkOptionsFor(options, this.setup.value ?? {}));
      if (this.notice.value?.error) this.notice.value = null;
    });
  }

  /** Does something that may be refused. If it is, tells the user why and returns false. @param {() => void} act */
  attempt(act) {
    try {
      act();
      return true;
    } catch (error) {
      this.notice.value = { text: `Nothing was changed. ${messageOf(error)}.`, error: true };
      return false;
    }
  }

  /** Sets options without checking them. @param {Options} changes undefined removes a key */
  steer(changes) {
    const entries = Object.entries({ ...this.options.peek(), ...changes });
    this.options.value = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    if (!this.options.peek().lesson) this.sceneRequest.value = null;
  }

  /** Applies everything in a link, or throws and changes nothing. @param {string} text */
  openLink(text) {
    this.openParsedLink(parseLink(text));
  }

  /** @param {ParsedLink} link */
  openParsedLink(link) {
    batch(() => {
      this.linksOpened.value++;
      this.#open(link);
      if (link.options.lesson) this.sceneRequest.value = link.statedKeys.length > 0 ? "as-linked" : "afresh";
      else this.kept.replace(link.curves);
    });
  }

  /** @param {ParsedLink} link the run of a lesson's scene */
  openScene(link) {
    batch(() => {
      this.#open(link);
      this.#keptByScene.replace(link.curves);
      this.sceneRequest.value = null;
    });
  }

  /** Goes to another view. The scene's run goes on, but the panels are the user's to choose again. @param {string} view */
  leaveLesson(view) {
    const ofScene = this.options.value.lesson && { ...NO_LESSON, show: undefined, panel: undefined };
    if (ofScene) this.tool.value = null;
    this.steer({ ...ofScene, view: view === "explore" ? undefined : view });
  }

  /** @param {ParsedLink} link */
  #open({ setup, t, options, second }) {
    batch(() => {
      this.tool.value = null;
      this.options.value = options;
      this.#start(setup, undefined, second);
      // Starting a run of another size resets the zoom, but this zoom was chosen for the new run.
      this.steer(options);
      if (t !== null) this.player.seek(t);
      else if (matchMedia("(prefers-reduced-motion: reduce)").matches) this.player.pause();
      else this.player.play();
    });
  }

  /** The link's keys other than the setup's: the step if the run is paused, the options, and the other runs. @returns {Options} */
  pageKeys() {
    const { playing, target, building, run } = this.player;
    const keys = { ...this.#otherRunKeys.value, ...this.options.value };
    if (playing.value || this.liveView.value !== "explore") return keys;
    const t = target.value ?? (building.value ? 0 : (run.value?.frame.t ?? 0));
    return { t: String(t), ...keys };
  }

  /**
   * The fragment of the address.
   * @param {Record<string, string | undefined>} [extra] page keys to set or remove
   * @param {boolean} [hasGraph] whether it lists the graph's edges and names; by default, only if they fit
   */
  link(extra = {}, hasGraph = this.graphFitsLink.value) {
    if (this.awaitsLesson.value) return writeLink({ ...this.options.value, ...extra });
    const keys = { ...this.setup.value, ...this.pageKeys(), ...extra };
    return writeLink(Object.fromEntries(Object.entries(keys).filter(([key]) => hasGraph || !isGraphList(key))));
  }

  /** The fragment that opens the present lesson at its first scene. @param {Options} [extra] page keys to set or remove */
  linkToLessonStart(extra = {}) {
    const { lesson, "lesson-text": packed, "lesson-file": path } = this.options.value;
    return writeLink({ lesson, "lesson-text": packed, "lesson-file": path, ...extra });
  }

  /** @param {Setup} setup @param {Layout | LayoutName | null} [layout] @param {SecondSetup | null} [second] */
  #start(
    setup,
    layout = /** @type {LayoutName | undefined} */ (this.options.peek().layout) ?? null,
    second = this.comparison.following(setup, this.setup.peek()),
  ) {
    const counts = countKeysOf(setup).map((key) => [key.name, String(countOf(setup, key))]);
    this.#chosen = { ...this.#chosen, n: setup.n, k: setup.k, ...Object.fromEntries(counts) };
    const { follow } = this.options.peek();
    const layoutName = layout && typeof layout === "object" ? layout.name : layout;
    const isResized = setup.n !== this.setup.peek()?.n || (layout === null && setup.graph !== this.setup.peek()?.graph);
    batch(() => {
      this.setup.value = setup;
      this.comparison.second.value = second;
      this.notice.value = null;
      this.pointed.value = null;
      this.steer({
        layout: layoutName ?? undefined,
        follow: Number(follow) <= Number(setup.k) ? follow : undefined,
        ...(isResized && { zoom: undefined, "board-zoom": undefined, "board-at": undefined }),
      });
      const secondLayout = second?.setup.graph === setup.graph ? layoutName : null;
      this.player.open(setup, layout, second && { setup: second.setup, layout: secondLayout });
    });
  }
}
