/** @file The right side: one pane or two, and the versions of the program that they may show. */

import { byId } from "../dom.js";
import { Pane } from "./pane.js";

/**
 * @typedef {{program: import("../state.js").Program, analysis: Object}} Version
 * @typedef {Object} Versions
 * @property {boolean} isPending whether the text has changed since it was last analysed
 * @property {?Version} newest
 * @property {?Version} lastGood the newest one without errors
 */

export class Panes {
  #panes;
  #language;

  /** @type {Versions} shared with the panes, which only read it */
  #versions = { isPending: true, newest: null, lastGood: null };

  /** @param {{catalogue: Object, editor: Object, highlighter: Object, onChange: () => void}} page */
  constructor(page) {
    this.#panes = [1, 2].map((number) => new Pane(number, page, this.#versions));
    byId("panes").append(...this.#panes.map((pane) => pane.element));
    byId("split").addEventListener("click", () => {
      const [first, second] = this.settings;
      this.#arrange(second ? [first] : [first, companionOf(first)]);
      page.onChange();
    });
  }

  get settings() {
    return this.#panes.filter((pane) => pane.isOpen).map((pane) => pane.settings);
  }

  /** Prepares for another program, and forgets the last version without errors. */
  restore(settings, language) {
    this.#language = language;
    Object.assign(this.#versions, { isPending: true, newest: null, lastGood: null });
    this.#panes[0].open(settings[0], language);
    this.#arrange(settings);
  }

  suspend() {
    this.#versions.isPending = true;
    this.#panes.forEach((pane) => pane.refresh());
  }

  /** @param {?Version} version null if the analysis failed */
  show(version) {
    Object.assign(this.#versions, { isPending: false, newest: version });
    if (version?.analysis.accepted) this.#versions.lastGood = version;
    this.#panes.forEach((pane) => pane.refresh());
  }

  #arrange([, second]) {
    byId("split").setAttribute("aria-pressed", Boolean(second));
    document.body.classList.toggle("two-panes", Boolean(second));
    if (second) this.#panes[1].open(second, this.#language);
    else this.#panes[1].close();
  }
}

/** A new second pane shows code. If the first pane already shows code, the second uses the other optimization level. */
function companionOf({ view, target, optimize }) {
  return { view: "code", target, optimize: view === "code" ? !optimize : optimize };
}
